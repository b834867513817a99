using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Bytes;

/// <summary>A beat on either side of a packer or an unpacker. What a core has no port for stays a constant.</summary>
/// <param name="Data">Bytes, symbols or bits, the first lowest.</param>
/// <param name="Keep">A bit for each of them, high from the first up.</param>
/// <param name="Last">Whether the beat ends a frame.</param>
internal sealed record Beat(Signal Data, Signal Keep, Signal Last) : IBundle<Beat>
{
    /// <summary>A flag for each symbol.</summary>
    public Signal Erased { get; init; } = Signal.Low;

    /// <summary>The parity count; good on a first beat.</summary>
    public Signal Parity { get; init; } = Signal.Low;

    /// <summary>A decoder's report; good on a last beat.</summary>
    public Signal Status { get; init; } = Signal.Low;

    /// <summary>The frame's bytes make no proper frame; good on a last beat.</summary>
    public Signal Broken { get; init; } = Signal.Low;

    public Beat Select(SignalMap map) => new(map("data", Data), map("keep", Keep), map("last", Last))
    {
        Erased = map("erased", Erased),
        Parity = map("parity", Parity),
        Status = map("status", Status),
        Broken = map("broken", Broken),
    };
}

/// <summary>Beats with a handshake. Whoever takes them drives <paramref name="Ready"/>.</summary>
internal sealed record Channel(Signal Valid, Beat Beat, Wire Ready)
{
    /// <summary>The logic of a stage: what it offers, given its input and whether its output is taken.</summary>
    public delegate (Signal Valid, Beat Beat) Stage(Circuit circuit, Channel input, Signal outputReady);

    /// <summary>Sends the beats through a stage, which becomes a submodule of <paramref name="parent"/>.</summary>
    public Channel Through(Circuit parent, string name, string summary, Stage stage)
    {
        var circuit = parent.Submodule(name, summary);
        var input = new Channel(circuit.Input("in_valid", Valid), circuit.Input("in", Beat), circuit.Wire("in_ready", 1));
        Ready.Drive(circuit.Output(input.Ready));

        var outputReady = parent.Wire($"{name}_out_ready", 1);
        var (valid, beat) = stage(circuit, input, circuit.Input("out_ready", outputReady));
        return new(circuit.Output("out_valid", valid), circuit.Output("out", beat), outputReady);
    }

    /// <summary>The beats behind a register, which takes the next one as its own leaves.</summary>
    public (Signal Valid, Beat Beat) Registered(Circuit circuit, string name, Signal leaves)
    {
        var isFull = circuit.Register($"{name}_valid", 1, reset: 0);
        Ready.Drive(~isFull | leaves);
        isFull.When(Ready, Valid);
        return (isFull, circuit.Hold(name, Ready, Beat));
    }
}
