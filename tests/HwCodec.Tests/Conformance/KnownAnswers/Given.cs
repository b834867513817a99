using System.Text.Json.Nodes;
using HwCodec.Algebra;

namespace HwCodec.Tests.Conformance.KnownAnswers;

/// <summary>Reads and writes values as the file has them: lowest degree first, and words as strings of digits.</summary>
internal static class Given
{
    public static int Int(this JsonNode given, string key) => (int)given[key]!;

    public static double Real(this JsonNode given, string key) => (double)given[key]!;

    /// <summary>The items of a list.</summary>
    public static JsonNode[] Items(this JsonNode? list) => [.. list!.AsArray().Select(item => item!)];

    /// <summary>A list of numbers, or a string of digits.</summary>
    public static int[] Ints(this JsonNode? node) =>
        node is JsonArray list ? [.. list.Select(item => (int)item!)] : [.. ((string)node!).Select(digit => digit - '0')];

    public static int[][] Rows(this JsonNode? list) => [.. list.Items().Select(Ints)];

    /// <summary>The field of <c>field_poly</c>, or else of <c>q</c>, or else GF(2).</summary>
    public static GaloisField Field(this JsonNode given)
    {
        var stated = GaloisField.Of((int?)given["p"].AsWhole() ?? (int?)given["q"] ?? 2);
        var prime = GaloisField.Of(stated.Characteristic);
        return given["field_poly"] is { } modulus
            ? GaloisField.WithModulus(prime.Order, (int)modulus.ToPolynomial(prime).ToDigits())
            : stated;
    }

    public static Polynomial ToPolynomial(this JsonNode? node, GaloisField field) => new(field, node.Ints());

    public static Matrix ToMatrix(this JsonNode? node, GaloisField field) => Matrix.FromRows(field, node.Rows());

    public static string Text(this IEnumerable<int> word) => string.Concat(word);

    /// <summary>The words as strings, in the order given.</summary>
    public static string[] Texts(this IEnumerable<IEnumerable<int>> words) => [.. words.Select(Text)];

    public static string[] Sorted(this IEnumerable<IEnumerable<int>> words) => [.. words.Texts().Order(StringComparer.Ordinal)];

    // The key p is a prime in some entries and a probability in others.
    private static JsonValue? AsWhole(this JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out int _) ? value : null;
}
