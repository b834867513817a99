using HwCodec.Codes;
using HwCodec.Cores;

namespace HwCodec.Verification.Vectors;

/// <summary>Lays the symbols of frames out on the ports of a core, and reads them back.</summary>
internal sealed class FramePacker(CoreView view)
{
    private readonly BeatLayout input = view.Core.Input;
    private readonly Field? inData =
        view.Input.Find(PortNames.InData, WordPortNames.Received, WordPortNames.Message, WordPortNames.Data);
    private readonly Field? inState = view.Input.Find(WordPortNames.State);
    private readonly Field? inErased = view.Input.Find(PortNames.InErased, WordPortNames.Erased);
    private readonly Field? inKeep = view.Input.Find(PortNames.InKeep);
    private readonly Field? inLast = view.Input.Find(PortNames.InLast);
    private readonly Field? inParity = view.Input.Find(PortNames.InParity);

    private readonly BeatLayout output = view.Core.Output;
    private readonly Field outData =
        view.Output.Find(PortNames.OutData, WordPortNames.Codeword, WordPortNames.Message, WordPortNames.NewState)
        ?? throw CheckFailedException.OwnFault($"{view.Module.Name} has no port for its output data");

    private readonly Field? outKeep = view.Output.Find(PortNames.OutKeep);
    private readonly Field? outLast = view.Output.Find(PortNames.OutLast);
    private readonly Field? outStatus = view.Output.Find(PortNames.OutStatus);
    private readonly Field? outFailed = view.Output.Find(WordPortNames.Failed);
    private readonly Field? outCorrected = view.Output.Find(WordPortNames.Corrected);
    private readonly Field? outSyndrome = view.Output.Find(WordPortNames.Syndrome);

    /// <param name="frame">The frame.</param>
    /// <param name="junk">Fills what the core must ignore: dead lanes, padding, the parity count after the first beat.</param>
    public PackedFrame Pack(Frame frame, Random junk)
    {
        var count = frame.Expected.Length is { } length ? output.BeatsFor(length) : 1;
        var packed = new PackedFrame(frame, PackInput(frame, junk), new(view.Output, count), new(view.Output, count));
        ExpectData(packed);
        ExpectStatus(packed);
        return packed;
    }

    /// <summary>The first <paramref name="length"/> symbols of an output frame.</summary>
    public int[] SymbolsOf(Beats beats, int length)
    {
        var symbols = new int[length];
        for (var at = 0; at < length; at++)
        {
            for (int bit = 0, run = RunBits(output); bit < output.SymbolBits; bit += run)
            {
                var (beat, offset) = output.PlaceOf(at, bit);
                symbols[at] |= beats.Get(beat, outData, offset, run) << bit;
            }
        }

        return symbols;
    }

    /// <summary>The bits with which a core with byte lanes has completed an output frame of so many symbols.</summary>
    public int[] FillOf(Beats beats, int length) =>
        [.. output.FillOf(length).Select(bit => beats.Get(bit.Beat, outData, bit.Offset, 1))];

    /// <summary>What a decoder reported on the last beat of a frame.</summary>
    public FrameStatus StatusOf(Beats beats, int beat)
    {
        var status = Number(outStatus);
        return new((status & 1) + Number(outFailed) != 0, (status >> 1) + Number(outCorrected));

        int Number(Field? field) => field is null ? 0 : (int)beats[beat, field][0];
    }

    /// <summary>How many bits of a symbol lie side by side. In byte lanes, a byte may end after any of them.</summary>
    private static int RunBits(BeatLayout layout) => layout.Bytes is null ? layout.SymbolBits : 1;

    private static void PutSymbol(Beats beats, Field? data, BeatLayout layout, int symbol, int value)
    {
        for (int bit = 0, run = RunBits(layout); bit < layout.SlotBits; bit += run)
        {
            var (beat, offset) = layout.PlaceOf(symbol, bit);
            beats.Put(beat, data, offset, run, value >> bit);
        }
    }

