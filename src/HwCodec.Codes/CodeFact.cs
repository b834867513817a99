using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes;

/// <summary>One line of a code's description, for <c>info</c>, datasheets and manifests.</summary>
/// <param name="Key">A snake_case name, which is also the JSON field.</param>
/// <param name="Text">The value as people read it.</param>
public sealed record CodeFact(string Key, string Text)
{
    /// <summary>Makes a fact that is a number.</summary>
    public CodeFact(string key, long number) : this(key, $"{number}") => Number = number;

    /// <summary>The value, if it is a number.</summary>
    public long? Number { get; }

    /// <summary>The key as people read it.</summary>
    public string Label => Key.Replace('_', ' ');

    /// <summary>The fact, if its value is above the one that goes without saying.</summary>
    internal static CodeFact[] IfAbove(int usual, string key, int value) => value > usual ? [new(key, value)] : [];

    /// <summary>The field and, unless it is a prime field, its polynomial.</summary>
    internal static CodeFact[] OfField(GaloisField field) =>
        field.Degree == 1
            ? [new("field", $"{field}")]
            : [new("field", $"{field}"), new("field_poly", PolynomialText.ModulusOf(field))];

    /// <summary>A binary polynomial as one hex number, any other as hex coefficients with the highest degree first.</summary>
    internal static CodeFact OfPolynomial(string key, Polynomial polynomial) => new(
        key,
        polynomial.Field.Order == 2
            ? PolynomialText.Format(polynomial)
            : Words.WordText.Format([.. polynomial.Coefficients.Reverse()], polynomial.Field.Order));
}
