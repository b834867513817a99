using System.Numerics;

namespace HwCodec.Codes.Arithmetic;

/// <summary>What happens to a carry out of the highest digit.</summary>
internal enum AnMode
{
    /// <summary>It is an overflow.</summary>
    Plain,

    /// <summary>It is added to the lowest: sums are modulo r^n - 1.</summary>
    Cyclic,

    /// <summary>It is taken from the lowest: sums are modulo r^n + 1.</summary>
    Negacyclic,
}

/// <summary>The multiples of A among numbers of so many digits, and the arithmetic that errors obey.</summary>
internal sealed record AnRing(BigInteger A, int Radix, int Length, AnMode Mode)
{
    /// <summary>Null for a plain code.</summary>
    public BigInteger? Modulus { get; } =
        Mode == AnMode.Plain ? null : BigInteger.Pow(Radix, Length) + (Mode == AnMode.Cyclic ? -1 : 1);

    /// <summary>How many multiples there are, 0 among them.</summary>
    public BigInteger B => Modulus / A ?? ((BigInteger.Pow(Radix, Length) - 1) / A) + 1;

    /// <summary>Whether the single errors give every residue but 0, each once.</summary>
    public bool IsPerfect => Mode != AnMode.Plain && A == 1 + (2 * Length * (Radix - 1)) && ResiduesDiffer((int)A);

    /// <summary>The perfect single-error code that A makes in this mode, if there is one.</summary>
    public static AnRing? Perfect(int a, int radix, AnMode mode) =>
        Math.DivRem(a - 1, 2 * (radix - 1)) is ( > 0 and var n, 0)
        && BigInteger.ModPow(radix, n, a) == (mode == AnMode.Cyclic ? 1 : a - 1)
        && new AnRing(a, radix, n, mode) is { IsPerfect: true } ring
            ? ring
            : null;

    public BigInteger Reduce(BigInteger value) => Modulus is { } modulus ? Digits.Mod(value, modulus) : value;

    public BigInteger Residue(BigInteger value) => Digits.Mod(value, A);

    public int Weight(BigInteger value) =>
        Modulus is { } modulus ? ArithmeticWeight.Modular(value, Radix, modulus) : ArithmeticWeight.Of(value, Radix);

    /// <summary>The distinct errors ±c·r^i in the lowest digits.</summary>
    public IEnumerable<BigInteger> SingleErrors(int digits) => Digits.Powers(Radix).Take(digits)
        .SelectMany(power => Enumerable.Range(1, Radix - 1).SelectMany(c => new[] { c * power, -c * power }))
        .Select(Reduce).Where(error => !error.IsZero).Distinct();

    /// <summary>The sum as an adder forms it: the modulus comes off at most once, so all nines can stand for 0.</summary>
    public BigInteger Add(BigInteger left, BigInteger right) => left + right - (left + right >= Modulus ? Modulus.Value : 0);

    /// <summary>What the residues of single errors prove: 1 if one is 0, else 2 if two are equal, else 3.</summary>
    public int DistanceBound(int digits)
    {
        BigInteger[] residues = [.. SingleErrors(digits).Select(Residue)];
        return residues.Contains(BigInteger.Zero) ? 1 : residues.Distinct().Count() < residues.Length ? 2 : 3;
    }

    // In small numbers, since searches ask this of thousands of long codes.
    private bool ResiduesDiffer(int a)
    {
        HashSet<long> seen = [0];
        for (long place = 0, power = 1; place < Length; place++, power = power * Radix % a)
        {
            if (!Enumerable.Range(1, Radix - 1).All(c => seen.Add(c * power % a) && seen.Add(a - (c * power % a))))
            {
                return false;
            }
        }

        return true;
    }
}
