using HwCodec.Codes.Analysis;
using HwCodec.Codes.Analysis.Searches;

namespace HwCodec.Codes.Linear;

/// <summary>The distance that a code states when its construction gives none. It is the same on every machine.</summary>
internal static class MinimumDistance
{
    /// <summary>
    /// The exact distance if a quick search finds it, and otherwise a lower bound of at least <paramref name="known"/>.
    /// </summary>
    public static Distance Of(LinearBlockCode code, int known = 1)
    {
        var found = DistanceSearch.Run(new(code, WorkLimit.Quick), known);
        return new(found.Lower, found.IsExact);
    }
}
