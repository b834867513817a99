using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>Judges a frame. It is good only if the errors found within the word account for its whole syndrome.</summary>
internal static class Judge
{
    private const int LanesInOneStep = 4;

    /// <param name="parent">The decoder's pipeline.</param>
    /// <param name="plan">The decoder's sizes.</param>
    /// <param name="scan">The beats.</param>
    /// <param name="syndrome">The frame's syndrome, with its first beat.</param>
    /// <param name="errors">In step with the beats, and zero outside the word.</param>
    /// <returns>A verdict that is 0 while it is not valid.</returns>
    public static Flow<Verdict> Build(Circuit parent, CyclicPlan plan, Flow<Place> scan, Signal syndrome, Signal errors)
    {
        var circuit = parent.Submodule(
            "judge", "Counts the errors, and takes them out of the syndrome. A frame fails if anything is left.");
        (scan, syndrome, errors) =
            (circuit.Input("beat", scan), circuit.Input("syndrome", syndrome), circuit.Input("errors", errors));
        var (place, most) = (scan.Data, plan.Schedule.MostCorrected);

        var left = circuit.Register("left", syndrome.Width, note: "What the errors so far do not explain");
        left.Next(plan.Step("take_out", Signal.Mux(place.First, syndrome, left), plan.Coefficients(errors, place.Last),
            plan.Degree - 1 + plan.Lanes));

        // The overall parity bit can be one error too many.
        var count = circuit.Register("count", Signal.BitsFor(plan.Code.IsExtended ? most + 1 : most));
        var changes = plan.Weight(errors, Math.Min(count.Width, Signal.BitsFor(plan.Lanes)));
        var counted = scan.With(new Changes(place.First, place.Last, place.Frame.Broken, changes));
        counted = plan.Lanes > LanesInOneStep ? counted.Delayed(circuit, "counted") : counted;
        count.Next(count.OnlyIf(~counted.Data.First) + counted.Data.Count.ZeroExtend(count.Width));

        var ended = circuit.Delay("ended", counted.Valid & counted.Data.Last, reset: 0);
        var failed = circuit.Wire("failed", circuit.Delay("was_broken", counted.Data.Broken)
            | new Staged(left.Any(), scan.Cycle).At(circuit, "any_left", counted.Cycle)
            | (plan.Code.IsExtended ? ~count.IsBelow(most + 1) : Signal.Low));
        var status = Signal.Pack(failed & ended, count.Resize(plan.Schedule.CountBits).OnlyIf(ended & ~failed));
        return circuit.Output(
            "", new Flow<Verdict>(ended, new(status), counted.Cycle + plan.Schedule.Beats).Delayed(circuit, ""));
    }

    private sealed record Changes(Signal First, Signal Last, Signal Broken, Signal Count) : IBundle<Changes>
    {
        public Changes Select(SignalMap map) =>
            new(map("first", First), map("last", Last), map("broken", Broken), map("changes", Count));
    }
}
