using System.Numerics;

namespace HwCodec.Codes.Arithmetic;

/// <summary>
/// An arithmetic code: a message is a number, and its codeword A times that, both least significant digit first. As an
/// adder, a word is two operands, and decoding corrects their sum.
/// </summary>
internal sealed class AnCode : Code, IHasSyndrome
{
    private const int MostEnumeratedDigits = 1 << 20;

    private readonly string origin;
    private readonly Lazy<SortedDictionary<int, int>?> weights;
    private readonly Lazy<Distance> distance;
    private readonly Lazy<int> radius;
    private readonly Lazy<Dictionary<BigInteger, BigInteger>> errorsByResidue;

    /// <param name="origin">The start of the spec, which names the ring.</param>
    /// <param name="ring">The numbers.</param>
    /// <param name="k">The digits of a message. One that is B or more is taken modulo B.</param>
    public AnCode(string origin, AnRing ring, int k)
    {
        (this.origin, Ring, K) = (origin, ring, k);
        Count = BigInteger.Min(ring.B, BigInteger.Pow(ring.Radix, k));
        Inverse = InverseOf(ring, k);
        weights = new(() => Spread * ring.Length > MostEnumeratedDigits
            ? null
            : new(Multiples(Spread).CountBy(ring.Weight).ToDictionary()));
        distance = new(FindDistance);
        radius = new(() => Math.Min(MostErrors ?? int.MaxValue, Weights is not null && Distance.Value >= 5
            ? (Distance.Value - 1) / 2
            : ring.DistanceBound(ring.Length) / 3));
        errorsByResidue = new(() => ring.SingleErrors(T == 1 ? ring.Length : 0).ToDictionary(ring.Residue));
    }

    public AnRing Ring { get; }

    /// <summary>How many multiples of A stand for a message.</summary>
    public BigInteger Count { get; }

    /// <summary>Whether there are more messages than multiples, so that some do not come back as they were sent.</summary>
    public bool WrapsMessages => Count < BigInteger.Pow(Ring.Radix, K);

    public bool IsAdder { get; init; }

    /// <summary>The user's limit on <see cref="T"/>.</summary>
    public int? MostErrors { get; init; }

    /// <summary>The distance, where the construction gives it.</summary>
    public int? KnownDistance { get; init; }

    /// <summary>The number whose forms and weights the facts show in place of those of A.</summary>
    public BigInteger? Shown { get; init; }

    /// <summary>How many codewords have each weight; null if they are too many to count.</summary>
    public IReadOnlyDictionary<int, int>? Weights => weights.Value;

    /// <summary>The single errors that the decoder corrects, by their residues.</summary>
    public IReadOnlyDictionary<BigInteger, BigInteger> ErrorsByResidue => errorsByResidue.Value;

    /// <summary>1/A modulo r^K, with which a multiplier divides a codeword.</summary>
    public BigInteger Inverse { get; }

    public BigInteger LargestCodeword => Ring.A * (Count - 1);

    public override string Spec =>
        $"{origin},k={K},t={T}{(IsAdder ? ",adder=true" : "")}{(Shown is null ? "" : $",of={Shown}")}";

    public override int N => IsAdder ? 2 * Ring.Length : Ring.Length;

    public override int K { get; }

    public override int AlphabetSize => Ring.Radix;

    /// <summary>In arithmetic errors, of which a wrong digit is one.</summary>
    public override Distance Distance => distance.Value;

    public override int T => radius.Value;

    public override IReadOnlyList<CodeFact> Facts => [.. AnFacts.Of(this)];

    // In a ring, the differences of codewords reach every multiple.
    private BigInteger Spread => Ring.Modulus is null ? Count : Ring.B;

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return WordOf(Ring.Reduce(Ring.A * Digits.Value(message, Ring.Radix)));
    }

    /// <summary>An erased digit counts as it was received.</summary>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        var value = ValueOf(received);
        return Correct(value) is { Sign: >= 0 } codeword && codeword <= LargestCodeword
            ? DecodeResult.Success(WordOf(value), WordOf(codeword), Quotient(codeword))
            : DecodeResult.Failure(received, Quotient(value));
    }

    public override int[] MessageOf(ReadOnlySpan<int> word) => Quotient(ValueOf(word));

    /// <summary>The residue modulo A, and then a digit that is 1 if the number lies above the largest codeword.</summary>
    public int[] Syndrome(ReadOnlySpan<int> received)
    {
        var value = ValueOf(received);
        var residue = Digits.Of(value % Ring.A, Ring.Radix, Digits.CountOf(Ring.A - 1, Ring.Radix));
        return [.. residue, value > LargestCodeword ? 1 : 0];
    }

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures) =>
        base.DirectedWords(random, withErasures).Concat(AnTestWords.Of(this, random));

    // Newton's iteration doubles the digits that are right.
    private static BigInteger InverseOf(AnRing ring, int k)
    {
        var modulus = BigInteger.Pow(ring.Radix, k);
        BigInteger inverse = Enumerable.Range(1, ring.Radix).First(digit => digit * ring.A % ring.Radix == 1);
        for (var right = 1; right < k; right *= 2)
        {
            inverse = Digits.Mod(inverse * (2 - (ring.A * inverse)), modulus);
        }

        return inverse;
    }

    private IEnumerable<BigInteger> Multiples(BigInteger count) =>
        Enumerable.Range(0, (int)count).Select(factor => Ring.A * factor);

    private int[] WordOf(BigInteger value) => Digits.Of(value, Ring.Radix, N);

    private int[] Quotient(BigInteger value) => Digits.Of(value * Inverse, Ring.Radix, K);

    private BigInteger ValueOf(ReadOnlySpan<int> word) => IsAdder
        ? Ring.Add(Digits.Value(word[..Ring.Length], Ring.Radix), Digits.Value(word[Ring.Length..], Ring.Radix))
        : Digits.Value(word, Ring.Radix);

    private BigInteger? Correct(BigInteger value) =>
        Ring.Residue(value).IsZero ? Ring.Reduce(value)
        : T > 1 ? Multiples(Count).Where(codeword => Ring.Weight(value - codeword) <= T).Cast<BigInteger?>().FirstOrDefault()
        : ErrorsByResidue.TryGetValue(Ring.Residue(value), out var error) ? Ring.Reduce(value - error)
        : null;

    private Distance FindDistance()
    {
        if ((KnownDistance ?? Weights?.Keys.Skip(1).First()) is { } exact)
        {
            return new(exact, IsExact: true);
        }

        // The lightest form of a plain number may take one digit more.
        var bound = Ring.DistanceBound(Ring.Length + (Ring.Modulus is null ? 1 : 0));
        return new(bound, Ring.Modulus is not null && (bound < 3 || Ring.IsPerfect));
    }
}
