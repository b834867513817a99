using HwCodec.Algebra;
using HwCodec.Codes.Ldpc;
using HwCodec.Codes.Tables;
using HwCodec.Codes.Words;

namespace HwCodec.Codes.Naming;

/// <summary>Reads the arguments of a CODE that are matrices: inline in brackets, in a file, or on standard input as -.</summary>
internal static class MatrixArguments
{
    /// <summary>The matrix that a key gives, in the radix of the key <c>radix</c>.</summary>
    public static Matrix? Matrix(this CodeArguments arguments, string key, GaloisField field)
    {
        if (arguments.Verbatim(key) is not { } text)
        {
            return null;
        }

        using var file = arguments.MatrixFile(key);
        if (file is null)
        {
            return Inline(arguments, text, field);
        }

        var form = field.Order == 2 ? arguments.FormOf(file) : MatrixForm.Rows;
        return form switch
        {
            MatrixForm.Alist => Dense(AlistFile.Read(file, arguments.Flag("transposed"))),
            MatrixForm.QuasiCyclic => QuasiCyclicFile.Read(file) is (var checks, [])
                ? checks.ToMatrix()
                : throw arguments.Error($"{file.Source.Name} has columns that are not sent; name it as ldpc:h="),
            _ => file.Read(field, arguments.Radix()),
        };
    }

    /// <summary>Opens the file that a key names; null if the matrix is inline.</summary>
    public static MatrixFile? MatrixFile(this CodeArguments arguments, string key)
    {
        var source = (arguments.Verbatim(key) ?? throw arguments.Missing(key)) switch
        {
            ['[', .., ']'] => null,
            "-" when arguments.StandardInput is { } open => new TextSource(open(), TextSource.StandardInput),
            var path => TextSource.Open(path),
        };
        source?.Notes = arguments.Notes.Add;
        return source is null ? null : new(source);
    }

    /// <summary>The form of a file with a binary matrix. Rows in hex may start like any other.</summary>
    public static MatrixForm FormOf(this CodeArguments arguments, MatrixFile file) =>
        arguments.Radix() == 16 ? MatrixForm.Rows : file.BinaryForm();

    public static int? Radix(this CodeArguments arguments) => NumberText.Count(arguments.Choice("radix", "2", "10", "16"));

    private static Matrix Inline(CodeArguments arguments, string text, GaloisField field)
    {
        if (field.Order > 10 && !arguments.Has("radix") && InlineMatrix.LooksDecimal(text))
        {
            arguments.Notes.Add("the matrix is read as hex, but has no letter; if it is decimal, add radix=10");
        }

        return field.Order == 2 && arguments.Radix() == 16
            ? throw arguments.Error("an inline binary matrix is written in bits; radix=16 is for a file")
            : InlineMatrix.Parse(text, field, arguments.Radix() ?? 16);
    }

    private static Matrix Dense((int Columns, HashSet<int>[] Rows) ones) =>
        new(GaloisField.Of(2), ones.Rows.Length, ones.Columns, (row, column) => ones.Rows[row].Contains(column) ? 1 : 0);
}
