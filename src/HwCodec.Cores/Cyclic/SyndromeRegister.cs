using HwCodec.Codes.Cyclic;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>What a received word says of its errors.</summary>
/// <param name="Remainder">Scaled so that an error in the first symbol sent shows in the top place.</param>
/// <param name="IsOdd">A word with an overall parity bit has odd weight.</param>
/// <param name="Frame">What the framer saw.</param>
internal sealed record Syndrome(Signal Remainder, Signal IsOdd, FrameInfo Frame) : IBundle<Syndrome>
{
    public Syndrome Select(SignalMap map) => new(map("syndrome", Remainder), map("is_odd", IsOdd), Frame.Select(map));
}

/// <summary>Divides each received word by the generator.</summary>
internal static class SyndromeRegister
{
    /// <returns>The syndrome, in the cycle after the last beat. For a decoder that only checks, it is not scaled.</returns>
    public static Flow<Syndrome> Build(Circuit parent, CyclicPlan plan, Flow<FrameBeat> received)
    {
        var circuit = parent.Submodule("syndrome_register", "Divides the received word by the generator.");
        var (valid, beat, cycle) = circuit.Input("in", received);

        // The scale goes on a narrow beat as it enters, and on the remainder of a wide one: whichever takes fewer gates.
        var beforeLast = (plan.Schedule.Beats - 1) * plan.Lanes;
        var wanted = plan.Schedule.MostCorrected == 0 ? plan.Lanes - 1 : plan.Degree - 1 - beforeLast;
        var entry = 2 * plan.Lanes <= plan.Degree ? wanted : plan.Lanes - 1;
        var remainder = circuit.Register("remainder", plan.Degree * plan.Bits);
        remainder.When(
            valid, plan.Step("divide", remainder.OnlyIf(~beat.First), plan.Coefficients(beat.Symbols, beat.Last), entry));
        var ofMask = plan.Constant(plan.Design.Mask * plan.Code.Generator.XTo(wanted + beforeLast - (plan.Design.Length - 1)));

        var isOdd = Signal.Low;
        if (plan.Code.IsExtended)
        {
            var sum = circuit.Register("weight_is_odd", 1);
            isOdd = sum.When(valid, sum.OnlyIf(~beat.First) ^ beat.Symbols.Parity());
        }

        var ended = new Flow<FrameInfo>(valid & beat.Last, beat.Frame, cycle + plan.Schedule.Beats - 1).Delayed(circuit, "");
        return circuit.Output("", ended.With(new Syndrome(plan.Times(remainder, wanted - entry) ^ ofMask, isOdd, ended.Data)));
    }
}
