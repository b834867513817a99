using System.Numerics;

namespace HwCodec.Codes.Arithmetic;

/// <summary>Words with arithmetic errors, whose carries change many digits. An adder gets them as two random operands.</summary>
internal static class AnTestWords
{
    private const int MostPlaces = 12;

    public static IEnumerable<TestWord> Of(AnCode code, Random random)
    {
        var (ring, maker) = (code.Ring, new TestWordMaker(code, random));
        var largest = BigInteger.Pow(ring.Radix, ring.Length) - 1;
        yield return Word("largest codeword", code.LargestCodeword, 0);
        yield return Word("past the largest codeword", code.LargestCodeword + ring.A, 0);
        yield return Word("borrow from zero", 0, -1);
        yield return Word("carry from the largest codeword", code.LargestCodeword, BigInteger.Pow(ring.Radix, ring.Length - 1));
        foreach (var place in TestWordMaker.Choose(random, MostPlaces, 0, ring.Length))
        {
            var error = random.Next(1, ring.Radix) * BigInteger.Pow(ring.Radix, place);
            yield return Word($"too much at digit {place}", AnyCodeword(), error);
            yield return Word($"too little at digit {place}", AnyCodeword(), -error);
        }

        BigInteger AnyCodeword() => ring.Reduce(ring.A * Digits.Value(maker.RandomMessage(), ring.Radix));

        int[] Operand(BigInteger value) => Digits.Of(Digits.Mod(ring.Reduce(value), largest + 1), ring.Radix, ring.Length);

        TestWord Word(string name, BigInteger codeword, BigInteger error)
        {
            var second = !code.IsAdder ? 0 : ring.Modulus is null ? AnyCodeword() % (codeword + ring.A) : AnyCodeword();
            int[] received = [.. Operand(codeword - second + error), .. Operand(second)];
            return new(name, Digits.Of(codeword / ring.A, ring.Radix, code.K), received[..code.N], []);
        }
    }
}
