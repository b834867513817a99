namespace HwCodec.Cores.Chains;

/// <summary>
/// The timing of stages in series, for frames that arrive as fast as they are taken. A slow stage stops those before it,
/// gaps and all, so there is no formula: this plays the handshakes through, from the figures that each core states.
/// </summary>
/// <param name="Latency">Cycles from the first beat into the first stage to the first beat out of the last.</param>
/// <param name="Period">The longest time between two frames.</param>
/// <param name="MostInside">The most frames that have gone in whole and not yet come out whole.</param>
internal sealed record ChainSchedule(int Latency, int Period, int MostInside)
{
    // The first frames find every buffer empty, and short ones take a few to fill them.
    private const int FewestFrames = 4;
    private const int FewestCycles = 1000;

    private interface IPart
    {
        bool Offers { get; }

        /// <summary>Plays one cycle, and says whether the part takes a beat in it.</summary>
        bool Tick(bool isOffered, bool isTaken);
    }

    public static ChainSchedule Of(IReadOnlyList<StageCore> stages)
    {
        List<IPart> parts = [new Pipeline(stages[0])];
        foreach (var (before, stage) in stages.Zip(stages.Skip(1)))
        {
            var (from, to) = (before.Core.Output.Width, stage.Core.Input.Width);
            parts.AddRange(from == to ? [new Pipeline(stage)] : [new Adapter(from, to), new Pipeline(stage)]);
        }

        var (frameIn, frameOut) = (stages[0].BeatsIn * stages[0].Stage.Words, stages[^1].BeatsOut * stages[^1].Stage.Words);
        var (beatsIn, beatsOut, mostInside) = (0L, 0L, 0);
        List<int> starts = [];
        for (var cycle = 0; starts.Count < FewestFrames || cycle < starts[0] + FewestCycles; cycle++)
        {
            var moves = parts[^1].Offers;
            if (moves && beatsOut++ % frameOut == 0)
            {
                starts.Add(cycle);
            }

            for (var part = parts.Count - 1; part >= 0; part--)
            {
                moves = parts[part].Tick(part == 0 || parts[part - 1].Offers, moves);
            }

            beatsIn += moves ? 1 : 0;
            mostInside = Math.Max(mostInside, (int)((beatsIn / frameIn) - (beatsOut / frameOut)));
        }

        return new(starts[0], starts.Zip(starts.Skip(1), (earlier, later) => later - earlier).Max(), mostInside);
    }

    /// <summary>A <see cref="WidthAdapter"/>.</summary>
    private sealed class Adapter(int from, int to) : IPart
    {
        private int bits;

        public bool Offers => bits >= to;

        public bool Tick(bool isOffered, bool isTaken)
        {
            bits -= isTaken ? to : 0;
            var takes = isOffered && !Offers;
            bits += takes ? from : 0;
            return takes;
        }
    }

    /// <summary>A core with a fixed schedule and a skid buffer. Its own time stands still while its output is blocked.</summary>
    private sealed class Pipeline(StageCore stage) : IPart
    {
        private readonly (int In, int Out, int Lead) beats = (stage.BeatsIn, stage.BeatsOut, stage.Lead);
        private readonly Queue<int> due = [];
        private bool advances = true;
        private bool hasSpare;
        private int now;
        private int place;

        public bool Offers { get; private set; }

        public bool Tick(bool isOffered, bool isTaken)
        {
            var (takes, waiting) = (advances && isOffered && place < beats.In, hasSpare);
            if (takes)
            {
                Release();
            }

            if (advances)
            {
                place = (place + (takes || place >= beats.In ? 1 : 0)) % stage.Core.CyclesPerFrame;
                waiting |= due.TryPeek(out var next) && next <= now && due.TryDequeue(out _);
                now++;
            }

            advances = !Offers || isTaken;
            (hasSpare, Offers) = (waiting && !advances, waiting || !advances);
            return takes;
        }

        /// <summary>Notes when the output beats are due that were waiting for this input beat.</summary>
        private void Release()
        {
            var first = place - beats.Lead;
            var end = place == beats.In - 1 ? beats.Out : Math.Min(first + 1, beats.Out);
            for (var beat = Math.Max(0, first); beat < end; beat++)
            {
                var waits = beat == beats.Out - 1 ? stage.Core.LastBeatWaits : 0;
                due.Enqueue(now + stage.Core.Latency - Streams.SkidBuffer.Latency - place + beat + waits);
            }
        }
    }
}