    private Beats PackInput(Frame frame, Random junk)
    {
        var symbols = frame.Symbols;
        var beats = new Beats(view.Input, symbols is [] ? 1 : input.BeatsFor(symbols.Length));
        var hasSpareBits = input.SlotBits > input.SymbolBits;
        for (var at = 0; at < symbols.Length; at++)
        {
            PutSymbol(beats, inData, input, at, symbols[at] | (hasSpareBits ? junk.Next() << input.SymbolBits : 0));
        }

        for (var bit = symbols.Length * input.SlotBits; bit < beats.Count * input.Width; bit++)
        {
            var (beat, offset) = input.PlaceOf(bit);
            beats.PutJunk(beat, inData, offset, 1, junk);
        }

        for (var beat = 0; beat < beats.Count; beat++)
        {
            PackSidebands(beats, beat, frame, junk);
        }

        foreach (var position in frame.Erasures)
        {
            var (beat, lane) = Math.DivRem(position, input.SymbolsPerBeat);
            beats.Put(beat, inErased, lane, 1, 1);
        }

        for (var bit = 0; bit < inState?.Width; bit++)
        {
            beats.Put(0, inState, bit, 1, (frame.State >> bit).IsEven ? 0 : 1);
        }

        beats = Quirks.Apply(frame.Quirk, beats, view, symbols.Length, junk);
        beats.Put(beats.Count - 1, inLast, 0, 1, 1);
        return beats;
    }

    private void PackSidebands(Beats beats, int beat, Frame frame, Random junk)
    {
        beats.PutJunk(beat, inData, input.Width, (inData?.Width ?? 0) - input.Width, junk);
        var kept = inKeep is null || frame.Symbols is [] ? 0 : input.KeptIn(beat, frame.Symbols.Length);
        for (var lane = 0; lane < kept; lane++)
        {
            beats.Put(beat, inKeep, lane, 1, 1);
        }

        if (inErased is not null)
        {
            var live = input.SymbolsIn(beat, frame.Symbols.Length).Count;
            beats.PutJunk(beat, inErased, live, inErased.Width - live, junk);
        }

        if (inParity is not null)
        {
            var parity = frame.ParityCount ?? ((IVariableParity)view.Codec.Code).ParityCount;
            beats.Put(beat, inParity, 0, inParity.Width, beat == 0 ? parity : junk.Next());
        }
    }

    private void ExpectData(PackedFrame packed)
    {
        var (length, symbols, _) = packed.Frame.Expected;
        for (var beat = 0; beat < packed.Expected.Count; beat++)
        {
            Expect(packed, beat, outLast, 0, 1, beat == packed.Expected.Count - 1 ? 1 : 0);
            if (outData.Width - output.Width is > 0 and var padding)
            {
                Expect(packed, beat, outData, output.Width, padding, 0);
            }

            for (var lane = 0; length is { } count && lane < outKeep?.Width; lane++)
            {
                Expect(packed, beat, outKeep, lane, 1, lane < output.KeptIn(beat, count) ? 1 : 0);
            }
        }

        for (var at = 0; at < symbols?.Length; at++)
        {
            PutSymbol(packed.Expected, outData, output, at, symbols[at]);
            PutSymbol(packed.Care, outData, output, at, -1);
        }

        foreach (var (beat, offset, value) in length is { } whole ? output.FillOf(whole) : [])
        {
            Expect(packed, beat, outData, offset, 1, value);
        }
    }

    private void ExpectStatus(PackedFrame packed)
    {
        if (packed.Frame.Expected.Status is var (failed, corrected))
        {
            ExpectNumber(packed, outStatus, (corrected << 1) | (failed ? 1 : 0));
            ExpectNumber(packed, outFailed, failed ? 1 : 0);
            ExpectNumber(packed, outCorrected, corrected);
        }

        if (outSyndrome is not null && packed.Frame.Expected.Syndrome is { } syndrome)
        {
            var bits = view.Codec.Code.SymbolBits;
            RequireFit(packed, outSyndrome, outSyndrome.Width == syndrome.Length * bits, $"{syndrome.Length * bits} bits");
            for (var at = 0; at < syndrome.Length; at++)
            {
                Expect(packed, 0, outSyndrome, at * bits, bits, syndrome[at]);
            }
        }
    }

    private void ExpectNumber(PackedFrame packed, Field? field, int value)
    {
        if (field is not null)
        {
            RequireFit(packed, field, (ulong)value <= field.MaskOf(0), $"the value {value}");
            Expect(packed, packed.Expected.Count - 1, field, 0, field.Width, value);
        }
    }

    private void RequireFit(PackedFrame packed, Field field, bool fits, string need)
    {
        if (!fits)
        {
            throw CheckFailedException.OwnFault(
                $"{view.Module.Name}: {field.Name} has {field.Width} bits, but the frame {packed.Frame.Name} needs {need}");
        }
    }

    private static void Expect(PackedFrame packed, int beat, Field? field, int offset, int width, int value)
    {
        packed.Expected.Put(beat, field, offset, width, value);
        packed.Care.Put(beat, field, offset, width, -1);
    }
}
