using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Constructions.Blueprint;

namespace HwCodec.Codes.Constructions;

/// <summary>The constructions that make a code from several.</summary>
internal static class Combinations
{
    public static Blueprint DirectSum(Parts parts)
    {
        var (codes, field) = SideBySide(parts);
        var generator = codes.Select(code => code.GeneratorMatrix).Aggregate((a, b) =>
            a.Beside(Matrix.Zero(field, a.RowCount, b.ColumnCount))
                .Above(Matrix.Zero(field, b.RowCount, a.ColumnCount).Beside(b)));
        return new(
            generator,
            () => Least(codes.Select(code => code.Distance)),
            word => [[.. Pieces(word, codes).SelectMany(piece => piece.Result?.Codeword ?? new int[piece.Code.N])]]);
    }

    // If the whole is within the sum of the distances, some piece is within its own.
    public static Blueprint Juxtapose(Parts parts)
    {
        var codes = SideBySide(parts).Codes;
        var k = codes.Min(code => code.K);
        var generator = codes.Select(code => code.GeneratorMatrix.SelectRows(Enumerable.Range(0, k)))
            .Aggregate((a, b) => a.Beside(b));
        return new(
            generator,
            () => AtLeast(codes.Sum(code => code.Distance.Value)),
            word => Pieces(word, codes).Select(piece => piece.Result).OfType<DecodeResult>()
                .Select(result => generator.CombineRows(result.Message.AsSpan(0, k))));
    }

    public static Blueprint Plotkin(Parts parts)
    {
        var (first, second, field) = (parts.Linear[0], parts.Linear[1], parts.Linear[0].SymbolField);
        var generator = Mix(parts, parts.Linear, Matrix.FromRows(field, [[1, 1], [0, 1]]));
        return new(generator, () => Least([first.Distance with { Value = 2 * first.Distance.Value }, second.Distance]), Guesses);

        // The difference of the halves gives v, and then there are two copies of u.
        IEnumerable<int[]> Guesses(MarkedWord word) =>
            from v in word[first.N..].Minus(word[..first.N], field).DecodedBy(second)
            from copy in new[] { word[..first.N], word[first.N..].Minus(MarkedWord.Of(v.Codeword), field) }
            from u in copy.DecodedBy(first)
            select generator.CombineRows([.. u.Message, .. v.Message]);
    }

    public static Blueprint Turyn(Parts parts) => MatrixProduct(
        parts,
        [parts.Linear[0], .. parts.Linear],
        Matrix.FromRows(parts.Linear[0].SymbolField, [[1, 0, 1], [0, 1, 1], [1, 1, 1]]));

    public static Blueprint MatrixProduct(Parts parts)
    {
        var mixer = parts.Arguments.Matrix("a", parts.Linear[0].SymbolField) ?? throw parts.Arguments.Missing("a");
        if (mixer.RowCount != parts.Codes.Length || mixer.Rank() < mixer.RowCount)
        {
            throw parts.Arguments.Error(
                $"a needs a row for each of the {parts.Codes.Length} codes, and they must be independent");
        }

        parts.Resolve("a", InlineMatrix.Format(mixer));
        return MatrixProduct(parts, parts.Linear, mixer);
    }

    public static Blueprint ConstructionX(Parts parts)
    {
        var (code, subcode, tail, field) = (parts.Linear[0], parts.Linear[1], parts.Linear[2], parts.Linear[0].SymbolField);
        parts.Allow(code.N + tail.N, field);
        if (subcode.N != code.N || !(subcode.GeneratorMatrix * code.CheckMatrix.Transpose()).IsZero)
        {
            throw parts.Arguments.Error("the second code must lie inside the first");
        }

        if (tail.K != code.K - subcode.K)
        {
            throw parts.Arguments.Error($"the third code needs k = {code.K} - {subcode.K}, not {tail.K}");
        }

        var heads = subcode.GeneratorMatrix.Above(code.GeneratorMatrix).IndependentRows();
        var rows = heads.Beside(Matrix.Zero(field, subcode.K, tail.N).Above(tail.GeneratorMatrix));
        return new(
            rows.RowReduce().Echelon,
            () => AtLeast(Math.Min(subcode.Distance.Value, code.Distance.Value + tail.Distance.Value)),
            word => word[..code.N].DecodedBy(code).Select(WithTail).Concat(ByTail(word)));

        int[] WithTail(DecodeResult head) => rows.CombineRows(heads.Transpose().Solve(head.Codeword)!);

        // The tail names the coset of the subcode.
        IEnumerable<int[]> ByTail(MarkedWord word) =>
            from coset in word[code.N..].DecodedBy(tail)
            let leader = MarkedWord.Of(heads.CombineRows([.. new int[subcode.K], .. coset.Message]))
            from rest in word[..code.N].Minus(leader, field).DecodedBy(subcode)
            select rows.CombineRows([.. rest.Message, .. coset.Message]);
    }

    private static Blueprint MatrixProduct(Parts parts, LinearBlockCode[] codes, Matrix mixer) => new(
        Mix(parts, codes, mixer),
        () => AtLeast(codes.Select((code, j) =>
            code.Distance.Value * new LinearCode(mixer.SelectRows(Enumerable.Range(0, j + 1))).Distance.Value).Min()));

    /// <summary>Block i of a word is the sum over j of mixer[j, i] times a word of code j.</summary>
    private static Matrix Mix(Parts parts, LinearBlockCode[] codes, Matrix mixer)
    {
        parts.Allow((long)parts.CommonLength() * mixer.ColumnCount, mixer.Field);
        return codes.Select((code, j) => mixer.SelectRows([j]).Kronecker(code.GeneratorMatrix)).Aggregate((a, b) => a.Above(b));
    }

    private static (LinearBlockCode[] Codes, GaloisField Field) SideBySide(Parts parts)
    {
        parts.Allow(parts.Linear.Sum(code => code.N), parts.Linear[0].SymbolField);
        return (parts.Linear, parts.Linear[0].SymbolField);
    }

    private static IEnumerable<(Code Code, DecodeResult? Result)> Pieces(MarkedWord word, Code[] codes) =>
        codes.Select((code, i) =>
            (code, word.Slice(codes[..i].Sum(earlier => earlier.N), code.N).DecodedBy(code).FirstOrDefault()));

    private static Distance Least(IEnumerable<Distance> distances) => distances.MinBy(d => (d.Value, !d.IsExact));
}
