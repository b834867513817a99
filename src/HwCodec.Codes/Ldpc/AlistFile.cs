using HwCodec.Codes.Naming;
using HwCodec.Codes.Words;

namespace HwCodec.Codes.Ldpc;

/// <summary>
/// Reads MacKay's alist format: the two sizes, the two largest weights, all weights, and then the ones of each column
/// and of each row, counted from 1. Zeros that pad a list are skipped, and line ends count only in messages.
/// </summary>
internal sealed class AlistFile(TextSource source, IEnumerator<Cell> tokens)
{
    private long line = 1;

    /// <summary>Tells an alist from a matrix of zeros and ones, by its name or its first numbers.</summary>
    public static bool IsOne(string path)
    {
        using var source = TextSource.Open(path);
        return path.EndsWith(".alist", StringComparison.OrdinalIgnoreCase)
            || Tokens(source).Take(3).Any(cell => NumberText.Count(cell.Text.Span) > 1 && !IsBits(cell.Text.Span));

        static bool IsBits(ReadOnlySpan<char> text) => !text.ContainsAnyExcept("01");
    }

    /// <param name="path">The file.</param>
    /// <param name="isTransposed">Whether rows come before columns; null if the user has not said.</param>
    public static ParityChecks Read(string path, bool? isTransposed)
    {
        using var source = TextSource.Open(path);
        return Read(source, isTransposed);
    }

    public static ParityChecks Read(TextSource source, bool? isTransposed)
    {
        using var tokens = Tokens(source).GetEnumerator();
        return new AlistFile(source, tokens).Read(isTransposed);
    }

    private static IEnumerable<Cell> Tokens(TextSource source) =>
        new TableScanner(source, "a check matrix is written in numbers").Cells().Where(cell => !cell.EndsRow);

    private ParityChecks Read(bool? isTransposed)
    {
        var (one, other) = isTransposed == true ? ("row", "column") : ("column", "row");
        var (count, otherCount) = (Size(one), Size(other));
        Require(ParityChecks.Objection(Math.Max(count, otherCount), Math.Min(count, otherCount), 0));
        Require(count >= otherCount || isTransposed is not null ? null
            : $"{count} columns and {otherCount} rows look swapped; add transposed=true, or transposed=false if they are right");

        var (most, otherMost) = (Next($"the largest {one} weight", otherCount), Next($"the largest {other} weight", count));
        var (weights, otherWeights) = (Weights(one, count, most), Weights(other, otherCount, otherMost));
        Require(ParityChecks.Objection(0, 0, weights.Sum()));
        Require(weights.Sum() == otherWeights.Sum() ? null
            : $"the {one} weights add up to {weights.Sum()}, but the {other} weights to {otherWeights.Sum()}");

        HashSet<int>[] lists = [.. weights.Select((weight, at) => List($"{one} {at + 1}", weight, otherCount, _ => null))];
        HashSet<int>[] otherLists = [.. otherWeights.Select((weight, at) => List($"{other} {at + 1}", weight, count, entry =>
            lists[entry].Contains(at) ? null : $"{other} {at + 1} lists {one} {entry + 1}, which does not list it"))];
        while (tokens.MoveNext())
        {
            (line, var text, _) = tokens.Current;
            Require(NumberText.Count(text.Span) == 0 ? null : $"{CodeText.Quote(text.Span)} follows the last {other}");
        }

        return isTransposed == true ? ParityChecks.OfRows(otherCount, lists) : ParityChecks.OfRows(count, otherLists);
    }

    private int Size(string kind) => Next($"the number of {kind}s", ParityChecks.MostBits, least: 1);

    private int[] Weights(string kind, int count, int most) =>
        [.. Enumerable.Range(1, count).Select(number => Next($"the weight of {kind} {number}", most))];

    private HashSet<int> List(string name, int weight, int most, Func<int, string?> objection)
    {
        HashSet<int> entries = [];
        while (entries.Count < weight)
        {
            if (Next($"entry {entries.Count + 1} of {name}", most) is > 0 and var entry)
            {
                Require(entries.Add(entry - 1) ? objection(entry - 1) : $"{name} lists {entry} twice");
            }
        }

        return entries;
    }

    private int Next(string what, int most, int least = 0)
    {
        Require(tokens.MoveNext() ? null : $"the file ends before {what}");
        (line, var text, _) = tokens.Current;
        return NumberText.Count(text.Span) is { } value && value >= least && value <= most
            ? value
            : throw source.Error(line, $"{what} must be from {least} to {most}, not {CodeText.Quote(text.Span)}");
    }

    private void Require(string? objection)
    {
        if (objection is not null)
        {
            throw source.Error(line, objection);
        }
    }
}
