using System.Globalization;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Words;

namespace HwCodec.Codes.Ldpc;

/// <summary>
/// The table of a quasi-cyclic code: for each block its shift, a sum of shifts such as 0+7, or - or -1 for zeros. A file
/// has a row a line; inline it reads <c>[0+7.2.-/6.0.1]</c>.
/// </summary>
internal static class ShiftTable
{
    private static readonly char[] Separators = [.. " \t,;\"[]{}\u00a0"];

    /// <summary>The entries on a line, without a comment and without the punctuation of spreadsheets and programs.</summary>
    public static string[] Entries(string line) =>
        line.Split('#', '%')[0].Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    public static ParityChecks Read(string text, int size)
    {
        if (text is ['[', .., ']'])
        {
            var rows = text.Split('/', ';')
                .Select((row, at) => (at + 1L, Entries(row.Replace('.', ' ').ReplaceLineEndings(" "))));
            return Read(rows, size, (row, message) => new($"row {row} of the shifts: {message}"));
        }

        using var source = TextSource.Open(text);
        return Read(source.Lines().Select(line => (line.Number, Entries(line.Text))), size, source.Error);
    }

    public static string Format(ParityChecks matrix) => "[" + string.Join('/', matrix.Layers.Select(layer =>
    {
        var shifts = layer.ToLookup(block => block.Column, block => block.Shift);
        return string.Join('.', Enumerable.Range(0, matrix.Columns).Select(column =>
            shifts.Contains(column) ? string.Join('+', shifts[column]) : "-"));
    })) + "]";

    private static ParityChecks Read(
        IEnumerable<(long Place, string[] Entries)> rows, int size, Func<long, string, InputException> error)
    {
        var (layers, columns, blocks) = (new List<Circulant[]>(), 0, 0L);
        foreach (var (place, entries) in rows.Where(row => row.Entries is not []))
        {
            columns = layers.Count == 0 ? entries.Length : columns;
            layers.Add(
                [.. entries.SelectMany((entry, column) => Shifts(entry, place).Select(shift => new Circulant(column, shift)))]);
            blocks += layers[^1].Length;
            var objection = entries.Length != columns ? $"this row has {entries.Length} entries, but the first has {columns}"
                : ParityChecks.Objection((long)size * columns, (long)size * layers.Count, size * blocks);
            if (objection is not null)
            {
                throw error(place, objection);
            }
        }

        return new(size, columns, layers);

        int[] Shifts(string entry, long place)
        {
            int[] shifts = entry is "-" or "-1" ? [] : [.. entry.Split('+').Select(part =>
                int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var shift) && shift < size
                    ? shift
                    : throw error(place, $"a shift is from 0 to {size - 1}, or -1 for none, not {CodeText.Quote(entry)}"))];
            return shifts.Distinct().Count() == shifts.Length
                ? shifts
                : throw error(place, $"{CodeText.Quote(entry)} repeats a shift");
        }
    }
}
