using HwCodec.Codes;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>
/// A beat that is far wider than a frame has lanes that never hold a symbol. They get ports but no logic: the cores are built
/// just wider than a frame, so that they still see a frame that is too long.
/// </summary>
internal static class SpareLanes
{
    // Up to here, spare lanes cost too little to be worth another module.
    private const int FewLanes = 64;

    /// <summary>Builds a family's cores, within wider ports if a beat has many lanes to spare.</summary>
    public static Codec Build(ICoreFamily family, string name, Code code, CoreOptions options)
    {
        // Whole bytes keep the bit order, and need no padding.
        var needed = 8 * Numbers.DivideUp(code.N + 1, 8);
        var hasSpareLanes = code.HasSetLength && !options.Combinational
            && options.Parallel != CoreOptions.WholeWord && options.Parallel > Math.Max(needed, FewLanes);
        if (!hasSpareLanes)
        {
            return family.Build(name, code, options);
        }

        var narrow = family.Build("narrow", code, options with { Parallel = needed });
        return narrow with
        {
            Name = name,
            Options = narrow.Options with { Parallel = options.Parallel },
            Encoder = Widened($"{name}_encoder", narrow.Encoder, options),
            Decoder = Widened($"{name}_decoder", narrow.Decoder, options),
        };
    }

    private static Core Widened(string name, Core core, CoreOptions options)
    {
        var input = StreamFormat.For(options, core.Input.SymbolBits, symbols: 1).Layout;
        var output = StreamFormat.For(options, core.Output.SymbolBits, symbols: 1).Layout;
        var summary = $"{core.Module.Summary} A frame needs no more than the first {core.Input.Lanes} lanes.";
        var top = new Circuit(name, summary, core.Module.Reset);

        // The ports keep the order that any other core has.
        Dictionary<string, Signal> inputs = [];
        Dictionary<string, Wire> outputs = [];
        foreach (var port in core.Module.Ports.Where(port => port.Name != Module.ClockName && port.Name != core.Module.ResetName))
        {
            if (port.Direction == PortDirection.Input)
            {
                inputs[port.Name] = Narrowed(port, top.Input(port.Name, WidthOf(port), NoteOf(port)));
            }
            else
            {
                outputs[port.Name] = top.Wire(port.Name, WidthOf(port), NoteOf(port));
                top.Output(outputs[port.Name]);
            }
        }

        foreach (var (port, value) in top.Instantiate(core.Module, "core", port => inputs[port]))
        {
            outputs[port].Drive(value.ZeroExtend(outputs[port].Width));
        }

        return core with { Module = top.Build(), Input = input, Output = output };

        int WidthOf(Port port) => port.Name switch
        {
            PortNames.InData => StreamShell.DataWidth(input, options),
            PortNames.OutData => StreamShell.DataWidth(output, options),
            PortNames.InKeep or PortNames.InErased or PortNames.OutKeep => options.Parallel,
            _ => port.Width,
        };

        string? NoteOf(Port port) => port.Name switch
        {
            PortNames.InData => StreamShell.DataNote(input, options),
            PortNames.OutData => StreamShell.DataNote(output, options),
            _ => port.Note,
        };
    }

    // The core's top lane lies beyond any frame, and stands for all the lanes above it.
    private static Signal Narrowed(Port port, Signal wide) => port.Name == PortNames.InKeep
        ? Signal.Pack(wide.Slice(0, port.Width - 1), wide.Slice(port.Width - 1, wide.Width - port.Width + 1).Any())
        : wide.Slice(0, port.Width);
}
