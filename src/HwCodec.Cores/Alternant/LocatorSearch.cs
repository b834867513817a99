using HwCodec.Codes.Alternant;
using HwCodec.Cores.Algebraic;
using HwCodec.Cores.Algebraic.Solver;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Alternant;

/// <summary>Evaluates the error polynomials at x = 1/a for each locator a, with the powers of x from ROM.</summary>
internal static class LocatorSearch
{
    /// <remarks>Only the last locator may be 0, and the value of an error there is not found.</remarks>
    public static ChienSearch Build(
        Circuit parent, AlternantChecks checks, Schedule schedule, Flow<Pair<ErrorPolynomials, Forecast>> solved)
    {
        var circuit = parent.Submodule("search", "Evaluates the error polynomials at the inverse of each locator.");
        var (load, (loaded, forecast), cycle) = circuit.Input("in", solved);
        var (lambda, omega) = circuit.Hold("", load, loaded);
        var (field, math, hasZero) = (lambda[0].Field, checks.Field, checks.Locators[^1] == 0);

        var step = circuit.Wire("step", 1);
        var beat = new Counter(circuit, "beat", schedule.Beats, step);
        step.Drive(load | ~beat.IsFirst);
        var tables = new Tables(circuit, beat, schedule.Lanes, schedule.Symbols - (hasZero ? 1 : 0));

        var roots = new Signal[schedule.Lanes];
        List<Staged> numerators = [], denominators = [];
        for (var lane = 0; lane < schedule.Lanes; lane++)
        {
            var powers = tables.Read("powers", lane, field, omega.Length, (position, i) => Power(position, i + 1));
            Element[] terms = [lambda[0], .. lambda[1..].Zip(field.Split(powers), (coefficient, power) => coefficient * power)];
            var weights = tables.Read("weights", lane, field, omega.Length, (position, i) =>
                math.Divide(Power(position, checks.Rows + i), checks.Multipliers[position]));

            var even = Sum("lambda_even", terms.Where((_, degree) => degree % 2 == 0));
            var odd = Sum("lambda_odd", terms.Where((_, degree) => degree % 2 == 1));
            var numerator = Sum("omega_sum", omega.Zip(field.Split(weights), (coefficient, weight) => coefficient * weight));
            var mustBeOne = checks.Fields.Subfield.Order == 2 && !checks.ErrorsAreOnes;
            roots[lane] = even.Is(odd) & (mustBeOne ? numerator.Is(odd) : Signal.High);
            numerators.Add(new(circuit.Output($"omega_sum_lane{lane}", numerator), cycle + 2));
            denominators.Add(new(circuit.Output($"lambda_odd_lane{lane}", odd), cycle + 2));

            Signal Sum(string name, IEnumerable<Element> products) =>
                circuit.Delay($"{name}_lane{lane}", field.Sum(products).Bits);
        }

        if (hasZero)
        {
            var isHit =
                circuit.Hold("zero_is_root", load, loaded.HasRootAtZero(forecast.Degree), "The degree exceeds the polynomial's");
            var found = circuit.Delay("root_at_zero", isHit & circuit.Delay("last", beat.IsLast));
            roots[(schedule.Symbols - 1) % schedule.Lanes] |= found;
        }

        return new(new(circuit.Output("roots", circuit.Delay("roots", Signal.Pack(roots))), cycle + 3),
            [.. numerators], [.. denominators]);

        int Power(int position, int exponent) => math.Power(checks.Locators[position], -exponent);
    }
}
