using HwCodec.Algebra;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Crc;

/// <summary>The first stage of a CRC core: finds where each frame ends, and in an encoder makes room for the CRC.</summary>
internal static class CrcFramer
{
    /// <param name="shell">The core.</param>
    /// <param name="plan">Its sizes.</param>
    /// <param name="growth">The symbols by which a frame grows on its way; negative if the CRC is stripped.</param>
    /// <param name="misframes">
    /// In a decoder, the stripper's word on frames with no set length, as only it knows which are too short. Else null.
    /// </param>
    public static Flow<CrcBeat> Build(StreamShell shell, CrcPlan plan, int growth, Signal? misframes) =>
        plan.Code.HasSetLength ? Counted(shell, plan, growth) : Open(shell, plan, growth, misframes);

    private static Flow<CrcBeat> Counted(StreamShell shell, CrcPlan plan, int growth)
    {
        var taken = plan.Code.N - Math.Max(growth, 0);
        var framed = Framer.Build(shell, new(taken, plan.Code.N));
        var (beat, beatsTaken) = (framed.Data, Numbers.DivideUp(taken, plan.Lanes));
        var (given, ends) = (Signal.High, beat.Last);
        if (beatsTaken < plan.Beats)
        {
            var place = new Counter(shell.Pipeline, "beat", plan.Beats, framed.Valid);
            (given, ends) = (place.IsBelow(beatsTaken), place.Is(beatsTaken - 1));
        }

        var live = ((taken - 1) % plan.Lanes) + 1;
        var end = EndOf(plan, growth, (_, width, valueFor) => Signal.Constant(valueFor(live), width));
        return framed.With(
            new CrcBeat(plan.InOrder(beat.Symbols), given, ends, beat.Last, end with { Broken = beat.Frame.Broken }));
    }

    private static Flow<CrcBeat> Open(StreamShell shell, CrcPlan plan, int growth, Signal? misframes)
    {
        var circuit = shell.Pipeline.Submodule("framer", "Finds the end of each frame from tlast and tkeep, however long it is.");
        var (offered, input, cycle) = circuit.Input("in", shell.Input);
        var (last, lanes) = (input.Last!, plan.Lanes);
        var keep = circuit.Wire("keep", Signal.Mux(last, input.Keep, ~Signal.Constant(0, lanes)) | Signal.Constant(1, lanes));
        var isMalformed = circuit.Wire("is_malformed", last & input.IsMalformed, "The last beat is empty, or has a gap");

        // Keep is a run of ones, so any function of its length is a XOR of its bits.
        var end = EndOf(plan, growth, (name, width, valueFor) =>
            Enumerable.Range(1, lanes).All(live => valueFor(live) == valueFor(1))
            ? Signal.Constant(valueFor(1), width)
            : circuit.Wire($"{name}_now", keep.Map($"find_{name}", BitMatrix.FromColumns(
                lanes, width, lane => valueFor(lane + 1) ^ (lane == 0 ? 0 : valueFor(lane))))));

        var (filling, isLast) = growth > 0 ? Room(circuit, growth / lanes, offered & last, end.Spills) : (Signal.Low, last);
        var live = plan.SymbolBits == 1 ? input.Symbols & keep : input.Symbols.OnlyLanes(keep);
        var beat = new CrcBeat(
            circuit.Delay("bits", plan.InOrder(live).OnlyIf(~filling)),
            circuit.Delay("given", ~filling),
            circuit.Delay("ends", last & ~filling),
            circuit.Delay("last", isLast),
            circuit.Hold("", ~filling, end with { Broken = isMalformed }));
        var valid = circuit.Delay("valid", offered | filling, reset: 0);
        misframes ??= circuit.Output("misframes", valid & beat.Ends & beat.End.Broken);
        shell.Accept(circuit.Output("accepting", ~filling), misframes);
        return circuit.Output("", new Flow<CrcBeat>(valid, beat, cycle + 1));
    }

    /// <summary>Holds the input off for the whole beats of the CRC, and for one more if the rest of it spills over.</summary>
    private static (Signal Filling, Signal IsLast) Room(Circuit circuit, int wholeBeats, Signal messageEnds, Signal spills)
    {
        var filling = circuit.Register("filling", 1, reset: 0, "The message has ended, and the CRC needs more beats");
        var isFinal = Signal.High;
        if (wholeBeats > 0)
        {
            var left = circuit.Register("beats_left", Signal.BitsFor(wholeBeats), note: "Beats of the CRC after this one");
            var all = Signal.Mux(spills, Signal.Constant(wholeBeats, left.Width), Signal.Constant(wholeBeats - 1, left.Width));
            isFinal = left.When(filling, left - 1).Next(all).Is(0);
        }

        var needsRoom = wholeBeats > 0 ? Signal.High : spills;
        filling.When(filling, ~isFinal).Next(messageEnds & needsRoom);
        return (filling, Signal.Mux(filling, isFinal, messageEnds & ~needsRoom));
    }

    /// <summary>The end of a frame, as functions of how many lanes of its last input beat are live.</summary>
    private static FrameEnd EndOf(CrcPlan plan, int growth, Func<string, int, Func<int, int>, Signal> ofLiveLanes)
    {
        var (lanes, width) = (plan.Lanes, Signal.BitsFor(plan.Lanes - 1));
        var odd = NumberTheory.Mod(growth > 0 ? growth : -plan.Trailer, lanes);
        return new(
            ofLiveLanes("dead_lanes", width, live => lanes - live),
            ofLiveLanes("top_lane", width, live => NumberTheory.Mod(live - 1 + growth, lanes)),
            ofLiveLanes("spills", 1, live => live + odd > lanes ? 1 : 0),
            Signal.Low);
    }
}
