using System.CommandLine;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using HwCodec.Cli;
using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Cores;
using HwCodec.Tests.Support;
using PublicApiGenerator;
using VerifyTests;

namespace HwCodec.Tests.Promises;

/// <summary>
/// What users' programs and data rest on. A snapshot may gain lines; a line that changes or goes breaks a promise.
/// </summary>
public sealed class InterfaceTests
{
    [Theory]
    [InlineData("Algebra")]
    [InlineData("Codes")]
    [InlineData("Rtl")]
    [InlineData("Simulation")]
    [InlineData("Hdl")]
    [InlineData("Cores")]
    [InlineData("Verification")]
    public Task PublicTypesAreAsBefore(string library) =>
        Snapshot($"api.{library}",
            [Assembly.Load($"HwCodec.{library}").GeneratePublicApi(new() { IncludeAssemblyAttributes = false })]);

    [Fact]
    public Task CommandsAndFlagsAreAsBefore()
    {
        using var terminal = new Terminal(Stream.Null, Stream.Null, TextWriter.Null);
        return Snapshot("command-line", Tool.Root(terminal).Subcommands.SelectMany(command =>
            command.Arguments.Select(argument => argument.Name)
                .Concat(command.Options.Select(Spelling).Order(StringComparer.Ordinal))
                .Select(part => $"{command.Name} {part}")));
    }

    [Fact]
    public Task JsonFieldsAreAsBefore()
    {
        using var core = new Generated("hamming:7,4");
        string[][] commands =
        [
            ["list"],
            ["info", "bch:15,7", "--weights", "--covering-radius", "--distance", "--properties", "--cyclic", "--p", "0.01"],
            ["encode", "repetition:3"],
            ["decode", "parity:k=1"],
            ["generate", core.Manifest],
            ["simulate", core.Manifest],
            ["vectors", core.Manifest],
            ["verify", core.Manifest, "--sim", "icarus"],
            ["synth", core.Manifest, "--only", "encoder", "--seeds", "1"],
            ["prove", core.Manifest, "--only", "handshake"],
            ["ber", "hamming:7,4", "--ebn0", "4", "--frames", "512"],
            ["bounds", "--n", "13", "--d", "5"],
            ["explore", "hamming:7,4", "--payload", "4", "--p", "1e-6", "--fer", "1e-9"],
        ];

        return Snapshot("json",
            from command in commands
            let outcome = CommandLine.Pipe(command[0] == "encode" ? "1" : "11", [.. command, "--json"]).Succeeded()
            from field in Fields(outcome.Json, "").Distinct().Order(StringComparer.Ordinal)
            select $"{command[0]} {field}");
    }

    [Fact]
    public Task ThePortsOfThePresetsAreAsBefore() => Snapshot("ports",
        from entry in CodeCatalog.Entries
        where entry.Kind == EntryKind.Preset
        let code = CodeCatalog.Parse(entry.Example)
        let codec = CoreCatalog.Build(code.DefaultName, code, new())
        from module in new[] { codec.Encoder.Module, codec.Decoder.Module }
        select $"{module.Name}: {string.Join(", ", module.Ports.Select(port => $"{port.Direction} {port.Name}[{port.Width}]"))}");

    // People store data with these, so neither a default nor the outcome of a search may drift.
    [Fact]
    public Task EachExampleNamesTheSameCodeAsBefore() => Snapshot("codes",
        from entry in CodeCatalog.Entries
        orderby entry.Name
        let code = CodeCatalog.Parse(entry.Example)
        let codewords = Enumerable.Range(0, 16).Select(seed => string.Join(' ', code.Encode(Message(code, seed))))
        select $"{entry.Example} ({code.N},{code.K}) spec {Digest([code.Spec])} words {Digest(codewords)}");

    // A key that is no lower-case word is data, such as a weight or a kind of cell.
    private static IEnumerable<string> Fields(JsonNode? node, string path) => node switch
    {
        JsonObject fields => fields.SelectMany(field =>
            Fields(field.Value, $"{path}.{(char.IsAsciiLetterLower(field.Key[0]) ? field.Key : "*")}")),
        JsonArray items => items.SelectMany(item => Fields(item, $"{path}[]")).DefaultIfEmpty($"{path}[]"),
        _ => [path],
    };

    private static string Spelling(Option option) =>
        string.Join('|', [option.Name, .. option.Aliases]) + (option.ValueType == typeof(bool) ? "" : " VALUE");

    // A hash, unlike Random, is sure to give the same symbols on every runtime.
    private static int[] Message(Code code, int seed) =>
        [.. Enumerable.Range(0, code.K)
            .Select(index => Convert.ToInt32(Digest([$"{seed} {index}"])[..7], 16) % code.AlphabetSize)];

    private static string Digest(IEnumerable<string> lines) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))))[..16];

    private static SettingsTask Snapshot(string name, IEnumerable<string> lines) =>
        VerifyXunit.Verifier.Verify(string.Join('\n', lines)).UseDirectory("Snapshots").UseFileName(name);
}
