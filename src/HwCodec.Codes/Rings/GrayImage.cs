using System.Numerics;

namespace HwCodec.Codes.Rings;

/// <summary>
/// The binary image of a Z4 code under 0, 1, 2, 3 → 00, 01, 11, 10, with all first bits ahead of all second bits. Its message
/// is the image of the coefficients of order 4, and then a bit for each row of order 2.
/// </summary>
internal sealed class GrayImage(string spec, RingCode source) : Code, IHasSyndrome
{
    private readonly Lazy<LeeDecoder> decoder = new(() => new(source.Span, source.LeeRadius));

    public override string Spec => spec;

    public RingSpan Span => source.Span;

    public override int N => 2 * Span.Length;

    public override int K => (2 * Span.FreeRows) + Span.HalfRows;

    public override int AlphabetSize => 2;

    public override Distance Distance => source.LeeDistance;

    /// <summary>It is exactly when twice the product of any two words is a word, and the rows decide that.</summary>
    public bool IsLinear => Span.Rows.All(a => Span.Rows.All(b =>
        !Span.Syndrome([.. a.Zip(b, (x, y) => 2 * x * y % 4)]).AsSpan().ContainsAnyExcept(0)));

    public override IReadOnlyList<CodeFact> Facts => [new("image_of", source.Spec), new("linear", IsLinear ? "yes" : "no")];

    internal override int BoundedDistanceWords => 1;

    internal override BigInteger WordCount => Span.Size;

    internal override IEnumerable<int[]> ListedWords => Span.Words().Select(Map);

    public static int[] Map(int[] symbols) =>
        [.. symbols.Select(symbol => symbol >> 1), .. symbols.Select(symbol => (symbol ^ (symbol >> 1)) & 1)];

    public static int[] Unmap(int[] bits) =>
        [.. bits.Zip(bits[(bits.Length / 2)..], (first, second) => (2 * first) + (first ^ second))];

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return Map(Span.Combine([.. Unmap([.. message[..(2 * Span.FreeRows)]]), .. message[(2 * Span.FreeRows)..]]));
    }

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return Lee.AroundErasures([.. received], [.. erasures], 2, Distance.Value, Nearest) is { } codeword
            ? DecodeResult.Success(received, codeword, MessageOf(codeword))
            : DecodeResult.Failure(received, MessageOf(received));

        int[]? Nearest(int[] bits) => decoder.Value.Decode(Unmap(bits)) is { } symbols ? Map(symbols) : null;
    }

    public override int[] MessageOf(ReadOnlySpan<int> word)
    {
        var coefficients = Span.CoefficientsOf(Unmap([.. word]));
        return [.. Map(coefficients[..Span.FreeRows]), .. coefficients[Span.FreeRows..]];
    }

    /// <summary>The syndrome over Z4, each symbol as two bits with the low one first.</summary>
    public int[] Syndrome(ReadOnlySpan<int> received) =>
        [.. Span.Syndrome(Unmap([.. received])).SelectMany(symbol => new[] { symbol % 2, symbol / 2 })];
}
