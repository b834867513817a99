using HwCodec.Codes;

namespace HwCodec.Verification.Vectors;

/// <summary>Damages words at random, most of them near the limit of what their code corrects.</summary>
internal static class RandomDamage
{
    public static TestWord Word(string name, FrameShape shape, bool withErasures, Random random)
    {
        var (code, maker) = (shape.Code, new TestWordMaker(shape.Code, random));
        var erased = withErasures && random.Next(3) > 0 ? random.Next(code.Distance.Value + 1) : 0;
        var limit = erased == 0 ? code.T : Math.Max(0, code.Distance.Value - 1 - erased) / 2;
        var kind = random.Next(10);
        var errors = kind switch
        {
            < 3 => random.Next(limit + 1),
            < 6 => limit,
            6 => limit + 1,

            // Interleaved and sparse codes mostly correct far more than t errors.
            7 => random.Next(limit + 1, Math.Max(limit + 3, (code.N - code.K) / 2)),
            8 => random.Next(limit, (limit * shape.LengthStep) + 3),
            _ => (limit * shape.LengthStep) + random.Next(2),
        };
        var isBurst = kind == 9;
        var count = Math.Min(errors + erased, code.N);
        var positions = isBurst ? [.. Enumerable.Range(random.Next(code.N - count + 1), count)] : maker.Positions(count);

        // Some erased symbols are right all the same.
        return maker.Damaged(name, positions.Take(errors + random.Next(erased + 1)), positions.Skip(errors));
    }
}
