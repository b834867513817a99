using HwCodec.Codes;
using HwCodec.Rtl;

namespace HwCodec.Cores;

/// <summary>An encoder or a decoder as a circuit.</summary>
/// <param name="Module">The netlist.</param>
/// <param name="Input">How symbols lie in an input beat.</param>
/// <param name="Output">How symbols lie in an output beat.</param>
/// <param name="Latency">Cycles from the first beat in to the first beat out, for a full frame with no stalls.</param>
/// <param name="CyclesPerFrame">Cycles between the starts of full frames that arrive as fast as the core takes them.</param>
public sealed record Core(Module Module, BeatLayout Input, BeatLayout Output, int Latency, int CyclesPerFrame)
{
    /// <summary>Cycles by which a frame's last beat out lags the beats before it, as it waits for the status.</summary>
    internal int LastBeatWaits { get; init; }
}

/// <summary>The two circuits of a code.</summary>
/// <param name="Name">The prefix of every module's name.</param>
/// <param name="Code">The code.</param>
/// <param name="Options">The options, with the code's own bit order resolved.</param>
/// <param name="Encoder">The module NAME_encoder.</param>
/// <param name="Decoder">The module NAME_decoder.</param>
public sealed record Codec(string Name, Code Code, CoreOptions Options, Core Encoder, Core Decoder)
{
    /// <summary>Where the circuits do less than was asked for, and why.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What the decoder that was built does about errors.</summary>
    internal Capability Capability => Capability.Of(Code, Options);
}
