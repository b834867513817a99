using System.Numerics;
using HwCodec.Cores;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Soaking;

/// <summary>A round of a soak, with what the math engine expects of each lane.</summary>
internal sealed class CheckedRound
{
    private const int GroupLanes = SymbolPlanes.GroupLanes;

    private readonly RoundResult expected;
    private readonly ulong[] hasData;
    private readonly int fullParity;
    private readonly (string What, SymbolPlanes Actual, SymbolPlanes Expected)[] status;

    public CheckedRound(BatchCore core)
    {
        Round = core.NewRound();
        expected = new(core.View, Round.OutputLength, core.Lanes);
        (hasData, fullParity) = (new ulong[core.Lanes / GroupLanes], Round.ParityCount);
        (string Port, (string, SymbolPlanes, SymbolPlanes) Check)[] all =
        [
            (WordPortNames.Failed, ("the failed flag", Round.Result.Failed, expected.Failed)),
            (WordPortNames.Corrected, ("the corrected count", Round.Result.Corrected, expected.Corrected)),
            (WordPortNames.Syndrome, ("the syndrome", Round.Result.Syndrome, expected.Syndrome)),
        ];
        status =
            [.. all.Where(entry => core.View.Has(entry.Port) || core.View.Has(PortNames.OutStatus)).Select(entry => entry.Check)];
    }

    public Round Round { get; }

    /// <summary>The number of the frame in lane 0.</summary>
    public long FirstFrame { get; private set; }

    public Totals Totals { get; private set; }

    /// <summary>Makes the frames. Lanes past the plan's last frame repeat it.</summary>
    public void Fill(SoakPlan plan, long firstFrame)
    {
        (FirstFrame, Totals) = (firstFrame, default);
        var (frames, latest) = (new Frame[GroupLanes], default(Frame));
        for (var group = 0; group < hasData.Length; group++)
        {
            for (var lane = 0; lane < GroupLanes; lane++)
            {
                var number = firstFrame + (group * GroupLanes) + lane;
                if (latest is null || number < plan.Frames)
                {
                    latest = plan.FrameAt(number);
                    Totals = Totals.With(latest.Expected);
                }

                frames[lane] = latest;
            }

            PackInput(group, frames);
            PackExpected(group, Array.ConvertAll(frames, frame => frame.Expected));
        }
    }

    /// <exception cref="LaneFaultException">A lane's result is not the math engine's.</exception>
    public void Check()
    {
        for (var group = 0; group < hasData.Length; group++)
        {
            foreach (var (what, actual, wanted) in status)
            {
                Require(what, actual, wanted, group, ulong.MaxValue, wanted.Symbols);
            }

            Require("the output", Round.Result.Data, expected.Data, group, hasData[group], Round.OutputLength);
        }
    }

    private static void Require(string what, SymbolPlanes actual, SymbolPlanes wanted, int group, ulong lanes, int length)
    {
        if ((lanes & actual.Differs(wanted, group, length)) is not 0 and var wrong)
        {
            var lane = (group * GroupLanes) + BitOperations.TrailingZeroCount(wrong);
            var at = Enumerable.Range(0, length).First(symbol => actual.ValueAt(symbol, lane) != wanted.ValueAt(symbol, lane));
            var place = length > 1 ? $"symbol {at} of {what}" : what;
            throw new LaneFaultException(
                lane, $"{place} is 0x{actual.ValueAt(at, lane):x}, expected 0x{wanted.ValueAt(at, lane):x}");
        }
    }

    private void PackInput(int group, Frame[] frames)
    {
        var shape = frames[0];
        (Round.InputLength, Round.OutputLength) = (shape.Symbols.Length, shape.Expected.Length ?? 0);
        Round.ParityCount = shape.ParityCount ?? fullParity;
        Round.Input.Pack(group, Round.InputLength, Array.ConvertAll(frames, frame => frame.Symbols));
        if (Round.Erased is not { } erased)
        {
            return;
        }

        for (var symbol = 0; symbol < erased.Symbols; symbol++)
        {
            erased[symbol, 0, group] = 0;
        }

        foreach (var (lane, frame) in frames.Index())
        {
            Array.ForEach(frame.Erasures, symbol => erased[symbol, 0, group] |= 1UL << lane);
        }
    }

    private void PackExpected(int group, Expectation[] frames)
    {
        expected.Data.Pack(group, Round.OutputLength, Array.ConvertAll(frames, frame => frame.Symbols));
        expected.Syndrome.Pack(group, expected.Syndrome.Symbols, Array.ConvertAll(frames, frame => frame.Syndrome));
        expected.Failed.Pack(0, group, Array.ConvertAll(frames, frame => frame.Status is { Failed: true } ? 1U : 0));
        expected.Corrected.Pack(0, group, Array.ConvertAll(frames, frame => (uint)(frame.Status?.Corrected ?? 0)));
        hasData[group] =
            frames.Index().Aggregate(0UL, (lanes, frame) => frame.Item.Symbols is null ? lanes : lanes | (1UL << frame.Index));
    }
}
