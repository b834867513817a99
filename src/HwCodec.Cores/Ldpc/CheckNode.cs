using HwCodec.Codes.Ldpc;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Ldpc;

/// <summary>One check of a layer, which meets its bits one a cycle, twice over. Numbers are in two's complement.</summary>
/// <param name="Belief">The belief with the new message in place of the old, two cycles after it came.</param>
/// <param name="Message">That message.</param>
/// <param name="Parity">The sum of the signs that it has gathered, in the same cycle.</param>
internal sealed record CheckNode(Signal Belief, Signal Message, Signal Parity)
{
    /// <param name="parent">The decoder's pipeline.</param>
    /// <param name="lane">The check's row within its layer.</param>
    /// <param name="rule">The widths and the offset.</param>
    /// <param name="belief">A belief in one of its bits.</param>
    /// <param name="old">What it last sent to that bit, or 0.</param>
    /// <param name="step">What to do with them, a cycle later.</param>
    public static CheckNode Build(Circuit parent, int lane, MinSum rule, Signal belief, Signal old, Flow<Control> step)
    {
        var circuit = parent.Submodule(
            "check_node", "Finds the two least sizes and the parity of a check's beliefs, and then renews its messages.",
                $"check_{lane}");
        (belief, old) = (circuit.Input("belief", belief), circuit.Input("old_message", old));
        var (valid, control, _) = circuit.Input("step", step);
        var (width, sizeBits) = (belief.Width, rule.MessageBits - 1);
        var largest = Signal.Constant(rule.LargestMessage, sizeBits);

        var extrinsic = circuit.Delay(
            "extrinsic", belief - old.SignExtend(width), note: "The belief without this check's own part");
        var folded = circuit.Wire("folded", Signal.Mux(extrinsic[^1], ~extrinsic, extrinsic), "The size less one half");
        var size = circuit.Wire(
            "size", Signal.Mux(folded.Slice(sizeBits, width - sizeBits).Any(), largest, folded.Slice(0, sizeBits)));

        var gathering = circuit.EnabledBy(circuit.Wire("gathering", valid & control.Gathers));
        var (least, second) = (gathering.Register("least", sizeBits), gathering.Register("second_least", sizeBits));
        var parity = gathering.Register("parity", 1);
        var isLeast = circuit.Wire("is_least", size.IsBelow(least));
        least.When(control.Starts | isLeast, size);
        second.When(control.Starts, largest).When(isLeast, least).When(size.IsBelow(second), size);
        parity.Next(extrinsic[^1] ^ (parity & ~control.Starts));

        var own = Signal.Pack(size, extrinsic[^1]);
        var gathered = circuit.Wire("gathered", control.Kept.Split(1).Index().Aggregate(own, (other, kept) =>
            Signal.Mux(kept.Item, gathering.Hold($"kept_{kept.Index}", kept.Item, own), other)));
        var others = circuit.Wire("least_of_others", Signal.Mux(gathered.Slice(0, sizeBits).Is(least), second, least));
        var sent = circuit.Wire(
            "sent_size", (others - rule.Offset).OnlyIf(~others.IsBelow(rule.Offset)).ZeroExtend(rule.MessageBits));
        var signed = Signal.Mux(parity ^ gathered[^1], Signal.Constant(0, sent.Width) - sent, sent);
        var message = circuit.Delay("message", signed.OnlyIf(control.Updates));

        var renewed = circuit.Delay("extrinsic_d1", extrinsic) + message.SignExtend(width);
        return new(circuit.Output("new_belief", renewed), circuit.Output("message", message), circuit.Output(parity));
    }
}
