using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Generation;

/// <summary>Takes each example that <c>hwcodec list</c> prints through the commands that a user would run next.</summary>
public class ListWalkTests
{
    private static readonly Dictionary<string, JsonNode> Listed = CommandLine.Run("list", "--json").Succeeded().Json.AsObject()
        .SelectMany(section => section.Value!.AsArray()).ToDictionary(item => (string)item!["example"]!, item => item!);

    public static TheoryData<string> Examples => [.. Listed.Keys];

    [Theory]
    [MemberData(nameof(Examples))]
    public void AnExampleEncodesAndDecodesToItsStatedRadius(string example)
    {
        var info = CommandLine.Run("info", example, "--json").Succeeded().Json;
        Assert.NotEqual("none", (string)Listed[example]["circuits"]!);
        Assert.Equal((string)Listed[example]["circuits"]!, (string)info["circuits"]!);

        var (code, t) = (CodeCatalog.Parse(example), (int)info["t"]!);
        var maker = new TestWordMaker(code, new(1));
        int[][] patterns = [[], maker.Positions(t), [.. Enumerable.Range(0, t)], [.. Enumerable.Range(code.N - t, t)]];
        foreach (var positions in patterns)
        {
            var word = maker.Damaged("", positions);
            var result = code.Decode(word.Received);
            Assert.Equal(positions is [] ? DecodeStatus.Ok : DecodeStatus.Corrected, result.Status);
            Assert.Equal(word.Message, result.Message);
        }
    }

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(Examples))]
    public void AnExampleGeneratesAndPassesItsTestbench(string example)
    {
        using var core = new Generated(example);
        core.Verify("icarus").Succeeded();
    }
}
