using HwCodec.Codes;
using HwCodec.Cores.Blocks;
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
        var widths = core.Module.Ports.ToDictionary(port => port.Name, port => port.Width);
        outputs = top.Instantiate(core.Module, instance, port => port switch
        {
            PortNames.InData or WordPortNames.Message or WordPortNames.Received =>
                Reordered(core.Input, input.Symbols).ZeroExtend(widths[port]),
            PortNames.InValid => input.Valid,
            PortNames.InKeep => input.Keep,
            PortNames.InLast => input.Last,
            PortNames.InParity => Numbers.Of(((IVariableParity)code).ParityCount).Resize(widths[port]),
            PortNames.OutReady => outputReady,
            _ => Signal.Constant(0, widths[port]),
        });

        InputReady = Port(PortNames.InReady) ?? outputReady;
        Output = new(
            Port(PortNames.OutValid) ?? input.Valid,
            Reordered(core.Output, Port(PortNames.OutData) ?? Port(WordPortNames.Codeword) ?? outputs[WordPortNames.Message]),
            Port(PortNames.OutKeep) ?? Numbers.FirstLanes(core.Output.Lanes, core.Output.Lanes),
            Port(PortNames.OutLast) ?? Signal.High);
    }

    public Signal InputReady { get; }

    public TestStream Output { get; }

    public Signal FramingError => Port(PortNames.FramingError) ?? Signal.Low;

    /// <summary>A decoder's report, laid out as on <c>m_axis_tuser</c>.</summary>
    public Signal Status => Port(PortNames.OutStatus)
        ?? Signal.Pack(Port(WordPortNames.Failed) ?? Signal.Low, Port(WordPortNames.Corrected) ?? Signal.Low);

    private static Signal Reordered(BeatLayout layout, Signal bits) => new StreamFormat(layout, HasKeep: false).Reorder(bits);

    private Signal? Port(string name) => outputs.GetValueOrDefault(name);
}
