using HwCodec.Codes;

namespace HwCodec.Verification.Channels;

/// <summary>A channel without memory, given by the probability of each output symbol for each input symbol.</summary>
public sealed class DiscreteChannel
{
    private const double Tolerance = 1e-9;
    private const int MostRounds = 1_000_000;

    private readonly double[][] transitions;

    /// <summary>Makes the channel from a row for each input, with a probability for each output.</summary>
    /// <exception cref="InputException">The rows differ in length, or one does not add up to 1.</exception>
    public DiscreteChannel(IEnumerable<IEnumerable<double>> rows)
    {
        transitions = [.. rows.Select(row => row.ToArray())];
        bool IsSound(double[] row) =>
            row.Length == transitions[0].Length && row.All(p => p >= 0) && Math.Abs(row.Sum() - 1) < Tolerance;
        if (transitions is [] || !transitions.All(IsSound))
        {
            throw new InputException("a channel has rows of equal length, each of probabilities that add up to 1");
        }
    }

    /// <summary>
    /// The highest reliable rate when a symbol is wrong with probability p, and then any other of q values alike.
    /// </summary>
    public static double SymmetricCapacity(double p, int q = 2) => Math.Max(0, new SymmetricChannel(p, q).Capacity!.Value);

    /// <summary>The highest reliable rate when a symbol is erased with probability p.</summary>
    public static double ErasureCapacity(double p) => 1 - p;

    /// <summary>
    /// Bounds on the capacity in bits a symbol, by the iteration of Blahut and Arimoto. They end about 1e-9 apart.
    /// </summary>
    public (double Lower, double Upper) Capacity()
    {
        double[] inputs = [.. transitions.Select(_ => 1.0 / transitions.Length)];
        for (var round = 1; ; round++)
        {
            double[] outputs = [.. transitions[0].Select((_, y) => inputs.Select((share, x) => share * transitions[x][y]).Sum())];
            double[] gains =
                [.. transitions.Select(row => row.Select((p, y) => p > 0 ? p * Math.Log2(p / outputs[y]) : 0).Sum())];
            double[] weights = [.. inputs.Zip(gains, (share, gain) => share * Math.Pow(2, gain))];
            var (total, upper) = (weights.Sum(), gains.Max());
            if (upper - Math.Log2(total) < Tolerance || round == MostRounds)
            {
                return (Math.Log2(total), upper);
            }

            inputs = [.. weights.Select(weight => weight / total)];
        }
    }

    /// <summary>The probability of receiving one word when another of that length is sent.</summary>
    public double Likelihood(IEnumerable<int> sent, IEnumerable<int> received) =>
        sent.Zip(received, (x, y) => transitions[x][y]).Aggregate(1.0, (product, p) => product * p);

    /// <summary>The first of the codewords that makes the received word most likely.</summary>
    public int[] MostLikely(IEnumerable<int[]> codewords, IReadOnlyList<int> received) =>
        codewords.MaxBy(word => word.Zip(received, (x, y) => Math.Log(transitions[x][y])).Sum())
        ?? throw new InputException("there is no codeword to choose");
}
