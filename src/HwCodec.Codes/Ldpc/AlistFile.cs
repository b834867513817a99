using HwCodec.Codes.Naming;
using HwCodec.Codes.Tables;
using HwCodec.Codes.Words;

namespace HwCodec.Codes.Ldpc;

/// <summary>
/// Reads MacKay's alist format: the two sizes, the two largest weights, all weights, and then the ones of each column
/// and of each row, counted from 1. Zeros that pad a list are skipped, and line ends count only in messages.
/// </summary>
internal sealed class AlistFile(TextSource source, IEnumerator<Cell> tokens)
{
    private long line = 1;

    /// <param name="file">The file.</param>
    /// <param name="isTransposed">Whether rows come before columns; null if the user has not said.</param>
    /// <returns>The number of columns, and the columns of each row's ones.</returns>
    public static (int Columns, HashSet<int>[] Rows) Read(MatrixFile file, bool? isTransposed)
    {
        using var tokens = file.Rows().SelectMany(row => row.Cells).GetEnumerator();
        return new AlistFile(file.Source, tokens).Read(isTransposed);
    }

    private (int Columns, HashSet<int>[] Rows) Read(bool? isTransposed)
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
            line = tokens.Current.Line;
            var text = tokens.Current.Text;
            Require(NumberText.Count(text) == 0 ? null : $"{CodeText.Quote(text)} follows the last {other}");
        }

        return isTransposed == true ? (otherCount, lists) : (count, otherLists);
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
        line = tokens.Current.Line;
        var text = tokens.Current.Text;
        return NumberText.Count(text) is { } value && value >= least && value <= most
            ? value
            : throw Error($"{what} must be from {least} to {most}, not {CodeText.Quote(text)}");
    }

    private InputException Error(string objection) => source.Error(line, objection
        + (source.HasExtension(".alist") ? "" : "; it is read as an alist, as its first numbers are no bits"));

    private void Require(string? objection)
    {
        if (objection is not null)
        {
            throw Error(objection);
        }
    }
}
