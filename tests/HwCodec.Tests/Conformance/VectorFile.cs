using System.Text.Json.Nodes;
using HwCodec.Codes;

namespace HwCodec.Tests.Conformance;

internal sealed record EncodeCase(int[] Message, int[] Codeword);

/// <summary>A received word and its strict decoding. A failed one has no message.</summary>
internal sealed record DecodeCase(
    string Note, int[] Received, int[] Erasures, DecodeStatus Status, int[]? Message, int Corrected);

/// <summary>One file of words that independent implementations encoded. <paramref name="Code"/> holds its parameters.</summary>
internal sealed record VectorFile(string Name, string[] Specs, JsonNode Code, EncodeCase[] Encodes, DecodeCase[] Decodes)
{
    private static readonly Lazy<(string Name, string Family)[]> Index = new(() =>
    [
        .. Directory.GetFiles(Path.Combine(ReferenceData.Folder, "vectors"), "*.json").Order()
            .Select(path => (Path.GetFileNameWithoutExtension(path), (string)ReferenceData.Json(path)["code"]!["family"]!)),
    ]);

    /// <summary>The names of the files of these families, for a theory.</summary>
    public static TheoryData<string> Of(params string[] families) =>
        [.. Index.Value.Where(file => families.Contains(file.Family)).Select(file => file.Name)];

    public static VectorFile Load(string name)
    {
        var json = ReferenceData.Json("vectors", $"{name}.json");
        var isBinary = (int?)json["code"]!["m"] is null or 1;
        int[] Word(JsonNode? text) => isBinary
            ? [.. ((string)text!).Select(bit => bit - '0')]
            : [.. ((string)text!).Split(' ').Select(symbol => Convert.ToInt32(symbol, 16))];
        IEnumerable<JsonNode> Items(JsonNode? array) => array?.AsArray().OfType<JsonNode>() ?? [];

        return new(
            name,
            [.. Items(json["specs"]).Select(spec => (string)spec!)],
            json["code"]!,
            [.. Items(json["encode"]).Select(item => new EncodeCase(Word(item["message"]), Word(item["codeword"])))],
            [.. Items(json["decode"]).Select(item => new DecodeCase(
                (string?)item["note"] ?? "",
                Word(item["received"]),
                [.. Items(item["erasures"]).Select(position => (int)position)],
                Enum.Parse<DecodeStatus>((string)item["status"]!, ignoreCase: true),
                item["message"] is { } message ? Word(message) : null,
                (int)item["corrected"]!))]);
    }

    /// <summary>Checks every word in the math engine, under each of the file's names and under the resolved one.</summary>
    public void CheckEngine()
    {
        Assert.NotEmpty(Specs);
        Assert.NotEqual(0, Encodes.Length + Decodes.Length);
        foreach (var code in Specs.Select(CodeCatalog.Parse).SelectMany(code => new[] { code, CodeCatalog.Parse(code.Spec) }))
        {
            foreach (var (message, codeword) in Encodes)
            {
                Assert.Equal(codeword, code.ForMessageLength(message.Length)?.Encode(message));
            }

            foreach (var expected in Decodes)
            {
                var result = code.ForWordLength(expected.Received.Length)!.Decode(expected.Received, expected.Erasures);
                Assert.Equal(
                    (expected.Note, expected.Status, expected.Corrected), (expected.Note, result.Status, result.Corrected));
                Assert.Equal(expected.Message ?? result.Message, result.Message);
            }
        }
    }
}
