using System.Numerics;

namespace HwCodec.Algebra;

/// <summary>The Krawtchouk polynomials of words of n symbols, each one of q.</summary>
public static class Krawtchouk
{
    /// <summary>K_0(x) to K_n(x), each computed when it is asked for.</summary>
    public static IEnumerable<BigInteger> At(int x, int n, int q)
    {
        BigInteger before = 0, value = 1;
        for (long k = 0; k <= n; k++)
        {
            yield return value;
            var next = (value * (((n - k) * (q - 1)) + k - ((long)q * x))) - (before * ((q - 1) * (n - k + 1)));
            (before, value) = (value, next / (k + 1));
        }
    }

    /// <summary>The sum of counts[i] · K_k(i) for each k from 0 to n, where there are n + 1 counts.</summary>
    public static IEnumerable<BigInteger> Transform(IReadOnlyList<BigInteger> counts, int q)
    {
        var terms = counts.Index().Where(term => !term.Item.IsZero)
            .Select(term => (Count: term.Item, Values: At(term.Index, counts.Count - 1, q).GetEnumerator())).ToList();
        for (var k = 0; k < counts.Count; k++)
        {
            terms.ForEach(term => term.Values.MoveNext());
            yield return terms.Aggregate(BigInteger.Zero, (sum, term) => sum + (term.Count * term.Values.Current));
        }
    }
}
