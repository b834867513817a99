namespace HwCodec.Benchmarks.Software;

internal static class EngineRows
{
    public static IEnumerable<Row> Decode(Bench bench)
    {
        var work = bench.Work;
        int[][] words = [.. work.Received.Select(symbol => (int)symbol).Chunk(Workload.N)];
        var rate = Bench.Rate(() => words.Count(word => work.Code.Decode(word).Corrected == Workload.Errors));
        work.Check(
            "the math engine", [.. words.SelectMany(word => work.Code.Decode(word).Message).Select(symbol => (byte)symbol)]);
        yield return new("math engine, frames/s", rate, "libfec", bench.LibfecFramesPerSecond(), Must: 3, Aim: 10);
    }
}
