using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Arithmetic;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Arithmetic;

public class AnCodeTests
{
    [Theory]
    [InlineData(2, 7)]
    [InlineData(2, 6)]
    [InlineData(3, 4)]
    [InlineData(3, 5)]
    [InlineData(5, 3)]
    [InlineData(10, 2)]
    public void WeightsAreTheFewestTermsAndTheFormsAddUp(int radix, int n)
    {
        var power = (int)Math.Pow(radix, n);
        foreach (var modulus in new[] { power - 1, power + 1 })
        {
            var fewest = FewestTerms(radix, n, sum => ((sum % modulus) + modulus) % modulus);
            Assert.All(Enumerable.Range(0, modulus), x => Assert.Equal(fewest[x], ArithmeticWeight.Modular(x, radix, modulus)));
        }

        var plain = FewestTerms(radix, n + 1, sum => Math.Abs(sum) <= power * radix ? sum : 0);
        foreach (var x in Enumerable.Range(1 - power, (2 * power) - 1))
        {
            Assert.Equal((x, plain[x]), (Digits.Value(ArithmeticWeight.Naf(x, radix), radix), ArithmeticWeight.Of(x, radix)));
            Assert.All(ArithmeticWeight.Cnafs(x, radix, n), form => Assert.Equal(
                (0, ArithmeticWeight.Modular(x, radix, power - 1)),
                ((Digits.Value(form, radix) - x) % (power - 1), form.Count(digit => digit != 0))));
        }
    }

    [Theory]
    [InlineData("an:a=23,n=11", "an:a=23,n=11,r=2,mode=cyclic,k=6,t=1", 3)]
    [InlineData("an:23,adder=true", "an:a=23,n=11,r=2,mode=cyclic,k=7,t=1,adder=true", 3)]
    [InlineData("an:a=19,k=4", "an:a=19,n=9,r=2,mode=plain,k=4,t=1", 3)]
    [InlineData("an:a=3,k=8", "an:a=3,n=10,r=2,mode=plain,k=8,t=0", 2)]
    [InlineData("an-perfect:a=29", "an:a=29,n=14,r=2,mode=negacyclic,k=9,t=1", 3)]
    [InlineData("an-perfect:a=109,r=3", "an:a=109,n=27,r=3,mode=cyclic,k=22,t=1", 3)]
    [InlineData("mandelbaum-barrows:b=19", "an:a=13797,n=18,r=2,mode=cyclic,k=4,t=2", 6)]
    [InlineData("chen-chien-liu:3,4,r=3", "chen-chien-liu:a=3,b=4,r=3,k=6,t=1", 3)]
    public void NamesResolve(string text, string spec, int distance)
    {
        var code = CodeCatalog.Parse(text);

        Assert.Equal(
            (spec, spec, new Distance(distance, IsExact: true)), (code.Spec, CodeCatalog.Parse(spec).Spec, code.Distance));
    }

    [Theory]
    [InlineData("an:a=23,n=11,k=7")]
    [InlineData("an:a=23,n=11")]
    [InlineData("an:a=19,n=9,k=5")]
    [InlineData("an:a=19,k=4")]
    [InlineData("an:a=3,n=6")]
    [InlineData("mandelbaum-barrows:b=11,r=3")]
    [InlineData("an:a=7,n=3,r=10")]
    public void EveryWordDecodesToTheOneCodewordWithinAnErrorOrFails(string spec)
    {
        var code = (AnCode)CodeCatalog.Parse(spec);
        var (ring, radix) = (code.Ring, code.AlphabetSize);
        var errors = Enumerable.Range(0, code.N * code.T)
            .SelectMany(place => Enumerable.Range(1 - radix, (2 * radix) - 1).Select(c => c * BigInteger.Pow(radix, place)))
                .Append(0);
        var factors = Enumerable.Range(0, (int)code.Count)
            .SelectMany(factor => errors.Select(error => (Word: ring.Reduce((ring.A * factor) + error), factor))).Distinct()
            .ToDictionary(near => near.Word, near => (BigInteger?)near.factor);

        foreach (var word in Enumerable.Range(0, (int)Math.Pow(radix, code.N)))
        {
            var result = code.Decode(Digits.Of(word, radix, code.N));
            BigInteger? found = result.Status == DecodeStatus.Failed ? null : Digits.Value(result.Message, radix);
            Assert.Equal(factors.GetValueOrDefault(ring.Reduce(word)), found);
        }
    }

    [Fact]
    public void AStrongerCodeCorrectsTwoErrorsAndFlagsThree()
    {
        var code = CodeCatalog.Parse("mandelbaum-barrows:b=19");

        Assert.Equal([1, 0, 1, 0], code.Decode(Digits.Of((5 * 13797) + 64 - 4096, 2, 18)).Message);
        Assert.Equal(DecodeStatus.Failed, code.Decode(Digits.Of((5 * 13797) + 64 - 4096 + 1, 2, 18)).Status);
    }

    [Fact]
    public void InfoShowsTheFormsOfANumber()
    {
        var info = CommandLine.Run("info", "an:a=7,n=6,r=3,of=455", "--json").Succeeded().Json;

        Assert.Equal(("-1 -1 0 -1 0 2", "0 -1 0 -1 0 -1"), ((string?)info["naf"], (string?)info["cnaf"]));
        Assert.Equal((4, 3), ((int)info["arithmetic_weight"]!, (int)info["modular_weight"]!));
    }

    [Theory]
    [InlineData("an", "a is missing")]
    [InlineData("an:a=6,n=8", "share no factor")]
    [InlineData("an:a=23,n=10,mode=cyclic", "divide 2^10-1")]
    [InlineData("an:a=23,mode=negacyclic", "give the digits")]
    [InlineData("an:a=23,n=3", "too few multiples")]
    [InlineData("an:a=23,n=11,k=8", "k must be from 1 to 7")]
    [InlineData("an:a=23,n=11,t=2", "t is at most 1")]
    [InlineData("an:a=7,n=4000,r=10", "at most 1820 digits")]
    [InlineData("an-perfect:a=17", "the next are 19, 23, 29")]
    [InlineData("mandelbaum-barrows:b=17", "generate every unit")]
    [InlineData("chen-chien-liu:a=4,b=6", "share no factor")]
    public void ABadNameSaysWhy(string spec, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => CodeCatalog.Parse(spec)).Message);

    private static Dictionary<int, int> FewestTerms(int radix, int digits, Func<int, int> reduce)
    {
        int[] terms = [.. Enumerable.Range(0, digits).SelectMany(place =>
            Enumerable.Range(1 - radix, (2 * radix) - 1).Select(c => c * (int)Math.Pow(radix, place)))];
        var (fewest, waiting) = (new Dictionary<int, int> { [0] = 0 }, new Queue<int>([0]));
        while (waiting.TryDequeue(out var sum))
        {
            foreach (var next in terms.Select(term => reduce(sum + term)).Where(next => fewest.TryAdd(next, fewest[sum] + 1)))
            {
                waiting.Enqueue(next);
            }
        }

        return fewest;
    }
}
