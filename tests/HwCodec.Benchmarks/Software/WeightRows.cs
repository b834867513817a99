using System.Globalization;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Linear;
using HwCodec.Tests.Support;

namespace HwCodec.Benchmarks.Software;

internal static class WeightRows
{
    private const int Rounds = 3;

    /// <summary>Both start from the matrix each time. GUAVA has one thread, and its time is processor time.</summary>
    public static IEnumerable<Row> BesideGuava(Bench bench)
    {
        var random = new Random(1);
        var generator = new Matrix(GaloisField.Of(2), 28, 64, (_, _) => random.Next(2));
        Distribution Count(int threads) =>
            new CodeAnalysis(new LinearCode(generator), WorkLimit.Default with { Threads = threads }).Weights();

        var lines = Guava.Run(Enumerable.Repeat(
            $"""
            c := {Guava.CodeOf(generator)};; start := Runtime();; w := WeightDistribution(c);;
            Print(Runtime() - start, "\n", JoinStringsWithSeparator(List(w, String), " "), "\n");
            """,
            Rounds));
        if (lines[1] != string.Join(' ', Count(1).Numerators))
        {
            throw new InvalidDataException("GUAVA counts other weights");
        }

        var theirs = lines.Chunk(2).Min(round => double.Parse(round[0], CultureInfo.InvariantCulture)) / 1000;
        var alone = 1 / Bench.Rate(() => (long)Count(1)[0].Numerator);
        var together = Enumerable.Range(0, 3 * Rounds).Min(_ => Bench.WallSeconds(() => Count(Environment.ProcessorCount)));
        yield return new("weights of a [64,28] code, one thread, s", alone, "GUAVA", theirs, Must: 10, Aim: 40) { IsTime = true };
        yield return new(
            "weights of a [64,28] code, all threads, s", together, "GUAVA", theirs, Must: 10, Aim: 40)
        { IsTime = true };
    }
}
