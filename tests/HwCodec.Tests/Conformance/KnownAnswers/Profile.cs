using System.Numerics;
using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Linear;

namespace HwCodec.Tests.Conformance.KnownAnswers;

/// <summary>The figures that most entries ask of a code.</summary>
internal static class Profile
{
    /// <summary>n, k, M and d.</summary>
    public static object Size(CodeAnalysis code) => new
    {
        n = code.N,
        k = Math.Round(BigInteger.Log(code.Size, code.AlphabetSize), 6),
        M = code.Size,
        d = code.MinimumDistance().Value,
    };

    /// <summary>Those, the weights and the distance distribution, and any more members.</summary>
    public static JsonObject Of(CodeAnalysis code, params object[] more) =>
        AnswerJson.Join([Size(code), new { weights = code.Weights(), distance_distribution = code.Distances() }, .. more]);

    public static JsonObject Of(Matrix generator, params object[] more) => Of(Analysed(generator), more);

    /// <summary>From the matrix alone, so that nothing that the family states is taken on trust.</summary>
    public static CodeAnalysis Analysed(Matrix generator) => new(new LinearCode(generator));

    public static CodeAnalysis Analysed(string name) => Analysed(Named(name).GeneratorMatrix);

    public static LinearBlockCode Named(string name) => (LinearBlockCode)CodeCatalog.Parse(name);

    /// <summary>The generator with a last symbol that makes each word sum to zero.</summary>
    public static Matrix Extended(Matrix rows) =>
        rows.Beside(new(
            rows.Field, rows.RowCount, 1, (row, _) => rows.Field.Negate(rows.Row(row).ToArray().Aggregate(rows.Field.Add))));

    /// <summary>The count of each weight up to the last that occurs.</summary>
    public static Rational[] Counts(this Distribution counts) =>
        [.. Enumerable.Range(0, counts.Weights.Last() + 1).Select(w => counts[w])];
}
