using HwCodec.Codes.Algebraic;

namespace HwCodec.Codes.ReedSolomon;

/// <summary>The directed words that only Reed-Solomon codes have.</summary>
internal static class ReedSolomonWords
{
    public static IEnumerable<TestWord> For(ReedSolomonCode code, Random random, bool withErasures)
    {
        var (maker, depth, t) = (new TestWordMaker(code, random), code.Interleave, code.T);
        var sent = code.N / depth;
        int[] InLane(int lane, int count) => [.. maker.Positions(count, 0, sent).Select(position => (position * depth) + lane)];

        foreach (var (name, errors) in new DecoderCorners(code.Roots, code.Generator, code.CodewordLength, random).All())
        {
            var lane = random.Next(depth);
            yield return maker.WithErrors(name, errors.Where(error => error.Position < sent)
                .Select(error => error with { Position = (error.Position * depth) + lane }));
        }

        if (depth == 1)
        {
            yield break;
        }

        yield return maker.Damaged("t errors in every codeword", Enumerable.Range(0, depth).SelectMany(lane => InLane(lane, t)));
        yield return maker.Damaged("longest burst", Enumerable.Range(random.Next(code.N - (t * depth)), t * depth));
        yield return maker.Damaged("burst one too long", Enumerable.Range(random.Next(code.N - (t * depth)), (t * depth) + 1));
        yield return maker.Damaged("t+1 errors in the first codeword", InLane(0, t + 1).Concat(InLane(depth - 1, t)));
        yield return maker.Damaged("t+1 errors in the last codeword", InLane(0, t).Concat(InLane(depth - 1, t + 1)));
        var mixes = maker.WithErasures(code.Distance.Value - 1, count => InLane(random.Next(depth), count));
        foreach (var word in withErasures ? mixes : [])
        {
            yield return word with { Name = $"one codeword: {word.Name}" };
        }
    }

    public static IEnumerable<TestWord> For(
        ExtendedReedSolomonCode code, ConsecutiveRoots allRoots, Random random, bool withErasures)
    {
        var (maker, last, t) = (new TestWordMaker(code, random), code.N - 1, code.T);
        var generator = Algebra.Polynomial.FromRoots(code.SymbolField, allRoots.All);
        foreach (var (name, errors) in code.K > 1 ? new DecoderCorners(allRoots, generator, last, random).All() : [])
        {
            yield return maker.WithErrors(name, errors);
        }

        yield return maker.Damaged("t errors before the last symbol", maker.Positions(t, 0, last));
        for (var others = 1; others <= t; others++)
        {
            yield return maker.Damaged($"last symbol and {others} more wrong", [.. maker.Positions(others, 0, last), last]);
            if (withErasures)
            {
                yield return maker.Damaged(
                    $"last symbol erased and {others} wrong", [.. maker.Positions(others, 0, last), last], [last]);
            }
        }
    }
}
