using System.Reflection;
using System.Text.Json.Nodes;

namespace HwCodec.Tests.Conformance.KnownAnswers;

public class KnownAnswerTests
{
    private static readonly Lazy<Dictionary<string, JsonNode>> Entries =
        new(() => ReferenceData.Json("known-answers.json").Items().ToDictionary(entry => (string)entry["id"]!));

    private static readonly ILookup<string, MethodInfo> Methods = (
        from type in typeof(KnownAnswerTests).Assembly.GetTypes()
        where type.Namespace?.StartsWith(typeof(ReferenceData).Namespace!, StringComparison.Ordinal) == true
        from method in type.GetMethods()
        from id in method.GetCustomAttributes<AnswersAttribute>().SelectMany(attribute => attribute.Ids)
        select (id, method)).ToLookup(pair => pair.id, pair => pair.method);

    public static TheoryData<string, string> Computed
    {
        get
        {
            var data = new TheoryData<string, string>();
            foreach (var methods in Methods.Where(methods => methods.Any(method => !IsTest(method))))
            {
                data.Add(methods.First(method => !IsTest(method)).DeclaringType!.Name, methods.Key);
            }

            return data;
        }
    }

    /// <summary>The <c>given</c> of an entry that another one refers to.</summary>
    internal static JsonNode GivenOf(string id) => Entries.Value[id]["given"]!;

    [Theory]
    [MemberData(nameof(Computed))]
    public void TheEngineComputes(string topic, string id)
    {
        foreach (var method in Methods[id].Where(method => !IsTest(method)))
        {
            var answer = method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [GivenOf(id)], null)!;
            string[] differences = [.. AnswerJson.Differences(Entries.Value[id]["expect"], AnswerJson.Of(answer), id)];

            Assert.True(differences is [], $"{topic}.{method.Name}\n{string.Join('\n', differences)}");
        }
    }

    [Fact]
    public void EveryEntryHasAnAnswer() => Assert.DoesNotContain(Entries.Value.Keys, id => !Methods.Contains(id));

    [Fact]
    public void EveryAnswerIsToAnEntry() => Assert.Empty(Methods.Select(methods => methods.Key).Except(Entries.Value.Keys));

    [Theory]
    [InlineData("""{"d": 3}""", """{"d": 4}""")]
    [InlineData("""{"d": 3}""", """{"n": 3}""")]
    [InlineData("""{"0": 1}""", """{"0": 1, "7": 1}""")]
    [InlineData("[1, 2]", "[1, 2, 3]")]
    [InlineData("7.316e-06", "7.317e-06")]
    [InlineData("4503599627370496", "4503599627370497")]
    public void AWrongAnswerIsNoticed(string expected, string actual) =>
        Assert.Single(AnswerJson.Differences(JsonNode.Parse(expected), JsonNode.Parse(actual), ""));

    private static bool IsTest(MethodInfo method) => method.IsDefined(typeof(FactAttribute));
}
