using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Chains;

/// <summary>The way into a chain. Whatever the ports do, the stages get whole frames, so they can count their words.</summary>
/// <param name="Moves">A beat goes to the first stage.</param>
/// <param name="Beat">That beat, in the lanes of the ports.</param>
/// <param name="Ends">It is the last of its frame.</param>
/// <param name="Broken">That frame had a framing error.</param>
internal sealed record ChainFramer(Signal Moves, InputBeat Beat, Signal Ends, Signal Broken)
{
    /// <summary>Takes frames of so many symbols, in cycles in which the first stage is ready.</summary>
    public static ChainFramer Build(StreamShell shell, BeatLayout layout, int symbols, Signal ready)
    {
        var circuit = shell.Pipeline.Submodule("framer", "Checks tlast against the count, and fills a short frame with zeros.");
        var lanes = layout.Lanes;
        var input = circuit.Input("in", shell.Input.With(shell.Input.Data.Narrowed(layout)));
        ready = circuit.Input("ready", ready);

        var step = circuit.Wire("step", 1);
        var isLast = new Counter(circuit, "beat", layout.BeatsFor(symbols), step).IsLast;
        var filling = input.Data.Last is null ? null : circuit.Register("filling", 1, reset: 0, "The input has ended too soon");
        var fills = filling ?? Signal.Low;
        var lastLanes = Numbers.FirstLanes(((symbols - 1) % lanes) + 1, lanes);
        var intake = Intake.Build(circuit, input, ready & ~fills, isLast, lastLanes, mayEndEarly: false);
        step.Drive(intake.Taken | (ready & fills));
        filling?.When(step, ~isLast & (fills | intake.Ends));
        shell.Accept(circuit.Output("accepting", ready & ~fills), circuit.Output("misframes", intake.Taken & intake.IsWrong));

        var beat = new InputBeat(
            input.Data.Symbols.OnlyIf(~fills), Signal.Mux(isLast, lastLanes, Numbers.FirstLanes(lanes, lanes)),
            input.Data.Erased.OnlyIf(~fills), Signal.Low, null);
        var moves = shell.Top.Wire("beat_enters", shell.Advance & circuit.Output(step));
        return new(
            moves, circuit.Output("out", beat), moves & circuit.Output("out_last", isLast),
            circuit.Output("broken", fills | intake.IsWrong));
    }
}
