using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Crc;

/// <summary>The encoder of a CRC: framer, divider, aligner, appender, skid buffer.</summary>
internal static class CrcEncoder
{
    public static Core Build(string name, CrcPlan plan)
    {
        var shell = new StreamShell(
            $"{name}_encoder", "Puts out each message, and then its CRC.", plan.Options, plan.FormatOf(plan.Code.K),
            plan.FormatOf(plan.Code.N));
        var (beats, remainder) = CrcRegister.Build(shell.Pipeline, plan, CrcFramer.Build(shell, plan, plan.Trailer, null));
        (beats, var placed) = Align(shell.Pipeline, plan, beats, remainder);
        return shell.Finish(Append(shell.Pipeline, plan, beats, placed), plan.Beats, hasStatus: false);
    }

    /// <returns>The beats, and with the one that ends a message its CRC, at its place from the start of that beat.</returns>
    private static (Flow<CrcBeat>, Signal) Align(Circuit parent, CrcPlan plan, Flow<CrcBeat> beats, Signal value)
    {
        if (beats.Data.End.DeadLanes is Constant { IsZero: true })
        {
            return (beats, Signal.Pack(Signal.Constant(0, plan.BeatBits), Trailer(plan, value)));
        }

        var circuit = parent.Submodule(
            "aligner", "Takes the dead lanes back out of the remainder, and moves it up to the message.");
        (beats, value) = (circuit.Input("in", beats), circuit.Input("remainder", value));
        var budget = plan.Options.Optimize switch { Optimization.Area => 12, Optimization.Balanced => 4, _ => 2 };
        var (levels, countBits) = (budget, beats.Data.End.DeadLanes.Width);
        for (var bit = 0; bit < countBits; bit++)
        {
            Spend(bit, plan.SymbolBits << bit <= 2 ? 1 : 2);
            value = CrcRegister.Rewind(circuit, plan, value, beats.Data.End.DeadLanes, bit);
        }

        value = circuit.Wire("crc", Trailer(plan, value), "In order of transmission");
        for (var bit = 0; bit < countBits; bit++)
        {
            Spend(bit, 1);
            var gap = Signal.Constant(0, plan.SymbolBits << bit);
            value = circuit.Wire($"moved_by_{gap.Width}",
                Signal.Mux(beats.Data.End.DeadLanes[bit], Signal.Pack(value, gap), Signal.Pack(gap, value)));
        }

        // The appender and the skid buffer add two levels.
        Cut(2);
        var padded = Signal.Pack(Signal.Constant(0, plan.SymbolBits), value);
        var width = plan.BeatBits + plan.Width;
        return (circuit.Output("", beats), circuit.Output("placed", padded.Slice(padded.Width - width, width)));

        void Spend(int bit, int cost)
        {
            if (beats.Data.End.DeadLanes[bit] is not Constant)
            {
                Cut(cost);
            }
        }

        // Starts a new stage if so many more levels of logic would be too many.
        void Cut(int cost)
        {
            if (levels + cost > budget)
            {
                var stage = $"stage{beats.Cycle}";
                (beats, value, levels) = (beats.Delayed(circuit, stage), circuit.Delay($"{stage}_crc", value), 0);
            }

            levels += cost;
        }
    }

    private static Signal Trailer(CrcPlan plan, Signal remainder) =>
        (plan.Model.IsSentReversed ? remainder : CrcPlan.Reversed(remainder))
        ^ plan.Constant(plan.Model.IsSentReversed ? plan.Model.Mask : plan.Model.Reflect(plan.Model.Mask));

    private static Flow<OutputBeat> Append(Circuit parent, CrcPlan plan, Flow<CrcBeat> outside, Signal placed)
    {
        var circuit = parent.Submodule("appender", "Fills the lanes behind each message with its CRC.");
        (var beats, placed) = (circuit.Input("in", outside), circuit.Input("placed", placed));
        var (beat, width) = (beats.Data, plan.BeatBits);

        var rest = circuit.Register("rest", plan.Width, note: "What has not left of the CRC");
        var padded = rest.ZeroExtend(width + plan.Width);
        rest.When(beats.Valid, Signal.Mux(beat.Given, placed.Slice(width, plan.Width), padded.Slice(width, plan.Width)));

        var bits = circuit.Wire(
            "bits", Signal.Mux(beat.Given, beat.Bits | placed.Slice(0, width).OnlyIf(beat.Ends), padded.Slice(0, width)));
        var keep = FrameEnd.Keep(circuit, beat.Last, beat.End.TopLane, plan.Lanes);
        return outside.With(new OutputBeat(
            circuit.Output("symbols", plan.InOrder(bits)), circuit.Output("keep", keep), outside.Data.Last, Signal.Low));
    }
}
