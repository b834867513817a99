using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace HwCodec.Algebra;

/// <summary>
/// The finite field GF(p^m). An element is an int from 0 to <see cref="Order"/> - 1 whose base-p digit i is the
/// coefficient of x^i. There is one instance for each modulus, so fields compare by reference.
/// </summary>
public sealed class GaloisField
{
    /// <summary>The size of the largest field.</summary>
    public const int MaxOrder = 1 << 16;

    private static readonly ConcurrentDictionary<(int Prime, int Modulus), GaloisField> ByModulus = new();
    private static readonly ConcurrentDictionary<int, GaloisField> ByOrder = new();

    // The logarithm of 0 is so large that any sum with it lands in the zeros that end the table of powers.
    private readonly int[] logarithms;
    private readonly ushort[] powers;

    private GaloisField(Residues residues)
    {
        (Characteristic, Degree, Order, Modulus) = (residues.Prime, residues.Degree, residues.Count, residues.Modulus);
        Alpha = residues.IsGenerator(residues.X) ? residues.X : Enumerable.Range(1, Order - 1).First(residues.IsGenerator);
        HasPrimitiveModulus = Alpha == residues.X;

        var period = Order - 1;
        (logarithms, powers) = (new int[Order], new ushort[(4 * period) + 1]);
        logarithms[0] = 2 * period;
        for (int i = 0, power = 1; i < period; i++, power = residues.Multiply(power, Alpha))
        {
            powers[i] = powers[i + period] = (ushort)power;
            logarithms[power] = i;
        }
    }

    /// <summary>The number of elements, p^m.</summary>
    public int Order { get; }

    /// <summary>The degree m over the prime field.</summary>
    public int Degree { get; }

    /// <summary>The prime p.</summary>
    public int Characteristic { get; }

    /// <summary>The field polynomial with its leading term, as base-p digits: 0x11d is x^8+x^4+x^3+x^2+1.</summary>
    public int Modulus { get; }

    /// <summary>
    /// The base of <see cref="Exp"/> and <see cref="Log"/>: x if that is primitive, or else the smallest that is.
    /// </summary>
    public int Alpha { get; }

    /// <summary>Whether the powers of x run through all elements but 0.</summary>
    public bool HasPrimitiveModulus { get; }

    /// <summary>
    /// The field of that size with the numerically smallest primitive polynomial. In a prime field, alpha is the
    /// smallest primitive root.
    /// </summary>
    public static GaloisField Of(int order) => ByOrder.GetOrAdd(order, static order =>
    {
        var (p, m) = (order <= MaxOrder ? NumberTheory.AsPrimePower(order) : null)
            ?? throw new ArgumentException($"a field's order is a prime power up to {MaxOrder}, not {order}", nameof(order));
        var moduli = m == 1 ? Enumerable.Range(1, p - 1).Select(root => (2 * p) - root) : Enumerable.Range(order, order);
        return WithModulus(p, moduli.First(modulus => IsPrimitive(p, modulus)));
    });

