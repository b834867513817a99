using HwCodec.Codes;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Bytes;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.SelfTesting;

/// <summary>The beat on offer between two parts of a self-test, with its lanes in order of transmission.</summary>
internal sealed record TestStream(Signal Valid, Signal Symbols, Signal Keep, Signal Last) : IBundle<TestStream>
{
    public TestStream Select(SignalMap map) =>
        new(map("valid", Valid), map("symbols", Symbols), map("keep", Keep), map("last", Last));
}

/// <summary>A core within a self-test. A combinational one acts as a stream of frames of one beat.</summary>
internal sealed class PlacedCore
{
    private readonly IReadOnlyDictionary<string, Signal> outputs;

    /// <param name="top">The self-test.</param>
    /// <param name="instance">The name of the instance.</param>
    /// <param name="core">The core, with a module that may be used up.</param>
    /// <param name="code">Its code.</param>
    /// <param name="input">What it is offered.</param>
    /// <param name="outputReady">Whether its output is taken.</param>
    public PlacedCore(Circuit top, string instance, Core core, Code code, TestStream input, Signal outputReady)
    {
        var inputReady = top.Wire($"{instance}_takes", 1);
        var symbols = new Channel(input.Valid, new(input.Symbols, input.Keep, input.Last), inputReady);
        var offered = AtPorts(top, instance, core.Input, symbols);
        var portsReady = top.Wire($"{instance}_gives", 1);

        var widths = core.Module.Ports.ToDictionary(port => port.Name, port => port.Width);
        outputs = top.Instantiate(core.Module, instance, port => port switch
        {
            PortNames.InData or WordPortNames.Message or WordPortNames.Received => offered.Beat.Data.ZeroExtend(widths[port]),
            PortNames.InValid => offered.Valid,
            PortNames.InKeep => offered.Beat.Keep,
            PortNames.InLast => offered.Beat.Last,
            PortNames.InParity => Numbers.Of(((IVariableParity)code).ParityCount).Resize(widths[port]),
            PortNames.OutReady => portsReady,
            _ => Signal.Constant(0, widths[port]),
        });
        offered.Ready.Drive(Port(PortNames.InReady) ?? outputReady);

        var beat = new Beat(
            Port(PortNames.OutData) ?? Port(WordPortNames.Codeword) ?? outputs[WordPortNames.Message],
            Port(PortNames.OutKeep) ?? Numbers.FirstLanes(core.Output.Lanes, core.Output.Lanes),
            Port(PortNames.OutLast) ?? Signal.High)
        {
            Status = Port(PortNames.OutStatus)
                ?? Signal.Pack(Port(WordPortNames.Failed) ?? Signal.Low, Port(WordPortNames.Corrected) ?? Signal.Low),
        };
        var result = InLanes(top, instance, core.Output, new(Port(PortNames.OutValid) ?? input.Valid, beat, portsReady));
        result.Ready.Drive(outputReady);

        InputReady = inputReady;
        Output = new(result.Valid, result.Beat.Data, result.Beat.Keep, result.Beat.Last);
        Status = result.Beat.Status;
    }

    public Signal InputReady { get; }

    public TestStream Output { get; }

    public Signal FramingError => Port(PortNames.FramingError) ?? Signal.Low;

    /// <summary>A decoder's report, laid out as on <c>m_axis_tuser</c>.</summary>
    public Signal Status { get; }

    private static Channel AtPorts(Circuit top, string instance, BeatLayout layout, Channel lanes) =>
        layout.Bytes is null ? Reordered(layout, lanes) : Packer.Build(top, $"selftest_{instance}", layout, lanes);

    private static Channel InLanes(Circuit top, string instance, BeatLayout layout, Channel ports) => layout.Bytes is null
        ? Reordered(layout, ports)
        : Unpacker.Build(top, $"selftest_{instance}", layout, ports, Framing.Tlast);

    private static Channel Reordered(BeatLayout layout, Channel beats) =>
        beats with { Beat = beats.Beat with { Data = new StreamFormat(layout, HasKeep: false).Reorder(beats.Beat.Data) } };

    private Signal? Port(string name) => outputs.GetValueOrDefault(name);
}
