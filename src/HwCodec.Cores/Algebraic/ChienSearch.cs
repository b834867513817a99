using HwCodec.Cores.Algebraic.Solver;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic;

/// <summary>Evaluates the error polynomials at every position of the frame, a beat a cycle.</summary>
/// <param name="Roots">A bit for each lane that holds an error.</param>
/// <param name="Omega">For each lane, the numerator of Forney's formula.</param>
/// <param name="LambdaOdd">For each lane, its denominator.</param>
internal sealed record ChienSearch(Staged Roots, Staged[] Omega, Staged[] LambdaOdd)
{
    public static ChienSearch Build(Circuit parent, DecoderPlan plan, Flow<Many<ErrorPolynomials>> solved)
    {
        var circuit =
            parent.Submodule("chien", "Chien search: steps each term of the polynomials along the frame, and sums the terms.");
        var (load, words, cycle) = circuit.Input("in", solved);
        var code = plan.Code;

        // All terms may be scaled alike. Centring their powers on 0 makes the constant multipliers sparse.
        var (centre, direction) = (plan.Equation.Capacity / 2, plan.Equation.IsBinary ? 1 : -1);
        var lambda = Terms("lambda", word => word.Lambda, -centre);
        var omega = Terms("omega", word => word.Omega, 1 - code.FirstRoot - centre);

        List<Signal> roots = [];
        List<Staged> numerators = [], denominators = [];
        for (var lane = 0; lane < plan.Lanes; lane++)
        {
            var suffix = plan.Lanes == 1 ? "" : $"_lane{lane}";
            var offset = lane - (plan.Origin * code.Depth);
            if (plan.Equation.IsBinary)
            {
                roots.Add(Sum("lambda_sum", lambda).IsZero);
                continue;
            }

            var even = Sum("lambda_even", lambda.Where((_, degree) => degree % 2 == 0));
            var odd = Sum("lambda_odd", lambda.Where((_, degree) => degree % 2 == 1));
            var numerator = Sum("omega_sum", omega);

            // In a binary word, an error of any value but 1 is no error that can have happened.
            roots.Add(even.Bits.Is(odd.Bits) & (code.IsBinary ? numerator.Bits.Is(odd.Bits) : Signal.High));
            numerators.Add(new(circuit.Output($"omega_sum{suffix}", numerator.Bits), cycle + 2));
            denominators.Add(new(circuit.Output($"lambda_odd{suffix}", odd.Bits), cycle + 2));

            Element Sum(string name, IEnumerable<Progression> terms) =>
                circuit.Delay(
                    name + suffix, code.Field.WeightedSum($"evaluate_{name}{suffix}", terms.Select(term => term.TermAt(offset))));
        }

        var found = circuit.Delay("roots", Signal.Pack(roots), note: "The lanes in which the locator is 0");
        return new(new(circuit.Output("roots", found), cycle + 3), [.. numerators], [.. denominators]);

        Progression[] Terms(string name, Func<ErrorPolynomials, Element[]> polynomial, int shift) =>
        [
            .. Enumerable.Range(0, polynomial(words.Items[0]).Length).Select(degree =>
            {
                var term = new Progression(
                    circuit, $"{name}_{degree}", code.Field, code.BetaTo(direction * (degree + shift)), code.Depth);
                for (var slot = 0; slot < code.Depth; slot++)
                {
                    var next = term.At(slot + plan.Lanes).Bits;
                    term.Slots[slot].When(load, polynomial(words.Items[slot])[degree])
                        .When(next == term.Slots[slot] ? Signal.Low : Signal.High, next);
                }

                return term;
            }),
        ];
    }
}
