using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.CheckDigits;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>A check-digit code, whose words are counted a position at a time by their running total.</summary>
internal sealed class CheckDigitWords(CheckDigitCode code, WorkLimit limit)
    : ListedWords(code.N, code.AlphabetSize, code.WordCount, WordsOf(code), () => code.Distance, limit)
{
    /// <summary>Any n - 1 digits fix the last, so these are the distances of an MDS code.</summary>
    public override Distribution Distances => field ??= new(Enumerable.Range(0, N + 1).Select(i =>
        NumberTheory.Binomial(N, i) * (BigInteger.Pow(Q - 1, i) + (i % 2 == 0 ? Q - 1 : 1 - Q)) / Q));

    protected override Bracket StatedCovering => Bracket.Exactly(1);

    public override Distribution CountBy(string task, int heaviestSymbol, Func<int, int> weightOf)
    {
        var size = (N * heaviestSymbol) + 1;
        var each = (double)Q * Q * size * (20 + (N / 4));
        var meter = new Meter(task, Limit).Plan(each * N);
        var counts = new BigInteger[Q, size];
        counts[0, 0] = 1;
        foreach (var terms in code.Terms)
        {
            var next = new BigInteger[Q, size];
            foreach (var (total, digit) in Enumerable.Range(0, Q * Q).Select(pair => Math.DivRem(pair, Q)))
            {
                var (after, added) = (code.Combine(total, terms[digit]), weightOf(digit));
                for (var weight = added; weight < size; weight++)
                {
                    next[after, weight] += counts[total, weight - added];
                }
            }

            counts = next;
            meter.Spend(each);
        }

        return new(Enumerable.Range(0, size).Select(weight => counts[0, weight]));
    }
}
