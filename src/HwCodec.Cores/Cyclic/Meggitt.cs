using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Cyclic;
using HwCodec.Codes.Linear;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>
/// Meggitt's decoder. The syndrome is shifted along the word, so it need only know the patterns that have an error in the
/// leading symbol.
/// </summary>
internal static class Meggitt
{
    public const int MostPatterns = 2048;

    private const int MostTableBits = 12;
    private const int FewPatterns = 16;

    public static BigInteger PatternCount(CyclicCode code) =>
        (code.AlphabetSize - 1) * NumberTheory.SphereVolume(code.Design.Length - 1, code.Radius - 1, code.AlphabetSize);

    /// <returns>The errors of each beat in turn.</returns>
    public static Staged Build(Circuit parent, CyclicPlan plan, Flow<Syndrome> syndromes)
    {
        var circuit = parent.Submodule(
            "meggitt", "Shifts the syndrome along the word, and knows those with an error in the leading symbol.");
        var (load, syndrome, cycle) = circuit.Input("in", syndromes);
        var shifted = circuit.Register("shifted", syndrome.Remainder.Width);
        var patterns = Patterns(plan);

        // In a cyclic code, errors that have gone by come round at the end, and the lanes can work side by side. A shortened
        // code has no such place for them, so they are taken out.
        var feedsBack = plan.Code.IsShortened && plan.Code.Radius > 1;
        Signal current = shifted;
        List<Signal> errors = [];
        for (var lane = 0; lane < plan.Lanes; lane++)
        {
            current = circuit.Wire($"syndrome_{lane}", current);
            errors.Add(circuit.Wire($"error_{lane}", LeadingError(circuit, plan, patterns, current, lane)));
            current = feedsBack
                ? plan.Times(current ^ Signal.Pack(Signal.Constant(0, shifted.Width - plan.Bits), errors[^1]), 1)
                : plan.Times(shifted, lane + 1);
        }

        shifted.When(load, syndrome.Remainder).Next(current);
        return new(circuit.Output("errors", Signal.Pack(errors)), cycle + 1);
    }

    /// <summary>The leading error for each syndrome that has one.</summary>
    private static SortedDictionary<BigInteger, int> Patterns(CyclicPlan plan)
    {
        var (field, n) = (plan.Field.Math, plan.Design.Length);
        var check = Matrix.FromRows(field, plan.Code.Generator.Powers(plan.Degree - n, n)).Transpose();
        return new((
            from weight in Enumerable.Range(0, plan.Code.Radius)
            from others in Enumeration.Errors(check, weight, [.. Enumerable.Range(0, n - 1)])
            from value in Enumerable.Range(1, field.Order - 1)
            let leading = (BigInteger)value << ((plan.Degree - 1) * plan.Bits)
            select (Enumeration.Pack(others.Syndrome, field) ^ leading, value)).ToDictionary());
    }

    private static Signal LeadingError(
        Circuit circuit, CyclicPlan plan, SortedDictionary<BigInteger, int> patterns, Signal syndrome, int lane)
    {
        if (syndrome.Width <= MostTableBits && patterns.Count > FewPatterns)
        {
            return syndrome.LookUp(
                "leading_error", plan.Bits,
                Enumerable.Range(0, 1 << syndrome.Width).Select(value => (BigInteger)patterns.GetValueOrDefault(value)));
        }

        var matches = circuit.Wire(
            $"matches_{lane}", Signal.Pack(patterns.Keys.Select(value => syndrome.Is(Signal.Constant(value, syndrome.Width)))));
        return Signal.Pack(Enumerable.Range(0, plan.Bits).Select(bit =>
            (matches & Signal.Pack(patterns.Values.Select(value => Signal.Constant((value >> bit) & 1, 1)))).Any()));
    }
}
