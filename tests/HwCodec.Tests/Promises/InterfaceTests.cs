using System.CommandLine;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using HwCodec.Cli;
using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Cores;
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
