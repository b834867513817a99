using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Cores;
using HwCodec.Verification.ErrorRates;

namespace HwCodec.Verification.Datasheets;

/// <summary>What becomes of frames whose symbols are each wrong with probability p. It takes no search.</summary>
internal sealed class ErrorOutlook
{
    private const double Floor = 1e-15;
    private const int LeastExponent = -7;
    private const int Samples = 24;
    private const int MostRows = 8;

    private readonly Code code;
    private readonly Reach? reach;
    private readonly PlotAxis across;
    private readonly Dictionary<double, (double Lost, double Miscorrected)> known = [];

    public ErrorOutlook(Codec codec)
    {
        (code, reach) = (codec.Code, Curve.Of("", codec, codec.Options).Reach);
        Trials = IsExact ? [] : EngineTrial.Sweep(code);
        var noisiest = Trials.Select(trial => trial.P).Append(2.0 * (Errors + 1) / Length).Max();
        var top = (int)Math.Min(0, Math.Ceiling(Math.Log10(noisiest)));
        var least = top - 2;
        while (least > Math.Min(LeastExponent, top - 4) && At(Math.Pow(10, least)).Lost > Floor)
        {
            least--;
        }

        across = new(least, top, IsLogarithmic: true, From: 70, To: 660);
    }

    /// <summary>Whether a frame comes out right exactly when none of its words has more than <see cref="Errors"/>.</summary>
    public bool IsExact => reach is not null;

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
        var up = new PlotAxis(Math.Log10(Floor), 0, IsLogarithmic: true, From: 330, To: 14);
        var drawing = new Drawing("Frame error rate against symbol error rate", 690, 400);
        foreach (var tick in across.Ticks())
        {
            drawing.Draw($"M{tick.At} {up.From}V{up.To}", tick.Label is null ? "#f3f3f3" : Drawing.Grid);
        }

        foreach (var tick in across.Ticks().Where(tick => tick.Label is not null))
        {
            drawing.Write(tick.At, up.From + 18, Text(tick), "middle");
        }

        foreach (var exponent in Enumerable.Range(0, 6).Select(step => -3 * step))
        {
            var y = up.Place(Math.Pow(10, exponent));
            drawing.Draw($"M{across.From} {y}H{across.To}", Drawing.Grid);
            drawing.Write(across.From - 8, Math.Round(y + 4), exponent == 0 ? "1" : $"1e{exponent}", "end");
        }

        drawing.Draw($"M{across.From} {up.From}H{across.To}V{up.To}H{across.From}z", Drawing.Faint);
        drawing.Write((across.From + across.To) / 2, up.From + 38, "probability that a symbol is wrong", "middle");
        var bare = new LogChances(code.K);
        Trace(0, IsExact ? "frame lost" : "frame lost, at most", Drawing.Blue, false, p => At(p).Lost);
        if (IsExact)
        {
            Trace(1, "miscorrected, at most", Drawing.Orange, true, p => At(p).Miscorrected);
        }
        else if (Trials is not [])
        {
            var dots = Trials.Where(trial => trial.Lost > 0)
                .Select(trial => (X: across.Place(trial.P), Y: up.Place((double)trial.Lost / trial.Frames)))
                .Append((X: across.From + 224, Y: 388));
            drawing.Draw(string.Concat(dots.Select(dot => $"M{dot.X} {dot.Y}m-4 0l4-4 4 4-4 4z")), "none", Drawing.Orange);
            drawing.Write(across.From + 236, 392, "frame lost, as tried");
        }

        Trace(2, "message with no code", Drawing.Faint, false, p => 1 - Math.Exp(bare.Exactly(0, code.K, p)));
        return drawing;

        void Trace(int index, string name, string colour, bool isDashed, Func<double, double> rate)
        {
            var points = across.Samples(Samples).Select(p => Math.Min(p, 0.5)).Distinct()
                .Select(p => (X: across.Place(p), Y: up.Place(rate(p)))).ToList();
            var first = points.FindIndex(point => point.Y <= up.From);
            if (first > 0)
            {
                // The line starts where it crosses the floor.
                var (below, above) = (points[first - 1], points[first]);
                var share = (up.From - above.Y) / (below.Y - above.Y);
                points[--first] = (Math.Round(above.X + ((below.X - above.X) * share), 1), up.From);
            }

            var (x, line) = (across.From + (200 * index), first < 0 ? [] : points[first..]);
            drawing.Draw($"M{x} 388h28{string.Concat(line.Select((point, at) => $"{(at == 0 ? 'M' : 'L')}{point.X} {point.Y}"))}",
                colour, isDashed: isDashed);
            drawing.Write(x + 36, 392, name);
        }
    }

    private static string Text(double chance) => chance <= 1e-300 ? "under 1e-300" : chance > 0.995 ? "1" : $"{chance:0.0e+0}";

    private static string Text(Tick tick) => tick.Exponent is { } exponent ? $"1e{exponent.Replace('−', '-')}" : "1";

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
