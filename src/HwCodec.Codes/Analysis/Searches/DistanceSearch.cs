using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>Picks the ways to the minimum distance of a linear code, and keeps the best bounds that they give.</summary>
internal static class DistanceSearch
{
    private const double Trifle = 2e6;
    private const double StepsForAnError = 700;
    private const int MostErrors = 1 << 23;

    /// <param name="code">The code.</param>
    /// <param name="known">A lower bound.</param>
    public static Bracket Run(LinearWords code, int known)
    {
        var found = new Bracket(known, code.Checks + 1);
        if (code.CountingCost > Trifle && !found.IsExact)
        {
            // Counting all weights has a known price, so nothing else is tried for longer than that.
            var limit = code.Limit with { Steps = Math.Min(code.Limit.Steps, code.CountingCost) };
            found = new BrouwerZimmermann(code, found, new("minimum distance", limit)).Run();
        }

        if (!found.IsExact && !Meter.Finishes(() => found = Bracket.Exactly(code.DistanceFromWeights())))
        {
            Meter.Finishes(() => found = Collide(code, found));
        }

        return found;
    }

    /// <summary>Two errors with one syndrome differ by a codeword, and the lightest such pair gives the distance.</summary>
    private static Bracket Collide(LinearWords code, Bracket found)
    {
        var (meter, each) = (new Meter("minimum distance", code.Limit), StepsForAnError + code.Checks);
        double Errors(int weight) => (double)NumberTheory.SphereVolume(code.N, weight, code.Q);
        var reach = Enumerable.Range(1, found.Upper / 2)
            .TakeWhile(w => Errors(w) <= MostErrors && meter.Affords(Errors(w) * each)).Count();
        if ((2 * reach) + 1 <= found.Lower)
        {
            return found;
        }

        meter.Plan(Errors(reach) * each, $"{found}, comparing syndromes");
        var weights = new Dictionary<BigInteger, int> { [0] = 0 };
        int[] positions = [.. Enumerable.Range(0, code.N)];
        for (var weight = 1; weight <= reach; weight++)
        {
            var hasCollided = false;
            foreach (var error in Enumeration.Errors(code.Check, weight, positions))
            {
                var syndrome = Enumeration.Pack(error.Syndrome, code.Field);
                hasCollided |= !weights.TryAdd(syndrome, weight);
                meter.Spend(each);
                if (weights[syndrome] < weight)
                {
                    return Bracket.Exactly((2 * weight) - 1);
                }
            }

            if (hasCollided)
            {
                return Bracket.Exactly(2 * weight);
            }
        }

        return found with { Lower = Math.Min(found.Upper, (2 * reach) + 1) };
    }
}
