using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace HwCodec.Verification.Synthesis;

/// <summary>
/// Leads from the names in nextpnr's reports back to those in the Verilog. Yosys names a cell after any wire nearby, so
/// only the connections in its netlist tell which register a path really ends in.
/// </summary>
internal sealed partial class DesignNames(JsonElement netlist, string top, string sourceFolder)
{
    private readonly JsonElement cells = netlist.GetProperty("modules").GetProperty(top).GetProperty("cells");
    private readonly JsonElement wires = netlist.GetProperty("modules").GetProperty(top).GetProperty("netnames");

    /// <summary>Null for a net that synthesis made up.</summary>
    public string? OfNet(string net)
    {
        var parts = NetName().Match(net).Groups;
        var index = parts["index"].Success ? int.Parse(parts["index"].Value, CultureInfo.InvariantCulture) : 0;
        return wires.TryGetProperty(parts["wire"].Value, out var wire) ? OfBit(Bits(wire).ElementAtOrDefault(index)) : null;
    }

    /// <summary>The register or memory in a placed cell.</summary>
    public string? OfEndpoint(string placedCell)
    {
        if (MemoryName().Match(placedCell) is { Success: true } memory)
        {
            return memory.Groups[1].Value;
        }

        if (!cells.TryGetProperty(PackingSuffix().Replace(placedCell, ""), out var cell))
        {
            return null;
        }

        var output = Pin(cell, "O");
        return OfBit(output is null
            ? Pin(cell, "Q")
            : cells.EnumerateObject().Where(other => Pin(other.Value, "D") == output).Select(other => Pin(other.Value, "Q"))
                .FirstOrDefault());
    }

    [GeneratedRegex(@"\A(?<wire>[^\[$]*?)(\[(?<index>\d+)\])?(_?\$.*)?\z")]
    private static partial Regex NetName();

    [GeneratedRegex(@"\A(.*?)(\.\d+)*_RAM\z")]
    private static partial Regex MemoryName();

    [GeneratedRegex(@"_(DFF)?LC\z")]
    private static partial Regex PackingSuffix();

    [GeneratedRegex(@"([\w.-]+\.v):(\d+)")]
    private static partial Regex SourcePlace();

    [GeneratedRegex(@"\A\s*(output\s+)?reg\b")]
    private static partial Regex RegisterDeclaration();

    private static string[] Bits(JsonElement wire) =>
        [.. wire.GetProperty("bits").EnumerateArray().Select(bit => bit.GetRawText())];

    private static string? Pin(JsonElement cell, string port) =>
        cell.GetProperty("connections").TryGetProperty(port, out var bits)
            ? bits.EnumerateArray().Select(bit => bit.GetRawText()).FirstOrDefault()
            : null;

    /// <summary>Of all the names of a bit, that of the register that drives it, or else the shortest.</summary>
    private string? OfBit(string? bit) => wires.EnumerateObject()
        .Where(wire =>
            !wire.Name.Contains("_SB_", StringComparison.Ordinal) && !wire.Name.Contains('$') && Bits(wire.Value).Contains(bit))
        .Select(wire => (wire.Name, Bits: Bits(wire.Value), Declarations: Declarations(wire.Value)))
        .Where(wire => wire.Declarations.Length > 0)
        .OrderByDescending(wire => wire.Declarations.Any(RegisterDeclaration().IsMatch))
        .ThenBy(wire => wire.Name.Length)
        .Select(wire => wire.Bits.Length == 1 ? wire.Name : $"{wire.Name}[{Array.IndexOf(wire.Bits, bit)}]")
        .FirstOrDefault();

    /// <summary>The lines of the design that a wire comes from.</summary>
    private string[] Declarations(JsonElement wire) =>
    [
        .. from attribute in wire.GetProperty("attributes").EnumerateObject()
           where attribute.Name == "src"
           from place in SourcePlace().Matches($"{attribute.Value}")
           let path = Path.Combine(sourceFolder, place.Groups[1].Value)
           where File.Exists(path)
           let line = int.Parse(place.Groups[2].Value, CultureInfo.InvariantCulture)
           select File.ReadLines(path).ElementAtOrDefault(line - 1) ?? "",
    ];
}
