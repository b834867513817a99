using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.ReedSolomon;

/// <summary>A Reed-Solomon codeword c and one more symbol, the value of c at the next root, as in ITU-T J.83 Annex B.</summary>
public sealed class ExtendedReedSolomonCode : LinearBlockCode
{
    private readonly ConsecutiveRoots allRoots;

    /// <summary>Extends a code that is not interleaved, punctured or masked, and is in the polynomial basis.</summary>
    public ExtendedReedSolomonCode(ReedSolomonCode inner)
    {
        Inner = inner.IsPlain ? inner : throw new InputException("only a plain Reed-Solomon code can be extended");
        allRoots = inner.Roots with { Count = inner.ParityCount + 1 };
    }

    /// <summary>The code without the last symbol.</summary>
    public ReedSolomonCode Inner { get; }

    /// <inheritdoc/>
    public override GaloisField SymbolField => Inner.Field;

    /// <inheritdoc/>
    public override string Spec => $"rs-extended:{N},{K},{Inner.RootArguments}";

    /// <inheritdoc/>
    public override int N => Inner.N + 1;

    /// <inheritdoc/>
    public override int K => Inner.K;

    /// <inheritdoc/>
    public override Distance Distance => new(N - K + 1, IsExact: true);

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts =>
        [.. Inner.Facts, new("last_symbol", $"c(alpha^{SymbolField.Log(allRoots[Inner.ParityCount])})")];

    internal override int BoundedDistanceWords => 1;

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message) => Extend(Inner.Encode(message));

    /// <inheritdoc/>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        int[] erased = [.. erasures], innerErased = [.. erased.Where(position => position < Inner.N)];
        var syndromes = allRoots.Syndromes(received[..^1]);
        syndromes[^1] = SymbolField.Subtract(syndromes[^1], received[^1]);

        // If the last symbol is right it gives one more syndrome. If it is not, the inner code has enough without it.
        foreach (var roots in new[] { allRoots, Inner.Roots })
        {
            int[] word = [.. received[..^1]];
            if (roots.Subtract(word, roots.FindErrors(syndromes[..roots.Count], word.Length, innerErased))
                && DecodeResult.Success(received, Extend(word), word[..K]) is var result
                && (2 * result.Positions.Except(erased).Count()) + erased.Length < Distance.Value)
            {
                return result;
            }
        }

        return DecodeResult.Failure(received, [.. received[..K]]);
    }

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures) =>
        base.DirectedWords(random, withErasures).Concat(ReedSolomonWords.For(this, allRoots, random, withErasures));

    private int[] Extend(int[] word) =>
        [.. word, new Polynomial(SymbolField, Enumerable.Reverse(word)).Evaluate(allRoots[Inner.ParityCount])];
}
