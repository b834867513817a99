using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.CheckDigits;
using HwCodec.Codes.Convolutional;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Rings;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>A code with no structure to lean on: its words are listed, and compared in pairs.</summary>
internal class ListedWords(int n, int q, BigInteger size, IEnumerable<int[]> words, Func<Distance> stated, WorkLimit limit)
    : WordSet(n, q, size, limit)
{
    private const int WordsAtATime = 64;

    public override Distribution Weights => field ??= CountBy("weights", 1, Math.Sign);

    public override Distribution Distances => field ??= CountPairs();

    public override Distribution DualDistances => field ??= Transform(Distances);

    /// <summary>The field of the symbols, where the code has one of its own.</summary>
    public GaloisField? Field { get; init; }

    /// <summary>Whether the words are a linear code that lies within its dual.</summary>
    public bool IsSelfOrthogonal
    {
        get
        {
            if (Size * Size > BigInteger.Pow(Q, N) || Alphabet is not { } symbols)
            {
                return false;
            }

            // The first few words mostly settle it, however many there are.
            int[][] few = [.. All.Take(WordsAtATime).Select(word => word.ToArray())];
            return few.All(word => few.All(other => symbols.Dot(word, other) == 0)) && AsLinear() is { IsSelfOrthogonal: true };
        }
    }

    private GaloisField? Alphabet =>
        Field ?? (Q <= GaloisField.MaxOrder && NumberTheory.AsPrimePower(Q) is not null ? GaloisField.Of(Q) : null);

    protected override Distance Stated => stated();

    protected override IEnumerable<int[]> All => words;

    public static ListedWords Of(Code code, WorkLimit limit) => code switch
    {
        RingCode ring => new RingWords(ring.Span, isImage: false, () => code.Distance, limit),
        GrayImage image => new RingWords(image.Span, isImage: true, () => code.Distance, limit),
        CheckDigitCode digits => new CheckDigitWords(digits, limit),
        _ => new ListedWords(code.N, code.AlphabetSize, code.WordCount, WordsOf(code), () => code.Distance, limit)
        {
            Field = (code as ConvolutionalCode)?.Design.Generators.Field,
        },
    };

    /// <summary>Every word of a code. The array may be reused.</summary>
    public static IEnumerable<int[]> WordsOf(Code code) => code.ListedWords ?? Encoded(code);

    public static ListedWords Of(int[][] words, int q, WorkLimit limit) =>
        q >= 2 && words.Length >= 2
        && words.All(word => word.Length == words[0].Length && !word.AsSpan().ContainsAnyExceptInRange(0, q - 1))
        && words.DistinctBy(word => string.Join(' ', word)).Count() == words.Length
            ? new(words[0].Length, q, words.Length, words, () => new(1, IsExact: false), limit)
            : throw new InputException($"a code is two or more different words of one length, with symbols from 0 to {q - 1}");

    /// <summary>The same words as a linear code, if they are one: if their span has no more words than they are.</summary>
    public LinearWords? AsLinear()
    {
        var dimension = (int)Math.Round(BigInteger.Log(Size, Q));
        if (Alphabet is not { } symbols || BigInteger.Pow(Q, dimension) != Size)
        {
            return null;
        }

        int[][] basis = [];
        foreach (var some in Walk(new("span of the words", Limit)).Select(word => word.ToArray()).Chunk(WordsAtATime))
        {
            basis = [.. Matrix.FromRows(symbols, basis.Concat(some)).IndependentRows().Rows];
            if (basis.Length > dimension)
            {
                return null;
            }
        }

        return new(new LinearCode(Matrix.FromRows(symbols, basis)), Limit);
    }

    protected override Bracket FindDistance() =>
        (Stated.IsExact ? Stated.Value : Meter.Within(() => Distances)?.Weights.ElementAt(1)) is { } d
            ? Bracket.Exactly(d)
            : new(Stated.Value, N + 1 - (int)Math.Ceiling(BigInteger.Log(Size, Q) - 1e-6));

    protected override CosetTable MakeCosets() => CosetTable.Of(this);

    private static IEnumerable<int[]> Encoded(Code code)
    {
        var message = new int[code.K];
        for (var carried = 0; carried < code.K;)
        {
            yield return code.Encode(message);
            for (carried = 0; carried < code.K && ++message[carried] == code.AlphabetSize; carried++)
            {
                message[carried] = 0;
            }
        }
    }

    private Distribution CountPairs()
    {
        var (table, counts) = (new PackedWords(N, Q), new long[N + 1]);
        var each = (double)Size * table.Stride;
        var meter = new Meter("distance distribution", Limit).Plan(each * (double)Size).Fit(each, 1 << 27, "numbers");
        table.AddRange(Walk(new("codewords", Limit)));
        meter.Share(Enumerable.Range(0, table.Count).Chunk(1 + (int)(Meter.Slice / each)), job =>
        {
            table.Tally(job.Select(table.WordAt), counts);
            meter.Spend(each * job.Length);
        });
        return Distribution.Of(counts, table.Count);
    }
}
