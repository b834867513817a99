using HwCodec.Codes;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Crc;

/// <summary>The bare next-state function of a CRC, for a register of the user's own.</summary>
internal static class CrcFunction
{
    public static Core Encoder(string name, CrcPlan plan) => Build($"{name}_encoder", plan, checks: false);

    /// <summary>The same function, with a flag for a state that no good frame ends in.</summary>
    public static Core Decoder(string name, CrcPlan plan) => Build($"{name}_decoder", plan, checks: true);

    /// <summary>The state is reflected if the input is, as it is in software.</summary>
    public static Signal Next(CrcPlan plan, Signal state, Signal symbols) =>
        Signal.Pack(state, plan.InOrder(symbols)).Map("step", plan.Step(plan.Model.RefIn));

    private static Core Build(string name, CrcPlan plan, bool checks)
    {
        var (model, machine) = (plan.Model, (IHasState)plan.Code);
        var format = StreamFormat.For(plan.Options, plan.SymbolBits, plan.Lanes);
        var circuit = new Circuit(name, $"One step of a CRC over {plan.BeatBits} bits.");
        var state = circuit.Input(
            WordPortNames.State, plan.Width, $"{model.Hex((UInt128)machine.StartState)} before a frame's first beat");
        var data = circuit.Input(WordPortNames.Data, plan.BeatBits, $"The first bit is bit {FirstBit(plan, format)}");

        var next = circuit.Output(
            WordPortNames.NewState,
            circuit.Wire(WordPortNames.NewState, Next(plan, state, format.Reorder(data))),
            $"The CRC is the last one, {(model.IsSentReversed ? "reversed and " : "")}XORed with {model.Hex(model.XorOut)}");
        if (checks && machine.GoodState is { } good)
        {
            circuit.Output(WordPortNames.Failed, ~next.Is(plan.Constant(good)),
                "After the beat that ends a frame's CRC: the frame is damaged");
        }

        return new(circuit.Build(), format.Layout, new(1, plan.Width, BitOrder.Lsb), 0, 1);
    }

    private static int FirstBit(CrcPlan plan, StreamFormat format) =>
        format.Layout.OffsetOf(0) + (plan.Model.RefIn ? 0 : plan.SymbolBits - 1);
}
