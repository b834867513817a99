using System.Numerics;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Cyclic;

/// <summary>Picks the quickest way to the minimum distance of a cyclic code.</summary>
internal static class CyclicDistance
{
    private const int FewMessageBits = 20;

    public static Distance Of(CyclicCode code)
    {
        var design = code.Design;
        var known = new Distance(Math.Max(2, design.LeastDistance), IsExact: false);
        var mayMeet = code.AlphabetSize == 2 && design.Degree <= LightestMultiple.MaxDegree;
        Distance Search(Distance soFar) => soFar.IsExact ? soFar : MinimumDistance.Of(code, soFar.Value);
        Distance Meet(Distance soFar) => soFar.IsExact || !mayMeet ? soFar : Better(soFar, LightestMultiple.Find(
            design.Degree, (UInt128)(design.Generator.ToDigits() - (BigInteger.One << design.Degree)), code.N));

        // Meeting in the middle suits a long binary code, whose distance is small.
        return code.K > 2 * design.Degree && code.K > FewMessageBits ? Search(Meet(known)) : Meet(Search(known));
    }

    private static Distance Better(Distance known, Distance found) => found.IsExact || found.Value > known.Value ? found : known;
}
