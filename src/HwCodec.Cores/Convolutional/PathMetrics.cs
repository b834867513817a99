using HwCodec.Codes.Convolutional;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>
/// An add-compare-select unit for each state. No metric is ever set to a start value: while decisions are not free, every
/// state takes the branch that drops a zero, and soon all paths come from the zero state.
/// </summary>
internal static class PathMetrics
{
    /// <summary>For each state, the digit that its best path drops in this step.</summary>
    public static Signal Build(Circuit parent, Trellis trellis, BranchMetrics costs, Signal free)
    {
        var circuit = parent.Submodule(
            "path_metrics",
            "Keeps the cheapest path into each state. Odd states keep their metric inverted, so that comparing is adding.");
        free = circuit.Input("free", free, "Low at the start of a frame, where only zeros leave the encoder");
        var metrics = Enumerable.Range(0, trellis.States).Select(state => circuit.Wire($"metric_{state}", costs.Width)).ToArray();
        Dictionary<string, Signal> ports = [];

        List<Signal> decisions = [];
        for (var state = 0; state < trellis.States; state++)
        {
            var unit = circuit.Submodule(
                "acs", "Adds, compares modulo the width, and selects. A tie goes to the lower digit.", $"acs_{state}");
            var paths = Enumerable.Range(0, trellis.Radix).Select(digit => Add(unit, (state * trellis.Radix) + digit, digit))
                .ToArray();
            var (best, dropped) = Select(unit, "", paths, unit.Input("free", free));
            var metric = unit.Register("metric", costs.Width, reset: state == 0 ? 0 : null, Polarity(state));
            metrics[state].Drive(unit.Output(metric.Next(IsInverted(state) ? ~best : best)));
            decisions.Add(unit.Output("decision", Signal.Pack(dropped)));
        }

        return circuit.Output("decisions", Signal.Pack(decisions), "The digit that each state's best path drops");

        // The inverse of a sum is the inverse of one term less the other.
        Signal Add(Circuit unit, int branch, int digit)
        {
            var (name, cost) = costs.Of(branch, isNegated: IsInverted(digit));
            cost = ports.TryGetValue(name, out var port) ? port : ports[name] = circuit.Input(name, cost);
            var from = unit.Input($"from_{digit}", metrics[branch % trellis.States], Polarity(digit));
            cost = unit.Input($"cost_{digit}", cost, IsInverted(digit) ? "Negated" : null);
            var sum = unit.Wire($"path_{digit}", from + cost, Polarity(digit));
            return IsInverted(digit) ? ~sum : sum;
        }
    }

    private static bool IsInverted(int state) => state % 2 == 1;

    private static string? Polarity(int state) => IsInverted(state) ? "Inverted" : null;

    /// <summary>The least of the paths, and the bits of its place among them.</summary>
    private static (Signal Metric, Signal[] Place) Select(Circuit unit, string name, Signal[] paths, Signal free)
    {
        if (paths is [var only])
        {
            return (only, []);
        }

        var low = Select(unit, $"low_{name}", paths[..(paths.Length / 2)], free);
        var high = Select(unit, $"high_{name}", paths[(paths.Length / 2)..], free);
        var margin = unit.Wire($"{name}margin", low.Metric + ~high.Metric, "Negative unless the higher digit's path is cheaper");
        var takesHigh = unit.Wire($"{name}takes_high", free & ~margin[^1]);
        return (
            unit.Wire($"{name}best", Signal.Mux(takesHigh, high.Metric, low.Metric)),
            [.. high.Place.Zip(low.Place, (above, below) => Signal.Mux(takesHigh, above, below)), takesHigh]);
    }
}
