using System.Text.Json.Nodes;

namespace HwCodec.Tests.Conformance;

/// <summary>The folder of outside data that HWCODEC_REFERENCE_DATA names.</summary>
internal static class ReferenceData
{
    public static string Folder => Environment.GetEnvironmentVariable("HWCODEC_REFERENCE_DATA") is { Length: > 0 } folder
        ? folder
        : throw new InvalidOperationException("set HWCODEC_REFERENCE_DATA, or leave out the Conformance tests");

    public static JsonNode Json(params string[] path) => JsonNode.Parse(File.ReadAllText(Path.Combine([Folder, .. path])))!;
}
