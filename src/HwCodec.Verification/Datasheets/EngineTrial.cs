using HwCodec.Codes;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Datasheets;

/// <summary>A few seeded frames through the math engine, to place the waterfall of a decoder that has no formula.</summary>
/// <param name="P">The probability that a symbol is wrong.</param>
/// <param name="Frames">Frames that were tried.</param>
/// <param name="Lost">Those that were flagged or came out wrong.</param>
/// <param name="Miscorrected">Those that came out wrong, and were not flagged.</param>
internal sealed record EngineTrial(double P, int Frames, int Lost, int Miscorrected)
{
    private const int SymbolBudget = 200_000;
    private const int FewestFrames = 20;
    private const int MostFrames = 200;
    private const int EnoughLost = 10;
    private const int MostShown = 6;

    private static readonly double[] Chances = [0.2, 0.14, 0.1, 0.07, 0.05, 0.035, 0.025, 0.015, 0.01, 0.005, 0.002, 0.001];

    public double LostShare => (double)Lost / Frames;

    /// <summary>Ever better channels, down to the first that loses no frame. Very long codes get none.</summary>
    public static IReadOnlyList<EngineTrial> Sweep(Code code)
    {
        var frames = Math.Min(MostFrames, SymbolBudget / code.N);
        List<EngineTrial> trials = [];
        while (frames >= FewestFrames && trials.Count < Chances.Length && trials is not [.., { Lost: 0 }])
        {
            trials.Add(Run(code, Chances[trials.Count], frames, Seeds.For(0, trials.Count)));
        }

        return [.. trials.TakeLast(MostShown)];
    }

    private static EngineTrial Run(Code code, double p, int mostFrames, Random random)
    {
        var (maker, frames, lost, miscorrected) = (new TestWordMaker(code, random), 0, 0, 0);
        for (; frames < mostFrames && lost < EnoughLost; frames++)
        {
            var word = maker.Damaged("", [.. Enumerable.Range(0, code.N).Where(_ => random.NextDouble() < p)]);
            var result = code.DecodeSoft(Confidences.Surest(code, word.Received));
            var (isFlagged, isWrong) = (result.Status == DecodeStatus.Failed, !result.Message.SequenceEqual(word.Message));
            (lost, miscorrected) = (lost + (isFlagged || isWrong ? 1 : 0), miscorrected + (isWrong && !isFlagged ? 1 : 0));
        }

        return new(p, frames, lost, miscorrected);
    }
}
