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
        ?? throw new CheckFailedException($"{view.Module.Name} has no port for its output data");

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
            symbols[at] = beats.Get(at / output.Lanes, outData, output.OffsetOf(at % output.Lanes), output.SymbolBits);
        }

        return symbols;
    }

    /// <summary>What a decoder reported on the last beat of a frame.</summary>
    public FrameStatus StatusOf(Beats beats, int beat)
    {
        var status = Number(outStatus);
        return new((status & 1) + Number(outFailed) != 0, (status >> 1) + Number(outCorrected));

        int Number(Field? field) => field is null ? 0 : (int)beats[beat, field][0];
    }

    private Beats PackInput(Frame frame, Random junk)
    {
        var symbols = frame.Symbols;
        var beats = new Beats(view.Input, input.BeatsFor(symbols.Length));
        for (int beat = 0, at = 0; beat < beats.Count; beat++)
        {
            for (var lane = 0; lane < input.Lanes; lane++, at++)
            {
                var isLive = at < symbols.Length;
                beats.Put(beat, inData, input.OffsetOf(lane), input.SymbolBits, isLive ? symbols[at] : junk.Next());
                beats.Put(beat, inKeep, lane, 1, isLive ? 1 : 0);
                beats.Put(beat, inErased, lane, 1, isLive ? 0 : junk.Next(2));
            }

            if (inData?.Width - input.Width is > 0 and var padding)
            {
                beats.Put(beat, inData, input.Width, padding, junk.Next());
            }

            if (inParity is not null)
            {
                var parity = frame.ParityCount ?? ((IVariableParity)view.Codec.Code).ParityCount;
                beats.Put(beat, inParity, 0, inParity.Width, beat == 0 ? parity : junk.Next());
            }
        }

        foreach (var position in frame.Erasures)
        {
            beats.Put(position / input.Lanes, inErased, position % input.Lanes, 1, 1);
        }

        for (var bit = 0; bit < inState?.Width; bit++)
        {
            beats.Put(0, inState, bit, 1, (frame.State >> bit).IsEven ? 0 : 1);
        }

        beats.Put(beats.Count - 1, inLast, 0, 1, 1);
        return beats;
    }

    private void ExpectData(PackedFrame packed)
    {
        var (length, symbols, _) = packed.Frame.Expected;
        for (int beat = 0, at = 0; beat < packed.Expected.Count; beat++)
        {
            Expect(packed, beat, outLast, 0, 1, beat == packed.Expected.Count - 1 ? 1 : 0);
            if (outData.Width - output.Width is > 0 and var padding)
            {
                Expect(packed, beat, outData, output.Width, padding, 0);
            }

            for (var lane = 0; length is not null && lane < output.Lanes; lane++, at++)
            {
                Expect(packed, beat, outKeep, lane, 1, at < length ? 1 : 0);
                if (at < symbols?.Length)
                {
                    Expect(packed, beat, outData, output.OffsetOf(lane), output.SymbolBits, symbols[at]);
                }
            }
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
            throw new CheckFailedException(
                $"{view.Module.Name}: {field.Name} has {field.Width} bits, but the frame {packed.Frame.Name} needs {need}");
        }
    }

    private static void Expect(PackedFrame packed, int beat, Field? field, int offset, int width, int value)
    {
        packed.Expected.Put(beat, field, offset, width, value);
        packed.Care.Put(beat, field, offset, width, -1);
    }
}
