using System.CommandLine;
using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Cores;

namespace HwCodec.Cli.Commands;

internal sealed class ListCommand() : ToolCommand("list", "List the families and presets, with their circuits.", "", "--json")
{
    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (families, constructions, presets) =
            (Items(EntryKind.Family), Items(EntryKind.Construction), Items(EntryKind.Preset));
        if (WantsJson(arguments))
        {
            terminal.WriteJson(new { families, constructions, presets });
            return ExitCode.Fine;
        }

        Print(terminal.Out, "Families", families);
        Print(terminal.Out, "Constructions", constructions);
        Print(terminal.Out, "Presets", presets);
        return ExitCode.Fine;
    }

    private static Item[] Items(EntryKind kind) =>
        [.. CodeCatalog.Entries.Where(entry => entry.Kind == kind).AsParallel().AsOrdered().Select(ItemOf)];

    private static Item ItemOf(CatalogEntry entry)
    {
        var offer = CircuitOffer.For(CodeCatalog.Parse(entry.Example));
        return new(entry.Name, entry.Summary, entry.Example, entry.Keys, offer.Circuits, offer.Capability);
    }

    private static void Print(TextWriter output, string heading, Item[] items)
    {
        if (items is [])
        {
            return;
        }

        var width = items.Max(item => item.Name.Length) + 2;
        output.WriteLine($"{heading}:");
        foreach (var item in items)
        {
            output.WriteLine(
                $"  {item.Name.PadRight(width)}{item.Summary}{(item.Example == item.Name ? "" : $", as in {item.Example}")}");
            output.WriteLine($"  {new string(' ', width)}  circuits: {item.Circuits}");
        }

        output.WriteLine();
    }

    private sealed record Item(
        string Name, string Summary, string Example, IReadOnlyList<string> Keys, string Circuits, Capability? Decoding);
}
