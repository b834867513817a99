using System.Text.Json.Nodes;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class ChainAnswers
{
    [Answers("product-8x8")]
    public static object Product(JsonNode given) =>
        Profile.Of(Profile.Analysed($"product({Hamming(given["row_code"])},{Hamming(given["column_code"])})"));

    [Answers("concatenation-6-2-4")]
    public static object Concatenation(JsonNode given)
    {
        // A symbol goes to the inner code with its highest bit first.
        var (outer, images) = (string.Join('.', given["outer_G"]![0].Ints()), given["inner_image_of_0_1_2_3"]!);
        var code = Profile.Named(
            $"concatenate(linear(g=[{outer}],q=4,poly={given.Field().Modulus}),linear(g=[{images[2]}/{images[1]}]))");
        return Profile.Of(
            code.GeneratorMatrix,
            new { words = BruteForce.AllWords(code.K, 2).Select(message => code.Encode(message)).Sorted() });
    }

    private static string Hamming(JsonNode? size) => $"hamming({string.Join(',', JsonNode.Parse((string)size!).Ints()[..2])})";
}
