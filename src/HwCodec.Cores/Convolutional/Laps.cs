using HwCodec.Codes.Convolutional;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>
/// A step of a tail-biting frame that goes round and round: first to warm the trellis up, as it comes in and then from
/// RAM, next for the lap that counts, and last, in a decoder, as a run-out for the traceback.
/// </summary>
/// <param name="Step">Its <c>Last</c> ends the last lap.</param>
/// <param name="IsMain">The step is part of the lap that counts.</param>
/// <param name="IsRunOut">It comes after that lap.</param>
/// <param name="IsEarly">It is among the first steps of its part, as many as the encoder remembers.</param>
/// <param name="EndsEarly">It is the last of those.</param>
internal sealed record Laps(Step Step, Signal IsMain, Signal IsRunOut, Signal IsEarly, Signal EndsEarly)
{
    /// <summary>
    /// The steps, a cycle after the feed's. The warm-up is whole laps, and the run-out as long as the least warm-up.
    /// </summary>
    public static (Signal Valid, Laps Laps) Build(Circuit circuit, Feed feed, ConvolutionalCode code, int warmUp, bool hasRunOut)
    {
        var kept = feed.Step with { Last = Signal.Low, Broken = Signal.Low };
        var memory = new BundleRam<Step>(circuit, "frame", Math.Max(2, code.Steps), kept, "The frame, for its later laps");
        var replaying = circuit.Register("replaying", 1, reset: 0);
        var address = circuit.Register("address", memory.AddressBits, reset: 0);
        var isMain = circuit.Register("in_main_lap", 1, reset: 0);
        var isRunOut = hasRunOut ? circuit.Register("in_run_out", 1, reset: 0) : null;
        var age = circuit.Register(
            "age", Signal.BitsFor(warmUp), reset: 0, "Steps since the warm-up, the main lap or the run-out began");
        feed.Open.Drive(~replaying);
        memory.Write(feed.Valid, address);
        memory.Read(replaying, address);

        var valid = circuit.Wire("lap_step", feed.Valid | replaying);
        var lapEnds = circuit.Wire(
            "lap_ends", Signal.Mux(replaying, address.Is(circuit.Hold("last_address", feed.Valid, address)), feed.Step.Last));
        var isOld = circuit.Wire("is_old", ~age.IsBelow(warmUp - 1));
        var mainStarts = circuit.Wire("main_starts", ~isMain & ~(isRunOut ?? Signal.Low) & lapEnds & isOld);
        var mainEnds = circuit.Wire("main_ends", isMain & lapEnds);
        var done = circuit.Wire("done", isRunOut is null ? mainEnds : isRunOut & isOld);

        replaying.When(valid, ~done & (replaying | lapEnds));
        address.When(valid & (lapEnds | done), 0).When(valid, address + 1);
        isMain.When(valid, mainStarts | (isMain & ~lapEnds));
        isRunOut?.When(valid, mainEnds | (isRunOut & ~done));
        age.When(valid & (mainStarts | mainEnds | done), 0).When(valid & age.IsBelow(warmUp), age + 1);

        var step = Bundles.Mux(circuit.Delay("replayed", replaying), memory.Data, circuit.Delay("live", kept)) with
        {
            Last = circuit.Delay("lap_last", done),
            Broken = circuit.Hold("lap_broken", feed.Valid, feed.Step.Broken),
        };
        return (circuit.Delay("lap_valid", valid, reset: 0), new(
            circuit.Wire("lap", step),
            circuit.Delay("is_main", isMain),
            circuit.Delay("is_run_out", isRunOut ?? Signal.Low),
            circuit.Delay("is_early", age.IsBelow(code.Design.Memory)),
            circuit.Delay("ends_early", age.Is(code.Design.Memory - 1))));
    }
}