    /// <summary>GF(2^m) for m from 1 to 16, by default with the numerically smallest primitive polynomial.</summary>
    /// <exception cref="ArgumentException">The polynomial is not a primitive one of degree m.</exception>
    public static GaloisField Binary(int m, int? poly = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(m, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(m, 16);
        return poly is not { } modulus ? Of(1 << m)
            : modulus >> m == 1 && IsPrimitive(2, modulus) ? WithModulus(2, modulus)
            : throw new ArgumentException($"0x{modulus:x} is not a primitive polynomial of degree {m}", nameof(poly));
    }

    /// <summary>GF(p)[x] modulo any monic irreducible polynomial, primitive or not, given as base-p digits.</summary>
    public static GaloisField WithModulus(int p, int modulus) => ByModulus.GetOrAdd((p, modulus), static key =>
        Residues.Of(key.Prime, key.Modulus) is { IsField: true } residues
            ? new GaloisField(residues)
            : throw new ArgumentException($"{key.Modulus} gives no field of characteristic {key.Prime}", nameof(modulus)));

    /// <summary>Whether base-p digits spell a monic primitive polynomial of a field within <see cref="MaxOrder"/>.</summary>
    public static bool IsPrimitive(int p, int modulus) =>
        Residues.Of(p, modulus) is { } residues && residues.IsGenerator(residues.X);

    /// <summary>a + b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int a, int b) => Characteristic == 2 ? a ^ b : Residues.AddScaled(Characteristic, a, b, 1);

    /// <summary>a - b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Subtract(int a, int b) =>
        Characteristic == 2 ? a ^ b : Residues.AddScaled(Characteristic, a, b, Characteristic - 1);

    /// <summary>-a.</summary>
    public int Negate(int a) => Subtract(0, a);

    /// <summary>a · b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Multiply(int a, int b) => powers[logarithms[a] + logarithms[b]];

    /// <summary>a / b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Divide(int a, int b) =>
        b != 0 ? powers[logarithms[a] + Order - 1 - logarithms[b]] : throw new DivideByZeroException();

    /// <summary>1 / a.</summary>
    public int Inverse(int a) => Divide(1, a);

    /// <summary>a^e for any sign of e, with 0^0 = 1.</summary>
    public int Power(int a, long e) => a != 0 ? Exp(e % (Order - 1) * logarithms[a]) : e > 0 ? 0 : e == 0 ? 1 : Inverse(0);

    /// <summary>alpha^i for any sign of i.</summary>
    public int Exp(long i) => powers[(ulong)i < (ulong)(2 * (Order - 1)) ? i : NumberTheory.Mod(i, Order - 1)];

    /// <summary>The i from 0 to <see cref="Order"/> - 2 with alpha^i = a.</summary>
    public int Log(int a) => a != 0 ? logarithms[a] : throw new ArgumentOutOfRangeException(nameof(a), "0 has no logarithm");

    /// <summary>The smallest e above 0 with a^e = 1.</summary>
    public int OrderOf(int a) => (Order - 1) / NumberTheory.Gcd(Order - 1, Log(a));

    /// <summary>The trace to the prime field: a + a^p + ... + a^(p^(m-1)).</summary>
    public int Trace(int a) => SumOfConjugates(a, Characteristic, Degree);

    /// <summary>This field as an extension of a smaller one, for embedding, traces and minimal polynomials.</summary>
    public FieldExtension Over(GaloisField subfield) => new(this, subfield);

    /// <summary>The sum of a[i] · b[i].</summary>
    public int Dot(ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(b.Length, a.Length);
        var sum = 0;
        for (var i = 0; i < a.Length; i++)
        {
            sum = Add(sum, Multiply(a[i], b[i]));
        }

        return sum;
    }

    /// <summary>Adds factor · source[i] to target[i]. The target may be the longer one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddScaled(Span<int> target, ReadOnlySpan<int> source, int factor)
    {
        var i = factor == 0 ? source.Length : 0;
        for (; factor == 1 && Characteristic == 2 && i + Vector<int>.Count <= source.Length; i += Vector<int>.Count)
        {
            (new Vector<int>(target[i..]) ^ new Vector<int>(source[i..])).CopyTo(target[i..]);
        }

        for (; i < source.Length; i++)
        {
            target[i] = Add(target[i], Multiply(factor, source[i]));
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Degree == 1 ? $"GF({Order})" : $"GF({Characteristic}^{Degree})";

    /// <summary>a · alpha^log, for a log from 0 to <see cref="Order"/> - 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int MultiplyByPower(int a, int log) => powers[logarithms[a] + log];

    /// <summary>Adds first · ratio^i to target[i]. The ratio is not 0. It is quick, as no term waits for another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void AddGeometric(Span<int> target, int first, int ratio)
    {
        var (period, stride, table) = (Order - 1, Log(ratio), powers);
        for (int i = first == 0 ? target.Length : 0, log = logarithms[first]; i < target.Length; i++)
        {
            target[i] = Add(target[i], table[log]);
            log += stride - period;
            log += period & (log >> 31);
        }
    }

    internal int SumOfConjugates(int a, int q, int count)
    {
        var sum = 0;
        for (var i = 0; i < count; i++, a = Power(a, q))
        {
            sum = Add(sum, a);
        }

        return sum;
    }
}
