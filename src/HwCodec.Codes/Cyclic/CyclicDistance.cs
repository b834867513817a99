using System.Numerics;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Cyclic;

/// <summary>Picks the quickest way to the minimum distance of a cyclic code.</summary>
internal static class CyclicDistance
{
    private const int FewMessageBits = 20;

    public static Distance Of(CyclicCode code)
    {
        var (design, isBinary) = (code.Design, code.AlphabetSize == 2);
        var found = new Distance(Math.Max(2, design.LeastDistance), IsExact: false);
        if (isBinary && code.K > FewMessageBits && design.Degree <= LightestMultiple.MaxDegree)
        {
            var taps = (UInt128)(design.Generator.ToDigits() - (BigInteger.One << design.Degree));
            found = Better(found, LightestMultiple.Find(design.Degree, taps, code.N));
        }

        // A matrix is no help with a long binary code, and a very long code has none.
        var isWorthTrying = !(isBinary && code.K > 2 * design.Degree && code.K > FewMessageBits)
            && (long)code.N * code.N <= LinearBlockCode.MaxMatrixEntries;
        return found.IsExact || !isWorthTrying ? found : Better(found, MinimumDistance.Of(code));
    }

    private static Distance Better(Distance known, Distance found) => found.IsExact || found.Value > known.Value ? found : known;
}
