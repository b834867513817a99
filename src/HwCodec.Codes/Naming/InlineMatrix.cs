using System.Text.RegularExpressions;
using HwCodec.Algebra;

namespace HwCodec.Codes.Naming;

/// <summary>
/// A matrix inside a spec, with / between rows: <c>[1011/0110]</c> over GF(2) and <c>[1.0.a/0.1.3]</c> in hex over other
/// fields. A sparse binary one gives its width and then the columns of each row's ones, in decimal: <c>[4:0.2.3/1.2]</c>.
/// </summary>
internal static partial class InlineMatrix
{
    public const int MaxEntries = 1 << 25;

    private const int MaxRowLength = 1 << 21;

    public static string Format(Matrix matrix)
    {
        string Rows(Func<int[], string> format) => string.Join('/', matrix.Rows.Select(format));
        if (matrix.Field.Order > 2)
        {
            return $"[{Rows(row => string.Join('.', row.Select(entry => $"{entry:x}")))}]";
        }

        var isSparse = matrix.ColumnCount > 64 && matrix.Rows.Sum(row => row.Sum()) < matrix.RowCount * matrix.ColumnCount / 8;
        return isSparse
            ? $"[{matrix.ColumnCount}:{Rows(row => string.Join('.', Enumerable.Range(0, row.Length).Where(i => row[i] == 1)))}]"
            : $"[{Rows(row => string.Concat(row))}]";
    }

    /// <summary>Also takes ; between rows, and spaces or commas between entries.</summary>
    /// <exception cref="InputException">The text is no matrix over the field.</exception>
    public static Matrix Parse(string text, GaloisField field, int radix = 16)
    {
        var body = text is ['[', .. var inside, ']'] ? inside : throw new InputException("a matrix is written like [1011/0110]");
        int? width = body.Split(':', 2) is [var head, _] ? Entry(head.Trim(), 10, MaxEntries, "the width") : null;
        body = body[(body.IndexOf(':', StringComparison.Ordinal) + 1)..];
        var rowCount = body.AsSpan().Count('/') + body.AsSpan().Count(';') + 1;
        if (rowCount > 1 << 16 || (long)rowCount * width > MaxEntries)
        {
            throw new InputException($"a matrix has at most {1 << 16} rows and {MaxEntries} entries");
        }

        int[][] rows = [.. body.Split('/', ';').Select((row, i) => Row(row, $"row {i + 1}", field, width, radix))];
        return Array.FindIndex(rows, row => row.Length != rows[0].Length) is >= 0 and var odd
            ? throw new InputException(
                $"row {odd + 1} of the matrix has {rows[odd].Length} entries, but row 1 has {rows[0].Length}")
            : rows[0].Length > 0 ? Matrix.FromRows(field, rows) : throw new InputException("the matrix is empty");
    }

    /// <summary>Whether two commas or two dots have nothing between them.</summary>
    public static bool HasEmptyEntry(ReadOnlySpan<char> text) => EmptyEntry().IsMatch(text);

    /// <summary>Whether it is written as MATLAB has it, with numbers of two digits and no hex letter.</summary>
    public static bool LooksDecimal(string text) =>
        text.AsSpan().ContainsAny(' ', ',') && !text.Any(char.IsAsciiLetter) && TwoDigits().IsMatch(text);

    private static int[] Row(string text, string place, GaloisField field, int? width, int radix)
    {
        if (text.Length > MaxRowLength)
        {
            throw new InputException($"a row of a matrix has at most {MaxRowLength} characters, and {place} has {text.Length}");
        }

        if (HasEmptyEntry(text.AsSpan().Trim()))
        {
            throw new InputException($"{place} of the matrix has an empty entry");
        }

        if (InnerDot().IsMatch(text) && GapWithoutDot().IsMatch(text))
        {
            throw new InputException($"{place} of the matrix has dots between only some entries; a dot is no decimal point here");
        }

        var tokens = text.Split(['.', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        if (width is not { } columns)
        {
            var entries = field.Order == 2 ? tokens.SelectMany(token => token.Select(char.ToString)) : tokens;
            return [.. entries.Select(entry => Entry(entry, radix, field.Order, place))];
        }

        var row = new int[columns];
        foreach (var token in tokens)
        {
            row[Entry(token, 10, columns, place)] = 1;
        }

        return row;
    }

    private static int Entry(string text, int radix, int limit, string place) =>
        text.Length < 16 && NumberText.Parse(text.ToLowerInvariant(), radix) is { Sign: >= 0 } value && value < limit
            ? (int)value
            : throw new InputException($"{place} of the matrix has {CodeText.Quote(text)} where "
                + (radix == 16 ? $"hex from 0 to {limit - 1:x} belongs" : $"a number below {limit} belongs"));

    [GeneratedRegex(@",\s*,|\.\s*\.")]
    private static partial Regex EmptyEntry();

    [GeneratedRegex(@"\w\.\w")]
    private static partial Regex InnerDot();

    [GeneratedRegex(@"\w(?>[\s,]+)\w")]
    private static partial Regex GapWithoutDot();

    [GeneratedRegex(@"\b[1-9][0-9]")]
    private static partial Regex TwoDigits();
}
