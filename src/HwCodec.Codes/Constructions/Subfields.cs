using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using static HwCodec.Codes.Constructions.Blueprint;

namespace HwCodec.Codes.Constructions;

/// <summary>The constructions that make a code over a smaller field.</summary>
internal static class Subfields
{
    public static Blueprint Subcode(Parts parts)
    {
        var (code, fields) = (parts.Linear[0], Extension(parts));
        return new(
            LinearCode.SystematicGenerator(Traces(code.CheckMatrix, fields)),
            () => AtLeast(code.Distance.Value),
            word => new MarkedWord(word.Symbols.Select(symbol => symbol is { } known ? fields.Embed(known) : symbol))
                .DecodedBy(code).Where(result => result.Codeword.All(fields.IsInSubfield))
                .Select(result => result.Codeword.Select(fields.Restrict).ToArray()));
    }

    public static Blueprint Trace(Parts parts) =>
        new(Traces(parts.Linear[0].GeneratorMatrix, Extension(parts)).RowReduce().Echelon, () => AtLeast(1));

    public static Blueprint BinaryImage(Parts parts)
    {
        var (code, binary) = (parts.Linear[0], GaloisField.Of(2));
        var (field, m, rows) = (code.SymbolField, code.SymbolBits, code.GeneratorMatrix);
        if (field.Characteristic != 2)
        {
            throw parts.Arguments.Error($"the code must be over GF(2^m), not {field}");
        }

        parts.Allow(code.N * m, binary);
        int Bit(int symbol, int position) => (symbol >> (position % m)) & 1;
        int? Symbol(int?[] bits) => Enumerable.Reverse(bits).Aggregate((high, bit) => (high << 1) + bit);

        return new(
            new(binary, code.K * m, code.N * m, (row, column) =>
                Bit(field.Multiply(1 << (row % m), rows[row / m, column / m]), column)),
            () => AtLeast(code.Distance.Value),
            word => new MarkedWord(word.Symbols.Chunk(m).Select(Symbol)).DecodedBy(code)
                .Select(result => Enumerable.Range(0, word.Length).Select(i => Bit(result.Codeword[i / m], i)).ToArray()));
    }

    private static FieldExtension Extension(Parts parts)
    {
        var field = parts.Linear[0].SymbolField;
        var subfield = parts.Arguments.Field("to") ?? GaloisField.Of(field.Characteristic);
        parts.Resolve("to", subfield.Order);
        return subfield.Characteristic == field.Characteristic && field.Degree % subfield.Degree == 0
            ? field.Over(subfield)
            : throw parts.Arguments.Error($"{subfield} is no subfield of {field}");
    }

    /// <summary>Rows that span the traces of all words that the given rows span.</summary>
    private static Matrix Traces(Matrix rows, FieldExtension fields) => new(
        fields.Subfield,
        rows.RowCount * fields.Degree,
        rows.ColumnCount,
        (row, column) =>
            fields.Trace(fields.Field.Multiply(fields.Field.Exp(row % fields.Degree), rows[row / fields.Degree, column])));
}
