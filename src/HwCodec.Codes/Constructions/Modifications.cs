using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Constructions.Blueprint;

namespace HwCodec.Codes.Constructions;

/// <summary>The constructions that make a code from one other over the same field.</summary>
internal static class Modifications
{
    public static Blueprint Dual(Parts parts)
    {
        var code = parts.Linear[0];
        return new(code.CheckMatrix.RowReduce().Echelon, () => AtLeast(code.Distance.Value > code.N - code.K ? code.K + 1 : 1));
    }

    public static Blueprint Extend(Parts parts)
    {
        var code = parts.Linear[0];
        var (field, rows) = (code.SymbolField, code.GeneratorMatrix);
        parts.Allow(code.N + 1, field);
        var generator =
            rows.Beside(new(field, code.K, 1, (row, _) => field.Negate(rows.Row(row).ToArray().Aggregate(field.Add))));
        return new(
            generator,
            () => code.Distance is var d && field.Order == 2 ? d with { Value = d.Value + (d.Value % 2) } : AtLeast(d.Value),
            word => Completions(word[..^1]).SelectMany(head => head.DecodedBy(code))
                .Select(result => generator.CombineRows(result.Message)));

        // The new bit is worth one erasure more than the code can take, so both values of one are tried.
        IEnumerable<MarkedWord> Completions(MarkedWord head) => field.Order == 2 && head.Erasures is [var first, ..]
            ? Enumerable.Range(0, 2)
                .Select(bit => new MarkedWord([.. head.Symbols[..first], bit, .. head.Symbols[(first + 1)..]]))
            : [head];
    }

    public static Blueprint Puncture(Parts parts)
    {
        var (code, dropped) = (parts.Linear[0], parts.Positions(fromEnd: true));
        var kept = Others(code, dropped);
        return new(
            code.GeneratorMatrix.SelectColumns(kept).IndependentRows(),
            () => AtLeast(code.Distance.Value - dropped.Length),
            word => code.Distance.Value > dropped.Length ? DecodeWithin(code, kept, word, filler: null) : [word.Filled]);
    }

    public static Blueprint Shorten(Parts parts)
    {
        var (code, dropped) = (parts.Linear[0], parts.Positions(fromEnd: false));
        var (kept, rows) = (Others(code, dropped), code.GeneratorMatrix);
        return new(
            rows.SelectColumns(dropped).Transpose().NullSpace() * rows.SelectColumns(kept),
            () => AtLeast(code.Distance.Value),
            word => DecodeWithin(code, kept, word, filler: 0));
    }

    public static Blueprint Residual(Parts parts)
    {
        var code = parts.Linear[0];
        var given = parts.Arguments.Matrix("word", code.SymbolField) ?? Lightest(code, parts.Arguments);
        if (given is not { RowCount: 1, IsZero: false } || given.ColumnCount != code.N
            || !(code.CheckMatrix * given.Transpose()).IsZero)
        {
            throw parts.Arguments.Error($"word must be one nonzero codeword, of {code.N} symbols");
        }

        parts.Resolve("word", InlineMatrix.Format(given));
        int[] zeros = [.. Enumerable.Range(0, code.N).Where(position => given[0, position] == 0)];
        var (weight, q) = (code.N - zeros.Length, code.AlphabetSize);
        return new(
            code.GeneratorMatrix.SelectColumns(zeros).RowReduce().Echelon,
            () => AtLeast(code.Distance.Value - weight + ((weight + q - 1) / q)));
    }

    private static Matrix Lightest(LinearBlockCode code, CodeArguments arguments)
    {
        if (BigInteger.Pow(code.AlphabetSize, code.K) > StrictDecoder.MaxEntries)
        {
            throw arguments.Error($"there are over {StrictDecoder.MaxEntries} words to search for the lightest; give word=[...]");
        }

        int[] lightest = [];
        foreach (var word in Enumeration.Codewords(code.GeneratorMatrix).Skip(1))
        {
            lightest = lightest is [] || word.AsSpan().Count(0) > lightest.AsSpan().Count(0) ? [.. word] : lightest;
        }

        return Matrix.FromRows(code.SymbolField, [lightest]);
    }

    private static int[] Others(Code code, int[] positions) => [.. Enumerable.Range(0, code.N).Except(positions)];

    /// <summary>Puts the dropped positions back, decodes, and drops them again.</summary>
    private static IEnumerable<int[]> DecodeWithin(Code code, int[] kept, MarkedWord word, int? filler)
    {
        var whole = new MarkedWord(Enumerable.Range(0, code.N)
            .Select(position => Array.BinarySearch(kept, position) is >= 0 and var i ? word.Symbols[i] : filler));
        return whole.DecodedBy(code).Select(result => kept.Select(position => result.Codeword[position]).ToArray());
    }
}
