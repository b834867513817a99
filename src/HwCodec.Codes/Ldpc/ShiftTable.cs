using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Words;

namespace HwCodec.Codes.Ldpc;

/// <summary>
/// The table of a quasi-cyclic code: for each block its shift, a sum of shifts such as 0+7, or - or -1 for zeros. A file
/// has a row a line; inline it reads <c>[0+7.2.-/6.0.1]</c>.
/// </summary>
internal static partial class ShiftTable
{
    public static ParityChecks Read(string text, int size)
    {
        if (text is ['[', .., ']'])
        {
            return Read(InlineCells(text), size, (row, message) => new($"row {row} of the shifts: {message}"));
        }

        using var source = TextSource.Open(text);
        return Read(source, size);
    }

    public static ParityChecks Read(TextSource source, int size) =>
        Read(new TableScanner(source, "a shift is a number, or -1 for none").Cells(), size, source.Error);

    public static string Format(ParityChecks matrix) => "[" + string.Join('/', matrix.Layers.Select(layer =>
    {
        var shifts = layer.ToLookup(block => block.Column, block => block.Shift);
        return string.Join('.', Enumerable.Range(0, matrix.Columns).Select(column =>
            shifts.Contains(column) ? string.Join('+', shifts[column]) : "-"));
    })) + "]";

    private static IEnumerable<Cell> InlineCells(string text)
    {
        var row = 1;
        for (var match = InlineRowPart().Match(text); match.Success; match = match.NextMatch())
        {
            yield return new(row, text.AsMemory(match.Index, match.Groups[1].Length), IsPasted: true);
            if (match.Groups[2].Success)
            {
                yield return new(row++, default, IsPasted: true);
            }
        }
    }

    private static ParityChecks Read(IEnumerable<Cell> cells, int size, Func<long, string, InputException> error)
    {
        var (layers, layer, column, columns, blocks) = (new List<HashSet<Circulant>>(), new HashSet<Circulant>(), 0, 0, 0L);
        foreach (var cell in cells)
        {
            var objection = cell.EndsRow ? EndRow() : Add(cell.Text.Span);
            var width = (long)size * Math.Max(column, columns);
            objection ??= ParityChecks.Objection(width, (long)size * layers.Count, size * blocks);
            if (objection is not null)
            {
                throw error(cell.Line, objection);
            }
        }

        return new(size, columns, layers);

        string? EndRow()
        {
            var (entries, first) = (column, layers is [] ? column : columns);
            layers.Add(layer);
            (layer, column, columns) = ([], 0, first);
            return entries == first ? null : $"this row has {entries} entries, but the first has {first}";
        }

        string? Add(ReadOnlySpan<char> entry)
        {
            column++;

            // A table that is copied from a standard has dashes and minus signs.
            if (entry is ['-' or '\u2013' or '\u2212', .. var magnitude] && (magnitude is [] || NumberText.Count(magnitude) == 1))
            {
                return null;
            }

            // The plus of NumPy's 1.2e+01 is no sum.
            foreach (var part in entry.Split(NumberText.Count(entry) is null ? '+' : ' '))
            {
                blocks++;
                if (NumberText.Count(entry[part]) is not { } shift || shift >= size)
                {
                    return $"a shift is from 0 to {size - 1}, or -1 for none, not {CodeText.Quote(entry)}";
                }

                if (!layer.Add(new(column - 1, shift)))
                {
                    return $"{CodeText.Quote(entry)} repeats a shift";
                }
            }

            return null;
        }
    }

    // An entry, and what follows it if it is the last of its row.
    [GeneratedRegex(@"([^\s.,;/""\[\]{}]+)(?>[\s.,""\[{]*)([;/\]}])?")]
    private static partial Regex InlineRowPart();
}
