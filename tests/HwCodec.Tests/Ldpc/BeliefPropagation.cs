using HwCodec.Codes.Ldpc;

namespace HwCodec.Tests.Ldpc;

/// <summary>The ideal that min-sum is held against: layered sum-product in floating point, on unquantised input.</summary>
internal static class BeliefPropagation
{
    /// <summary>The all-zero codeword as BPSK in Gaussian noise, as log-likelihood ratios.</summary>
    public static double[] NoisyZeros(LdpcCode code, double ebN0, Random random)
    {
        var variance = code.N / (2 * code.K * Math.Pow(10, ebN0 / 10));
        return [.. Enumerable.Range(0, code.N).Select(_ => 2 * (1 + (Math.Sqrt(variance) * Gaussian())) / variance)];

        double Gaussian() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
    }

    /// <summary>
    /// Whether it reaches the zero word within the code's number of iterations. Stopping there can only favour it.
    /// </summary>
    public static bool FindsZeros(LdpcCode code, double[] ratios)
    {
        var (beliefs, checks) = (ratios.ToArray(), code.Checks.BitsOf);
        var messages = Array.ConvertAll(checks, bits => new double[bits.Length]);
        var halves = new double[checks.Max(bits => bits.Length)];
        for (var iteration = 0; iteration < code.Rule.Iterations && beliefs.Any(belief => belief <= 0); iteration++)
        {
            foreach (var (bits, sent) in checks.Zip(messages))
            {
                var product = 1.0;
                for (var at = 0; at < bits.Length; at++)
                {
                    product *= halves[at] = Math.Tanh((beliefs[bits[at]] -= sent[at]) / 2);
                }

                for (var at = 0; at < bits.Length; at++)
                {
                    beliefs[bits[at]] += sent[at] = 2 * Math.Atanh(Math.Clamp(product / halves[at], -1 + 1e-15, 1 - 1e-15));
                }
            }
        }

        return beliefs.All(belief => belief > 0);
    }

    public static double FrameErrorRate(LdpcCode code, double ebN0, int frames)
    {
        var random = new Random(1);
        return Enumerable.Range(0, frames).Average(_ => FindsZeros(code, NoisyZeros(code, ebN0, random)) ? 0 : 1);
    }
}
