using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Linear;

/// <summary>Finds the minimum distance of a linear code by plain enumeration.</summary>
internal static class MinimumDistance
{
    private const int MaxCodewords = 1 << 22;
    private const int MaxErrors = 1 << 19;

    /// <summary>The exact distance of a small code, and a lower bound for any other.</summary>
    public static Distance Of(LinearBlockCode code) => BigInteger.Pow(code.AlphabetSize, code.K) <= MaxCodewords
        ? new(Enumeration.Codewords(code.GeneratorMatrix).Skip(1).Min(word => word.Length - word.AsSpan().Count(0)), IsExact: true)
        : ByCollision(code.CheckMatrix);

    /// <summary>Two errors with one syndrome differ by a codeword, and the lightest such pair gives the distance.</summary>
    private static Distance ByCollision(Matrix check)
    {
        var weights = new Dictionary<BigInteger, int> { [0] = 0 };
        int[] positions = [.. Enumerable.Range(0, check.ColumnCount)];
        for (var weight = 1; ; weight++)
        {
            if (NumberTheory.SphereVolume(check.ColumnCount, weight, check.Field.Order) > MaxErrors)
            {
                return new((2 * weight) - 1, IsExact: false);
            }

            var hasCollided = false;
            foreach (var syndrome in Enumeration.Errors(check, weight, positions).Select(error => Enumeration.Pack(error.Syndrome, check.Field)))
            {
                hasCollided |= !weights.TryAdd(syndrome, weight);
                if (weights[syndrome] < weight)
                {
                    return new((2 * weight) - 1, IsExact: true);
                }
            }

            if (hasCollided)
            {
                return new(2 * weight, IsExact: true);
            }
        }
    }
}
