using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Alternant;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.ReedMuller;

/// <summary>The values of the polynomials in m variables of degree up to r. At position j, variable i is digit i of j.</summary>
internal sealed class GeneralizedReedMullerCode(GaloisField symbols, int r, int m)
    : DesignedCode(Generator(symbols, r, m), $"grm:r={r},m={m}{LinearCatalog.FieldKeys(symbols)}")
{
    public override Distance Designed =>
        new((AlphabetSize - (r % (AlphabetSize - 1))) * Count(symbols, m - 1 - (r / (AlphabetSize - 1))), IsExact: true);

    /// <summary>The checks of an extended BCH code that holds this one and has the same distance.</summary>
    private AlternantChecks Checks => field ??= Supercode(GaloisField.Of(N).Over(symbols));

    /// <summary>The generator of the cyclic code that is left when the words with no constant term lose position 0.</summary>
    public static Polynomial CyclicGenerator(GaloisField symbols, int r, int m)
    {
        var large = GaloisField.Of(Count(symbols, m));
        var zeros = Enumerable.Range(0, large.Order - 1).Where(j => Digits(symbols, j, m).Sum() < (m * (symbols.Order - 1)) - r);
        return large.Over(symbols).Restrict(Polynomial.FromRoots(large, zeros.Select(j => large.Exp(j))));
    }

    protected override IEnumerable<int[]> Guesses(MarkedWord word) =>
        Checks.Decode(word.Filled, word.Erasures) is { } guess ? [guess] : [];

    private static int Count(GaloisField symbols, int m) => (int)BigInteger.Pow(symbols.Order, m);

    private static int[] Digits(GaloisField symbols, int number, int m) => Polynomial.FromDigits(symbols, number).ToArray(m);

    private static Matrix Generator(GaloisField symbols, int r, int m)
    {
        int[][] tuples = [.. Enumerable.Range(0, Count(symbols, m)).Select(j => Digits(symbols, j, m))];
        var rows = tuples.Where(exponents => exponents.Sum() <= r).Select(exponents =>
            tuples.Select(point => point.Zip(exponents, (x, e) => symbols.Power(x, e)).Aggregate(symbols.Multiply)));
        return Matrix.FromRows(symbols, rows).RowReduce().Echelon;
    }

    private AlternantChecks Supercode(FieldExtension fields) => new(
        fields,
        [.. Enumerable.Range(0, N).Select(j => fields.FromCoordinates(Digits(symbols, j, m)))],
        [.. Enumerable.Repeat(1, N)],
        Designed.Value - 1);
}
