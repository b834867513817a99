using HwCodec.Algebra;
using HwCodec.Codes.Ldpc;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Ldpc;

/// <summary>A frame whose confidences are all in the buffer.</summary>
/// <param name="Broken">It had a framing error.</param>
/// <param name="Block">A block of the newest whole frame, in the cycle after any read.</param>
internal sealed record Buffered(Signal Broken, Signal Block) : IBundle<Buffered>
{
    public Buffered Select(SignalMap map) => new(map("broken", Broken), map("block", Block));
}

/// <summary>The input of the min-sum decoder: one frame arrives in it while the one before is decoded.</summary>
internal static class BlockBuffer
{
    public static Flow<Buffered> Build(Circuit parent, ParityChecks matrix, Flow<FrameBeat> framed, Signal read, Signal column)
    {
        var circuit = parent.Submodule(
            "block_buffer", "Cuts the beats into blocks as large as a circulant, and keeps two frames of them.");
        var beats = circuit.Input("in", framed);
        var (write, block) = Regroup(circuit, matrix.Size, beats);

        var written = new Counter(circuit, "write_column", matrix.Columns, write);
        var complete = circuit.Wire("complete", write & written.IsLast);
        var bank = circuit.Register("write_bank", 1, reset: 0);
        bank.When(complete, ~bank);

        var memory = circuit.Ram("confidences", block.Width, 2 << column.Width);
        memory.Write(write, Signal.Pack(written.Value, bank), block);
        memory.Read(circuit.Input("read", read), Signal.Pack(circuit.Input("read_column", column), ~bank));
        var frame = new Buffered(circuit.Delay("was_broken", beats.Data.Frame.Broken), memory);
        return circuit.Output(
            "out", new Flow<Buffered>(complete, frame, beats.Cycle + Numbers.DivideUp(matrix.N, beats.Data.Lanes)));
    }

    /// <summary>Each block, in the cycle after the beat that completes it.</summary>
    private static (Signal Valid, Signal Block) Regroup(Circuit circuit, int size, Flow<FrameBeat> beats)
    {
        var (valid, beat, _) = beats;
        var (lanes, bits) = (beat.Lanes, beat.Symbols.Width / beat.Lanes);
        var mostExtra = lanes - NumberTheory.Gcd(lanes, size);

        // An erased bit gets the weakest confidence on the side that it came on.
        var symbols = Signal.Pack(beat.Symbols.Split(bits).Select((symbol, lane) =>
            Signal.Mux(beat.Erased[lane], Signal.Pack([.. Enumerable.Repeat(~symbol[^1], bits - 1), symbol[^1]]), symbol)));
        var held = circuit.Register("held", (size + mostExtra) * bits, note: "The latest confidences, the newest on top");
        held.When(valid, Signal.Pack(held, symbols).Slice(symbols.Width, held.Width));

        var filled = circuit.Register(
            "filled", Signal.BitsFor(size + lanes), reset: 0, "Confidences of the next block that have come");
        var fills = circuit.Wire("fills", ~filled.IsBelow(size - lanes));
        var next = circuit.Wire("next_filled", Signal.Mux(fills, filled - (size - lanes), filled + lanes));
        filled.When(valid, next.OnlyIf(~beat.Last));

        // Where beats straddle blocks, the newest few confidences belong to the next one.
        var start = mostExtra == 0 ? Signal.Low
            : circuit.Delay("block_start", Numbers.Of(mostExtra) - next.Resize(Signal.BitsFor(mostExtra)));
        return (circuit.Delay("write", valid & fills, reset: 0),
            circuit.Rotate("moved", held, size + mostExtra, start).Slice(0, size * bits));
    }
}
