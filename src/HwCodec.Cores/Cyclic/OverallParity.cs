using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>The last bit of an extended code.</summary>
internal static class OverallParity
{
    /// <summary>
    /// Sets the last bit of each frame, if the code has one, so that all its bits sum to <paramref name="total"/>.
    /// </summary>
    public static Signal Complete(Circuit parent, CyclicPlan plan, Signal valid, Signal last, Signal bits, Signal total)
    {
        if (!plan.Code.IsExtended)
        {
            return bits;
        }

        var circuit = parent.Submodule("overall_parity", "Makes the last bit of a frame the sum of the others.");
        (valid, last, bits) = (circuit.Input("valid", valid), circuit.Input("last", last), circuit.Input("bits", bits));
        var sum = circuit.Register("sum", 1, reset: 0, "Of the frame's earlier beats");
        sum.When(valid & last, 0).When(valid, sum ^ bits.Parity());

        var lanes = bits.Split(1);
        var parity = Signal.Pack([sum, circuit.Input("total", total), .. lanes[..plan.ParityLane]]).Parity();
        lanes[plan.ParityLane] = Signal.Mux(last, parity, lanes[plan.ParityLane]);
        return circuit.Output("completed", Signal.Pack(lanes));
    }
}
