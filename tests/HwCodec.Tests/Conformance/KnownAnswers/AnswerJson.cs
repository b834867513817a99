using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis;

namespace HwCodec.Tests.Conformance.KnownAnswers;

/// <summary>Turns a computed answer into JSON, and compares it with the published one.</summary>
internal static class AnswerJson
{
    private static readonly JsonSerializerOptions Style = new()
    {
        Converters =
        {
            new As<BigInteger>(number => JsonNode.Parse($"{number}")!),
            new As<Rational>(number => number.IsInteger ? (object)number.Numerator : $"{number}"),
            new As<Distribution>(counts => counts.Weights.ToDictionary(weight => $"{weight}", weight => counts[weight])),
            new As<Polynomial>(polynomial => polynomial.Coefficients),
            new As<Matrix>(matrix => matrix.Rows.Texts()),
        },
    };

    public static JsonNode Of(object answer) => JsonSerializer.SerializeToNode(answer, Style)!;

    /// <summary>One answer with the members of all the parts.</summary>
    public static JsonObject Join(params object[] parts) =>
        new(parts.SelectMany(part => Of(part).AsObject()).Select(pair => KeyValuePair.Create(pair.Key, pair.Value?.DeepClone())));

    /// <summary>
    /// An answer may have members that the file lacks, but no more weights. A decimal fraction must be right to its last digit.
    /// </summary>
    public static IEnumerable<string> Differences(JsonNode? expected, JsonNode? actual, string path) => (expected, actual) switch
    {
        (JsonObject wanted, JsonObject found) => wanted.Select(pair => pair.Key)
            .Union(found.Select(pair => pair.Key).Where(key => key.All(char.IsAsciiDigit)))
            .SelectMany(key => Differences(wanted[key], found[key], $"{path}.{key}")),
        (JsonArray wanted, JsonArray found) when wanted.Count == found.Count =>
            wanted.SelectMany((item, i) => Differences(item, found[i], $"{path}[{i}]")),
        (JsonValue wanted, JsonValue found) when Agree(wanted, found) => [],
        _ => [$"{path}: expected {expected?.ToJsonString() ?? "nothing"}, computed {actual?.ToJsonString() ?? "nothing"}"],
    };

    private static bool Agree(JsonValue wanted, JsonValue found)
    {
        var text = wanted.ToJsonString();
        if (wanted.GetValueKind() != JsonValueKind.Number || found.GetValueKind() != JsonValueKind.Number || !text.Contains('.'))
        {
            return text == found.ToJsonString();
        }

        var places = decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture).Scale;
        var error = double.Parse(found.ToJsonString(), CultureInfo.InvariantCulture) - (double)wanted;
        return Math.Abs(error) <= 0.5001 * Math.Pow(10, -places);
    }

    private sealed class As<T>(Func<T, object> convert) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("answers are only written");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, convert(value), options);
    }
}
