using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Naming;

/// <summary>What a code asks of its field polynomial. A polynomial that falls short is refused with one that does not.</summary>
/// <param name="Characteristic">The prime p. The polynomial is over GF(p).</param>
/// <param name="Order">The size of the field, if another key gives it.</param>
internal sealed record FieldRules(int Characteristic, int? Order)
{
    /// <summary>The smallest field that the code fits in.</summary>
    public int LeastOrder { get; init; }

    /// <summary>Whether the other keys give a code over a field of some size that it fits in.</summary>
    public Func<int, bool> Admits { get; init; } = _ => true;

    /// <summary>Whether the key <c>alpha</c> or <c>g</c> may stand in for a primitive x.</summary>
    public bool TakesAlpha { get; init; }

    /// <summary>The field of the polynomial that the key gives; null without the key.</summary>
    public GaloisField? Read(CodeArguments arguments, string key)
    {
        if (arguments.Polynomial(key, GaloisField.Of(Characteristic)) is not { } modulus)
        {
            return null;
        }

        var typed = $"{key}={CodeText.Shorten(arguments.Text(key)!)}";
        var size = BigInteger.Pow(Characteristic, Math.Clamp(modulus.Degree, 0, 17));
        var isPossible = size > 1 && size <= GaloisField.MaxOrder;
        if (Order is null && LeastOrder == 0 && !isPossible)
        {
            throw arguments.Error(
                $"{typed} has degree {modulus.Degree}, and fields have from {Characteristic} to {GaloisField.MaxOrder} elements");
        }

        var usual = GaloisField.Of(Order ?? Math.Max(isPossible ? (int)size : 0, LeastOrder));
        if (usual.Order != size)
        {
            throw arguments.Error(
                $"{typed} has degree {modulus.Degree}, and this code needs {usual}; {Remedy(key, modulus, usual)}");
        }

        var digits = (int)modulus.ToDigits();
        var isField = modulus[modulus.Degree] == 1 && modulus.IsIrreducible();
        if (isField && (GaloisField.IsPrimitive(Characteristic, digits)
            || (TakesAlpha && (arguments.Has("alpha") || arguments.Has("g")))))
        {
            return GaloisField.WithModulus(Characteristic, digits);
        }

        var remedy = Remedy(key, modulus, usual);
        throw arguments.Error(isField && TakesAlpha
            ? $"{typed} is not primitive; add alpha={GaloisField.WithModulus(Characteristic, digits).Alpha}, or {remedy}"
            : $"{typed} is not primitive; {remedy}");
    }

    /// <summary>
    /// Datasheets often leave out the leading term, so this first tries to add it: that of bytes where they would do, as most
    /// shortened codes are over them, and then that of the smallest field.
    /// </summary>
    private string Remedy(string key, Polynomial modulus, GaloisField usual)
    {
        var others = Enumerable.Range(1, Order is null ? 16 : 0).Select(degree => Math.Pow(Characteristic, degree))
            .Where(order => order >= LeastOrder && order <= GaloisField.MaxOrder).Select(order => (int)order);
        if (others.Prepend(usual.Order).FirstOrDefault(Admits) is not (> 0 and var admitted))
        {
            return "no other polynomial gives a code of this size either";
        }

        usual = GaloisField.Of(admitted);
        var mayBeBytes = Order is null && Characteristic == 2 && usual.Degree < 8 && Admits(256);
        int[] degrees = mayBeBytes ? [8, usual.Degree] : [usual.Degree];
        var completed = degrees.Where(degree => degree > modulus.Degree)
            .Select(degree => modulus + Polynomial.Monomial(modulus.Field, degree))
            .FirstOrDefault(candidate => GaloisField.IsPrimitive(Characteristic, (int)candidate.ToDigits()));
        return completed is null
            ? $"use {key}={PolynomialText.ModulusOf(usual)}"
            : $"if its leading term was left out, write {key}={PolynomialText.Format(completed)}";
    }
}
