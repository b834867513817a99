using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Alternant;

/// <summary>Reads the keys that the alternant families share, and spells them out for the code's name.</summary>
internal sealed class AlternantKeys(CodeArguments arguments, FieldExtension fields, string fieldText)
{
    public const int MostPositions = 4096;

    public FieldExtension Fields => fields;

    /// <summary>What has been read so far, fully resolved.</summary>
    public string Text { get; private set; } = $"{fieldText},poly={PolynomialText.ModulusOf(fields.Field)}";

    /// <summary>Symbols in GF(q), by default bits, and locators in GF(q^m).</summary>
    public static AlternantKeys OverSubfield(CodeArguments arguments)
    {
        var symbols = arguments.Field() ?? GaloisField.Of(2);
        var m = arguments.Int("m", symbols.Order == 2 ? 2 : 1, 16) ?? throw arguments.Missing("m");
        var order = Math.Pow(symbols.Order, m);
        return order <= GaloisField.MaxOrder
            ? new(arguments, WithPolynomial(arguments, GaloisField.Of((int)order)).Over(symbols), $"q={symbols.Order},m={m}")
            : throw arguments.Error($"q^m must be at most {GaloisField.MaxOrder}");
    }

    /// <summary>Symbols and locators in GF(q) or GF(2^m); by default the smallest GF(2^m) with n elements.</summary>
    public static AlternantKeys OverOneField(CodeArguments arguments, int? n)
    {
        var smallest = Math.Clamp(int.Log2((n ?? 2) - 1) + 1, 2, 16);
        var field = WithPolynomial(arguments, arguments.Field() ?? GaloisField.Binary(arguments.Int("m", 2, 16) ?? smallest));
        return new(arguments, field.Over(field), $"q={field.Order}");
    }

    /// <summary>The locators: those given, or the first n elements that are allowed.</summary>
    public int[] Support(Func<int, bool> excluded)
    {
        int[] allowed = [.. Enumerable.Range(0, fields.Field.Order).Where(element => !excluded(element))];
        var (n, given) = (arguments.Int("n", 2, MostPositions), Distinct("support"));
        var support = given ?? [.. allowed.Take(n ?? allowed.Length)];
        var fault = support.Any(excluded) ? $"{support.First(excluded)} cannot be in the support: the checks divide by 0 there"
            : n is not null && n != support.Length ? $"n is {n}, but the support has {support.Length} elements"
            : support.Length is < 2 or > MostPositions ? $"n must be from 2 to {MostPositions}, not {support.Length}"
            : null;
        Text += given is null ? $",n={support.Length}" : $",support={string.Join('/', given)}";
        return fault is null ? support : throw arguments.Error(fault);
    }

    public int[] Multipliers(int n)
    {
        if (arguments.Ints("multipliers", 1, fields.Field.Order - 1) is not { } given)
        {
            return [.. Enumerable.Repeat(1, n)];
        }

        Text += $",multipliers={string.Join('/', given)}";
        return given.Length == n ? given : throw arguments.Error($"multipliers needs {n} elements, not {given.Length}");
    }

    public int Rows(string key, int n) => arguments.Int(key, 1, n - 1) ?? throw arguments.Missing(key);

    public int[]? Distinct(string key) => arguments.Ints(key, 0, fields.Field.Order - 1) is not { } elements ? null
        : elements.Distinct().Count() == elements.Length ? elements
        : throw arguments.Error($"the elements of {key} must be distinct");

    public Polynomial? CheckPolynomial(int n) => arguments.Polynomial("g", fields.Field) is not { } g ? null
        : g.Degree >= 1 && g.Degree < n ? g
        : throw arguments.Error($"g must have a degree from 1 to {n - 1}");

    private static GaloisField WithPolynomial(CodeArguments arguments, GaloisField field) =>
        arguments.FieldOfPolynomial("poly", field.Characteristic, field.Order) ?? field;
}
