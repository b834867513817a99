using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Linear;

internal static class LinearCatalog
{
    public static CatalogEntry[] Entries =>
    [
        Family("linear", "Your own generator or check matrix", "linear:g=[10110/01011]", "g h q poly radix transposed", Build),
    ];

    /// <summary>The field that the keys q and poly name; GF(2) without them.</summary>
    public static GaloisField SymbolField(this CodeArguments arguments)
    {
        var field = arguments.Field();
        return arguments.FieldOfPolynomial("poly", field?.Characteristic ?? 2, field?.Order) ?? field ?? GaloisField.Of(2);
    }

    /// <summary>The end of a spec that <see cref="SymbolField"/> reads back.</summary>
    public static string FieldKeys(GaloisField field) => (field.Order == 2 ? "" : $",q={field.Order}")
        + (field == GaloisField.Of(field.Order) ? "" : $",poly={PolynomialText.ModulusOf(field)}");

    /// <summary>The code that the rows span. Those that depend on earlier ones carry no message symbol.</summary>
    private static LinearCode Spanned(CodeArguments arguments, Matrix generator)
    {
        try
        {
            return new(generator);
        }
        catch (InputException) when (generator.IndependentRows() is var basis && basis.RowCount < generator.RowCount)
        {
            var code = new LinearCode(basis);
            arguments.Notes.Add($"the {generator.RowCount} rows of g have rank {code.K}, so k = {code.K}: "
                + "each row that depends on those before it is left out");
            return code;
        }
    }

    private static LinearCode Build(CodeArguments arguments)
    {
        if (arguments.Has("g") == arguments.Has("h"))
        {
            throw arguments.Error("give either the generator matrix, g=FILE, or the check matrix, h=FILE");
        }

        var field = arguments.SymbolField();
        if (arguments.Matrix("h", field) is not { } check)
        {
            return Spanned(arguments, arguments.Matrix("g", field) ?? throw arguments.Missing("g"));
        }

        return (long)(check.ColumnCount - check.RowCount) * check.ColumnCount <= LinearBlockCode.MaxMatrixEntries
            ? LinearCode.FromCheckMatrix(check)
            : throw arguments.Error(
                $"{check.ColumnCount} columns need a generator of over {LinearBlockCode.MaxMatrixEntries} entries");
    }
}
