using HwCodec.Codes.Convolutional;
using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Words.Soft;

/// <summary>Makes received words of soft values.</summary>
internal sealed class SoftWords(TextSource source, WordLengths lengths, WordFormat format, SoftForm form)
{
    private readonly Code code = lengths.Code;
    private readonly int bits = Math.Max(1, lengths.Code.SoftBits);
    private readonly List<float> held = [];
    private long wordCount;
    private long windowCount;

    public SoftForm Form => form;

    /// <summary>A convolutional code takes any length, but one named with a length and a tail means such frames.</summary>
    private bool IsCut => code.HasSetLength
        || format.KeepsCodeLength
        || code is ConvolutionalCode { IsLengthNamed: true, Termination: Termination.Terminated };

    /// <summary>The word that these values are all of.</summary>
    public Word Whole(float[] values, long? line)
    {
        var place = Place(line);
        var fitting = lengths.CodeFor(values.Length) ?? throw Error(place, lengths.Objection(values.Length, isSoft: true));
        var levels = form == SoftForm.Levels ? Checked(values, place) : new Quantizer(bits, format.Scale).Levels(values);
        var erasures = Enumerable.Range(0, values.Length).Where(position => IsErased(values[position]));
        if (wordCount++ == 0 && code.SoftBits == 0 && form != SoftForm.Levels)
        {
            var remedy = code is ConvolutionalCode or Ldpc.LdpcCode ? "; add soft=4 to its name for a soft one" : "";
            source.Notes?.Invoke($"the decoder of {code.ShortName} takes hard decisions, so only the signs count{remedy}");
        }

        return new(fitting, place, Array.ConvertAll(levels, level => level >> (bits - 1)), [.. erasures])
        {
            Levels = code.SoftBits > 0 ? levels : null,
        };
    }

    /// <summary>The words of values that have no lines to end them, in constant memory.</summary>
    public IEnumerable<Word> Cut(IEnumerable<Samples> blocks)
    {
        var windows = !IsCut && code is ConvolutionalCode convolutional ? new Windows(convolutional) : null;
        long? line = null;
        foreach (var block in blocks)
        {
            if (block.StartsRun && held.Count > 0)
            {
                yield return EndRun(windows, line);
            }

            line = block.Line;
            held.AddRange(block.Values);
            while (Next(windows, line) is { } word)
            {
                yield return word;
            }
        }

        if (held.Count > 0)
        {
            yield return EndRun(windows, line);
        }
    }

    private Word? Next(Windows? windows, long? line)
    {
        if (IsCut && held.Count >= code.N)
        {
            if (wordCount == 1 && !code.HasSetLength)
            {
                source.Notes?.Invoke($"{source.Name} is cut into frames of {code.N} values, for messages of {code.K} bits");
            }

            return Take(code.N, code.N, line);
        }

        if (windows is not null && held.Count > windows.Length)
        {
            return Take(windows.Length, windows.Stride, line) with { Part = windows.Part(windowCount++, isLast: false) };
        }

        return held.Count <= WordLengths.MaxFrame
            ? null
            : throw Error(Place(line), $"the whole input is one frame, of at most {WordLengths.MaxFrame} values");
    }

    private Word EndRun(Windows? windows, long? line)
    {
        var part = windowCount > 0 ? windows?.Part(windowCount, isLast: true) : null;
        windowCount = 0;
        if (lengths.CodeFor(held.Count) is null)
        {
            throw Error(Place(line), IsCut
                ? $"the input ends after {held.Count} of its {code.N} values"
                : $"no word of this code has {part?.Offset + held.Count ?? held.Count} values");
        }

        return Take(held.Count, held.Count, line) with { Part = part };
    }

    private Word Take(int length, int stride, long? line)
    {
        var word = Whole([.. held[..length]], line);
        held.RemoveRange(0, stride);
        return word;
    }

    private int[] Checked(float[] levels, string place)
    {
        var count = 1 << bits;
        return Array.FindIndex(levels, level => level >= count) is >= 0 and var bad
            ? throw Error(place, $"level {bad + 1} is {levels[bad]}, but levels run from 0 to {count - 1}")
            : Array.ConvertAll(levels, level => float.IsNaN(level) ? (count / 2) - 1 : (int)level);
    }

    private bool IsErased(float value) => float.IsNaN(value) || (value == 0 && format.ErasesZeros && form != SoftForm.Levels);

    private string Place(long? line) => line is null ? $"word {wordCount + 1}" : $"line {line}";

    private InputException Error(string place, string message) => new($"{source.Name}, {place}: {message}");
}
