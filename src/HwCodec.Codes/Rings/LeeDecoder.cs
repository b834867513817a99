using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Rings;

/// <summary>Finds the word within a Lee radius: by a table of errors or by trying every word, whichever are fewer.</summary>
internal sealed class LeeDecoder
{
    private readonly RingSpan span;
    private readonly int radius;
    private readonly Dictionary<string, SymbolError[]>? table;

    /// <exception cref="InputException">The code is too large for either way.</exception>
    public LeeDecoder(RingSpan span, int radius)
    {
        (this.span, this.radius) = (span, radius);
        var (errors, words) = (Lee.BallVolume(span.Length, radius, span.Modulus), (double)span.Size);
        if (Math.Min(errors, words) > StrictDecoder.MaxEntries)
        {
            throw new InputException($"this code is too large to decode: it has more than {StrictDecoder.MaxEntries} codewords, "
                + $"and more than {StrictDecoder.MaxEntries} errors of Lee weight up to {radius}");
        }

        table = errors > words ? null : Enumerable.Range(0, radius + 1)
            .SelectMany(weight => Lee.Errors(span, weight))
            .ToDictionary(error => Lee.Key(error.Syndrome), error => error.Errors);
    }

    public int[]? Decode(int[] received)
    {
        if (table is null)
        {
            return span.Words().FirstOrDefault(word => Lee.Between(word, received, span.Modulus, enough: radius + 1) <= radius);
        }

        if (!table.TryGetValue(Lee.Key(span.Syndrome(received)), out var errors))
        {
            return null;
        }

        int[] codeword = [.. received];
        foreach (var (position, value) in errors)
        {
            codeword[position] = (codeword[position] + span.Modulus - value) % span.Modulus;
        }

        return codeword;
    }
}
