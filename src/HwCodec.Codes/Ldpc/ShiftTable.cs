using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Ldpc;

/// <summary>
/// The table of a quasi-cyclic code: for each block its shift, a sum of shifts such as 0+7, or - or -1 for zeros. A file
/// has a row a line; inline it reads <c>[0+7.2.-/6.0.1]</c>.
/// </summary>
internal static partial class ShiftTable
{
    public static ParityChecks Parse(string text, int size) =>
        Read(InlineRows(text), size, (row, message) => new($"row {row} of the shifts: {message}"));

    public static string Format(ParityChecks matrix) => "[" + string.Join('/', matrix.Layers.Select(layer =>
    {
        var shifts = layer.ToLookup(block => block.Column, block => block.Shift);
        return string.Join('.', Enumerable.Range(0, matrix.Columns).Select(column =>
            shifts.Contains(column) ? string.Join('+', shifts[column]) : "-"));
    })) + "]";

    /// <param name="rows">The block rows.</param>
    /// <param name="size">The size of a circulant.</param>
    /// <param name="error">Makes the refusal of a line.</param>
    /// <param name="wraps">Whether a shift may be the size or more, and counts modulo the size.</param>
    public static ParityChecks Read(
        IEnumerable<TextRow> rows, int size, Func<long, string, InputException> error, bool wraps = false)
    {
        List<HashSet<Circulant>> layers = [];
        var columns = 0;
        var blocks = 0L;
        foreach (var row in rows)
        {
            columns = layers is [] ? row.Cells.Length : columns;
            Require(row.Line, ParityChecks.Objection((long)size * columns, size * (layers.Count + 1L), 0));
            if (row.Cells.Length != columns)
            {
                throw error(row.Line, $"this row has {row.Cells.Length} entries, but the first has {columns}");
            }

            HashSet<Circulant> layer = [];
            foreach (var (column, cell) in row.Cells.Index())
            {
                Require(cell.Line, Add(layer, column, cell.Text, size, wraps));
            }

            layers.Add(layer);
            blocks += layer.Count;
            Require(row.Line, ParityChecks.Objection(0, 0, size * blocks));
        }

        return new(size, columns, layers);

        void Require(long line, string? objection)
        {
            if (objection is not null)
            {
                throw error(line, objection);
            }
        }
    }

    /// <returns>What is wrong with the entry, if anything.</returns>
    private static string? Add(HashSet<Circulant> layer, int column, ReadOnlySpan<char> entry, int size, bool wraps)
    {
        // A table that is copied from a standard has dashes and minus signs.
        if (entry is ['-' or '\u2013' or '\u2212', .. var magnitude] && (magnitude is [] || NumberText.Count(magnitude) == 1))
        {
            return null;
        }

        // The plus of NumPy's 1.2e+01 is no sum.
        foreach (var part in entry.Split(NumberText.Count(entry) is null ? '+' : ' '))
        {
            if (NumberText.Count(entry[part]) is not { } shift || (shift >= size && !wraps))
            {
                return $"a shift is from 0 to {size - 1}, or -1 for none, not {CodeText.Quote(entry)}";
            }

            if (!layer.Add(new(column, shift % size)))
            {
                return $"{CodeText.Quote(entry)} repeats a shift";
            }
        }

        return null;
    }

    private static IEnumerable<TextRow> InlineRows(string text)
    {
        List<Cell> cells = [];
        var number = 1;
        for (var match = InlineRowPart().Match(text); match.Success; match = match.NextMatch())
        {
            cells.Add(new(number, text, match.Index, match.Groups[1].Length));
            var endsRow = match.Groups[2].Success;
            if (!endsRow && InlineMatrix.HasEmptyEntry(match.ValueSpan))
            {
                throw new InputException($"row {number} of the shifts: entry {cells.Count + 1} is empty; write - for none");
            }

            if (endsRow || cells.Count > ParityChecks.MostBits)
            {
                yield return new([.. cells], Dialect.Plain);
                cells.Clear();
                number++;
            }
        }
    }

    // An entry, and what follows it if it is the last of its row.
    [GeneratedRegex(@"([^\s.,;/""\[\]{}]+)(?>[\s.,""\[{]*)([;/\]}])?")]
    private static partial Regex InlineRowPart();
}
