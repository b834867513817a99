using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Cores;
using HwCodec.Verification.ErrorRates;

namespace HwCodec.Verification.Datasheets;

/// <summary>What becomes of frames whose symbols are each wrong with probability p. It takes no search.</summary>
internal sealed class ErrorOutlook
{
    private const int FloorExponent = -15;
    private const int LeastExponent = -7;
    private const int MostRows = 8;

    private readonly Code code;
    private readonly Reach? reach;
    private readonly PlotAxis across;
    private readonly Dictionary<double, (double Lost, double Miscorrected)> known = [];

    public ErrorOutlook(Codec codec)
    {
        (code, reach) = (codec.Code, Curve.Of("", codec, codec.Options).Reach);
        Unflagged = codec.Capability.Kind == DecoderKind.Detects ? "undetected" : "miscorrected";
        Trials = IsExact ? [] : EngineTrial.Sweep(code);
        var noisiest = Trials.Select(trial => trial.P).Append(2.0 * (Errors + 1) / Length).Max();
        var top = (int)Math.Min(0, Math.Ceiling(Math.Log10(noisiest)));
        var least = top - 2;
        while (least > Math.Min(LeastExponent, top - 4) && At(Math.Pow(10, least)).Lost > Math.Pow(10, FloorExponent))
        {
            least--;
        }

        across = new(least, top, IsLogarithmic: true, RateChart.Left, RateChart.Right);
    }

    /// <summary>Whether a frame comes out right exactly when none of its words has more than <see cref="Errors"/>.</summary>
    public bool IsExact => reach is not null;

    /// <summary>False where no error is sure to be corrected, so that the bound would be worse than no code.</summary>
    public bool HasFormula => IsExact || Errors > 0;

    /// <summary>The word for a wrong frame that the decoder calls good.</summary>
    public string Unflagged { get; }

    /// <summary>Measured points, where the formula is only a bound.</summary>
    public IReadOnlyList<EngineTrial> Trials { get; }

    public int Errors => reach?.Errors ?? code.T;

    public int Words => reach?.Words ?? 1;

    /// <summary>The share of all frames that the decoder calls good: those within its reach of a codeword.</summary>
    public string RandomAccepted
    {
        get
        {
            var (logs, q) = (new LogChances(Length), code.AlphabetSize);
            double[] shells =
                [.. Enumerable.Range(0, Errors + 1).Select(i => logs.Binomial(Length, i) + LogChances.Power(q - 1, i))];
            var largest = shells.Max();
            var sphere = largest + Math.Log(shells.Sum(shell => Math.Exp(shell - largest)));
            return Text(Math.Exp((Words * sphere) + BigInteger.Log(code.WordCount) - (code.N * Math.Log(q))));
        }
    }

    public IEnumerable<Row> Rows
    {
        get
        {
            var decades = (int)(across.Most - across.Least);
            int[] digits = 2 * decades <= MostRows ? [3, 1] : [1];
            return from decade in Enumerable.Range(1, decades)
                   from digit in digits
                   let p = digit * Math.Pow(10, across.Most - decade)
                   select new Row($"{p:0e+0}", Text(At(p).Lost), Text(At(p).Miscorrected));
        }
    }

    private int Length => code.N / Words;

    public Drawing Plot()
    {
        var chart = new RateChart(
            "Frame error rate against symbol error rate", across, "probability that a symbol is wrong", FloorExponent);
        if (HasFormula)
        {
            chart.Formula(IsExact ? "frame lost" : "frame lost, at most", Drawing.Blue, p => At(p).Lost);
        }

        if (IsExact)
        {
            chart.Formula($"{Unflagged}, at most", Drawing.Orange, p => At(p).Miscorrected, isDashed: true);
        }
        else if (Trials is not [])
        {
            chart.Measured("frame lost, as tried", Drawing.Orange, Trials.Select(trial => (trial.P, trial.LostShare)));
        }

        var bare = new LogChances(code.K);
        chart.Formula("message with no code", Drawing.Faint, p => 1 - Math.Exp(bare.Exactly(0, code.K, p)));
        return chart.Drawing;
    }

    private static string Text(double chance) => chance <= 1e-300 ? "under 1e-300" : chance > 0.995 ? "1" : $"{chance:0.0e+0}";

    private (double Lost, double Miscorrected) At(double p)
    {
        if (!known.TryGetValue(p, out var chances))
        {
            // A decoder that looks further than its guarantee may call any lost frame good.
            var distance = IsExact ? code.Distance.Value : Length + 1;
            var (_, lost, wrong) = new SymmetricErrors(Length, code.AlphabetSize, p).Of(null, distance, Errors, Words);
            known[p] = chances = (lost.GetValueOrDefault().Value, (IsExact ? wrong : lost).GetValueOrDefault().Value);
        }

        return chances;
    }

    internal sealed record Row(string P, string Lost, string Miscorrected);
}
