using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Rings;

internal enum RingShape
{
    General,
    Cyclic,

    /// <summary>Cyclic, with a last symbol that makes each word sum to 0.</summary>
    ExtendedCyclic,
}

/// <summary>
/// A linear code over the integers modulo q, decoded in the Lee metric. The message holds the coefficients of the rows of
/// its standard form. Two rows of order 2 share a symbol, low bit first; one that is left over carries no message.
/// </summary>
internal sealed class RingCode : Code, IHasSyndrome
{
    public const int MostSymbols = 1024;

    private readonly Lazy<Distance> hamming, lee;
    private readonly Lazy<LeeDecoder> decoder;

    /// <param name="spec">Its name.</param>
    /// <param name="span">Its words.</param>
    /// <param name="designed">What the construction says of the Lee distance.</param>
    /// <exception cref="InputException">It has too few words for one message symbol.</exception>
    public RingCode(string spec, RingSpan span, Distance designed = default)
    {
        if (span.Size < span.Modulus)
        {
            throw new InputException($"the code has fewer than {span.Modulus} words, so it carries no message symbol");
        }

        (Spec, Span, InUse) = (spec, span, span.HalfRows % 2 == 0 ? span : span.WithoutLastRow());
        hamming = new(span.HammingDistance);
        lee = new(() => designed.IsExact ? designed : Lee.MinimumOf(span, designed.Value));
        decoder = new(() => new(InUse, LeeRadius));
    }

    public override string Spec { get; }

    public RingSpan Span { get; }

    /// <summary>The words that carry a message.</summary>
    public RingSpan InUse { get; }

    public RingShape Shape { get; init; }

    public override int N => Span.Length;

    public override int K => InUse.FreeRows + (InUse.HalfRows / 2);

    public override int AlphabetSize => Span.Modulus;

    public override Distance Distance => hamming.Value;

    public Distance LeeDistance => lee.Value;

    public int LeeRadius => (LeeDistance.Value - 1) / 2;

    /// <summary>A wrong symbol may be half the circle away.</summary>
    public override int T => LeeRadius / (AlphabetSize / 2);

    /// <summary>The generator polynomial of a cyclic code, lowest degree first: the word of the message 0...01.</summary>
    public int[] Generator => [.. Enumerable.Reverse(Span.Rows[^1][(K - 1)..(Shape == RingShape.ExtendedCyclic ? N - 1 : N)])];

    public override IReadOnlyList<CodeFact> Facts =>
    [
        new("ring", $"Z{AlphabetSize}"),
        new("type", $"{AlphabetSize}^{Span.FreeRows}" + (Span.HalfRows > 0 ? $" 2^{Span.HalfRows}" : "")),
        new(LeeDistance.IsExact ? "lee_d" : "lee_d_at_least", LeeDistance.Value),
        new("lee_t", LeeRadius),
        .. Shape == RingShape.General ? [] : new CodeFact[] { new("generator", RingArguments.Format(Generator)) },
    ];

    internal override bool IsStrict => true;

    internal override BigInteger WordCount => Span.Size;

    internal override IEnumerable<int[]> ListedWords => Span.Words();

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        var shared = message[InUse.FreeRows..].ToArray().SelectMany(symbol => new[] { symbol % 2, symbol / 2 });
        return InUse.Combine([.. message[..InUse.FreeRows], .. shared]);
    }

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        var codeword = Lee.AroundErasures([.. received], [.. erasures], AlphabetSize, LeeDistance.Value, decoder.Value.Decode);
        return codeword is not null
            ? DecodeResult.Success(received, codeword, MessageOf(codeword))
            : DecodeResult.Failure(received, MessageOf(received));
    }

    public override int[] MessageOf(ReadOnlySpan<int> word)
    {
        var coefficients = InUse.CoefficientsOf([.. word]);
        var shared = coefficients[InUse.FreeRows..].Chunk(2).Select(bits => bits[0] + (2 * bits[1]));
        return [.. coefficients[..InUse.FreeRows], .. shared];
    }

    public int[] Syndrome(ReadOnlySpan<int> received) => InUse.Syndrome([.. received]);

    /// <summary>Random wrong symbols are seldom small steps, so these words walk up to the Lee radius and past it.</summary>
    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures)
    {
        var maker = new TestWordMaker(this, random);
        int[] weights = [1, LeeRadius, LeeRadius + 1];
        return base.DirectedWords(random, withErasures).Concat(
            from steps in weights.Distinct()
            from direction in (int[])[1, -1]
            from spread in new[] { 1, (steps + 1) / 2, steps }.Distinct()
            where spread > 0 && steps > 0
            select Stepped(steps, direction, maker.Positions(spread)));

        TestWord Stepped(int steps, int direction, int[] positions)
        {
            var name = $"{steps} steps {(direction > 0 ? "up" : "down")} in {positions.Length} symbols";
            var word = maker.Intact(name, maker.RandomMessage());
            foreach (var position in Enumerable.Range(0, steps).Select(step => positions[step % positions.Length]))
            {
                word.Received[position] = NumberTheory.Mod(word.Received[position] + direction, AlphabetSize);
            }

            return word;
        }
    }
}
