namespace HwCodec.Verification.ErrorRates;

/// <summary>
/// Hands the blocks of a point to threads, and adds their counts up in the order of the blocks. So the stop rule sees
/// the same sums however many threads there are; what was simulated past the stop is dropped.
/// </summary>
internal sealed class PointTally(Results run, Point start)
{
    private readonly Lock gate = new();
    private readonly Dictionary<long, Counts> early = [];
    private readonly int blockFrames = run.Curves[start.Curve].BlockFrames;

    private Point point = start;
    private FailedBlock[] others = [];
    private long handedOut = start.Counts.Frames;
    private long laneCycles;
    private volatile bool isClosed;

    public bool IsClosed => isClosed;

    public (Point Point, long LaneCycles) SoFar
    {
        get
        {
            lock (gate)
            {
                return (point, laneCycles);
            }
        }
    }

    public void Close() => isClosed = true;

    /// <summary>Takes note of what other shards have found.</summary>
    public void Learn(IEnumerable<FailedBlock> found)
    {
        lock (gate)
        {
            others = [.. found];
            CloseIfFinished();
        }
    }

    public Block? Take()
    {
        lock (gate)
        {
            var first = run.NextFrame(point, handedOut);
            if (isClosed || first >= run.Stop.Frames)
            {
                return null;
            }

            var end = Math.Min(run.Stop.Frames, ((first / blockFrames) + 1) * blockFrames);
            handedOut += end - first;
            return new(first, end);
        }
    }

    public void Add(Block block, Counts counts, long cycles)
    {
        lock (gate)
        {
            laneCycles += cycles;
            early.Add(block.First, counts);
            while (!isClosed && run.NextFrame(point, point.Counts.Frames) is var first && early.Remove(first, out var next))
            {
                var isKept = run.KeepsFailedBlocks && next.FrameErrors > 0;
                point = point with
                {
                    Counts = point.Counts + next,
                    FailedBlocks = isKept ? point.FailedBlocks.Add(new(first / blockFrames, next)) : point.FailedBlocks,
                };
                CloseIfFinished();
            }
        }
    }

    private void CloseIfFinished()
    {
        if (run.IsFinished(point, others))
        {
            Close();
        }
    }
}
