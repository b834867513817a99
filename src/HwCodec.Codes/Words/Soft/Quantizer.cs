namespace HwCodec.Codes.Words.Soft;

/// <summary>Turns log-likelihood ratios, where positive means 0, into a decoder's levels, where 0 is the surest 0.</summary>
/// <param name="bits">Bits in a level.</param>
/// <param name="scale">Levels for each unit; null to fit each word to the levels.</param>
internal sealed class Quantizer(int bits, double? scale)
{
    private const int MostSamples = 8192;

    private readonly int half = 1 << (bits - 1);

    /// <summary>
    /// Where the levels end, in medians of the magnitudes. Few levels are best spent near 0. With many, clipping costs more.
    /// </summary>
    private double Range => bits <= 3 ? 1.5 : Math.Min(3, bits / 2.0);

    /// <summary>Steps are equal, and none lies at 0. An LLR of 0, and an erased one (NaN), gives the least sure 0.</summary>
    public int[] Levels(float[] llrs)
    {
        var levelsPerUnit = scale ?? half / (Range * MedianMagnitude(llrs));
        return Array.ConvertAll(llrs, llr =>
        {
            var steps = float.IsNaN(llr) ? 0 : (int)Math.Min(half - 1, Math.Abs(llr) * levelsPerUnit);
            return llr < 0 ? half + steps : half - 1 - steps;
        });
    }

    /// <summary>Unlike the mean, it is not moved by the huge values that mark known bits. Zeros mark bits not sent.</summary>
    private static double MedianMagnitude(float[] llrs)
    {
        float[] magnitudes = [.. llrs.Where(llr => float.IsFinite(llr) && llr != 0).Select(Math.Abs)];
        var stride = (magnitudes.Length / MostSamples) | 1;
        float[] sample = [.. magnitudes.Where((_, index) => index % stride == 0)];
        Array.Sort(sample);
        return sample is [] ? 1 : sample[sample.Length / 2];
    }
}
