using HwCodec.Algebra;
using HwCodec.Codes.Bch;
using HwCodec.Codes.Crc;
using HwCodec.Codes.Cyclic;
using HwCodec.Codes.Linear;
using HwCodec.Codes.ReedSolomon;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>Recognizes the cyclic, constacyclic and shortened cyclic codes, however they were named.</summary>
internal static class PolynomialForm
{
    public static CyclicCode? Of(LinearBlockCode code) => code switch
    {
        CyclicCode { IsExtended: false } cyclic => cyclic,
        BchCode bch => new(bch.Generator, code.N),
        ReedSolomonCode { Interleave: 1, Punctured: 0 } rs => new(rs.Generator, code.N),
        ReedSolomonCode { Punctured: 0 } rs => new(Spread(rs.Generator, rs.Interleave), code.N),
        CrcCode { Model.IsSentReversed: false } crc => new(crc.Model.Generator, code.N),
        _ => code.K < code.N && (long)code.K * code.N <= LinearBlockCode.MaxMatrixEntries ? Of(code.GeneratorMatrix) : null,
    };

    private static Polynomial Spread(Polynomial generator, int depth) =>
        new(
            generator.Field,
            Enumerable.Range(0, (generator.Degree * depth) + 1).Select(i => i % depth == 0 ? generator[i / depth] : 0));

    /// <summary>In echelon form the last row is the generator, and each row is a power of x less its remainder.</summary>
    private static CyclicCode? Of(Matrix matrix)
    {
        var (echelon, pivots) = matrix.RowReduce();
        var (k, generator) =
            (pivots.Length, new Polynomial(matrix.Field, Enumerable.Reverse(echelon.Row(pivots.Length - 1).ToArray())));
        return pivots[^1] == k - 1 && generator[0] != 0
            && generator.Shifts(generator.XTo(generator.Degree)).Take(k).Index().All(power =>
                echelon.Row(k - 1 - power.Index)[k..]
                    .SequenceEqual([.. Enumerable.Reverse(power.Item).Select(matrix.Field.Negate)]))
            ? new(generator, matrix.ColumnCount)
            : null;
    }
}
