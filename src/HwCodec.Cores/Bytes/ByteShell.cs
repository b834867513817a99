using HwCodec.Rtl;

namespace HwCodec.Cores.Bytes;

/// <summary>The top module of a core with byte lanes: byte framer, unpacker, the core on symbols, packer.</summary>
internal sealed class ByteShell
{
    private const string KeepNote = "A bit a byte, from byte 0 up";

    private readonly Circuit top;
    private readonly Dictionary<string, Port> ports;

    private ByteShell(string name, Module core)
    {
        top = new Circuit(name, core.Summary, core.Reset);
        ports = core.Ports.ToDictionary(port => port.Name);
    }

    private Framing Framing => ports.ContainsKey(PortNames.InLast) ? Framing.Tlast : Framing.Count;

    /// <param name="name">The module's name.</param>
    /// <param name="core">The core on symbols, which is used up.</param>
    /// <param name="input">The input port.</param>
    /// <param name="output">The output port.</param>
    public static Module Around(string name, Module core, BeatLayout input, BeatLayout output) =>
        new ByteShell(name, core).Build(core, input, output);

    private Module Build(Module core, BeatLayout input, BeatLayout output)
    {
        var symbols = Unpacker.Build(top, "", input, InputPorts(input), Framing);
        var resultReady = top.Wire("result_ready", 1);
        var clear = top.Wire("clear", 1);
        var outputs = top.Instantiate(core, "core", port => port switch
        {
            PortNames.InData => symbols.Beat.Data,
            PortNames.InValid => symbols.Valid,
            PortNames.InLast => symbols.Beat.Last,
            PortNames.InKeep => symbols.Beat.Keep,
            PortNames.InErased => symbols.Beat.Erased,
            PortNames.InParity => symbols.Beat.Parity,
            PortNames.InBroken => symbols.Beat.Broken,
            PortNames.OutReady => resultReady,
            PortNames.ClearCounters => clear,
            _ => throw new CircuitException($"byte lanes have nothing for the port {port} of {core.Name}"),
        });
        symbols.Ready.Drive(outputs[PortNames.InReady]);

        var keep = outputs.GetValueOrDefault(PortNames.OutKeep) ?? ~Signal.Constant(0, output.Lanes);
        var result = new Beat(outputs[PortNames.OutData], keep, outputs[PortNames.OutLast])
        {
            Status = outputs.GetValueOrDefault(PortNames.OutStatus, Signal.Low),
        };
        OutputPorts(output, Packer.Build(top, "", output, new(outputs[PortNames.OutValid], result, resultReady)));

        clear.Drive(InputLikeTheCores(PortNames.ClearCounters));
        string[] passedOn = [PortNames.FramingError, PortNames.FrameCount, PortNames.CorrectedCount, PortNames.FailureCount];
        foreach (var port in passedOn.Where(outputs.ContainsKey))
        {
            top.Output(port, outputs[port], ports[port].Note);
        }

        return top.Build();
    }

    private Channel InputPorts(BeatLayout layout)
    {
        var data = top.Input(PortNames.InData, layout.Width, DataNote(layout));
        var valid = top.Input(PortNames.InValid, 1);
        var ready = top.Wire(PortNames.InReady, 1);
        top.Output(ready);
        var last = InputLikeTheCores(PortNames.InLast);
        var keep = top.Input(PortNames.InKeep, layout.KeepBits, $"{KeepNote}; a beat may be empty");
        var erased = ports.TryGetValue(PortNames.InErased, out var flags)
            ? top.Input(flags.Name, layout.SymbolsPerBeat, flags.Note)
            : Signal.Low;
        return new(valid, new(data, keep, last) { Erased = erased, Parity = InputLikeTheCores(PortNames.InParity) }, ready);
    }

    private void OutputPorts(BeatLayout layout, Channel bytes)
    {
        top.Output(PortNames.OutData, bytes.Beat.Data, DataNote(layout));
        top.Output(PortNames.OutValid, bytes.Valid);
        bytes.Ready.Drive(top.Input(PortNames.OutReady, 1));
        top.Output(PortNames.OutLast, bytes.Beat.Last, ports[PortNames.OutLast].Note);
        top.Output(PortNames.OutKeep, bytes.Beat.Keep, KeepNote);
        if (ports.TryGetValue(PortNames.OutStatus, out var status))
        {
            top.Output(status.Name, bytes.Beat.Status, status.Note);
        }
    }

    /// <summary>An input that the core has as well, or a constant if it has none.</summary>
    private Signal InputLikeTheCores(string name) =>
        ports.TryGetValue(name, out var port) ? top.Input(name, port.Width, port.Note) : Signal.Low;

    private static string DataNote(BeatLayout layout)
    {
        if (layout.SlotBits > layout.SymbolBits)
        {
            return $"A soft value in the low {layout.SymbolBits} bits of each byte, the first in byte 0";
        }

        var symbols = layout.SymbolBits == 1 ? "Bits" : $"Symbols of {layout.SymbolBits} bits with no gaps";
        var first = layout.BitOrder == BitOrder.Msb ? "highest" : "lowest";
        return layout.SymbolBits == 8
            ? "A symbol in each byte, the first in byte 0"
            : $"{symbols}, from bit {layout.OffsetOf(0)} of byte 0, {first} bit first";
    }
}
