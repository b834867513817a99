using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Correction;

/// <summary>What the last stages of a decoder know of it: those that hold the word, judge it and correct it.</summary>
/// <param name="Symbols">The symbols in a full frame.</param>
/// <param name="Lanes">The symbols in a beat.</param>
/// <param name="Period">The fewest cycles between two frames.</param>
/// <param name="Options">The core's options.</param>
internal sealed record Schedule(int Symbols, int Lanes, int Period, CoreOptions Options)
{
    /// <summary>The symbols at the end of a frame that are no part of the message; the most, if that varies.</summary>
    public int ParitySymbols { get; init; }

    /// <summary>The interleaved codewords in a frame.</summary>
    public int Depth { get; init; } = 1;

    /// <summary>The largest count that the status must hold.</summary>
    public int MostCorrected { get; init; }

    public int Beats => Numbers.DivideUp(Symbols, Lanes);

    public int CountBits => MostCorrected == 0 ? 0 : Signal.BitsFor(MostCorrected);

    /// <summary>The symbols that a full frame puts out, with the most parity.</summary>
    public int OutputSymbols => Options.Output == DecoderOutput.Codeword ? Symbols : Symbols - ParitySymbols;

    /// <summary>A last beat waits for the status, and in a short frame that is also the first.</summary>
    public int FirstBeatWaits => OutputSymbols <= Lanes ? Beats - 1 : 0;

    public int LastBeatWaits => Beats - Numbers.DivideUp(OutputSymbols, Lanes) - FirstBeatWaits;

    public StreamFormat InputFormat(int symbolBits) => StreamFormat.For(Options, symbolBits, Symbols, Options.VariableLength);

    public StreamFormat OutputFormat(int symbolBits) => Options is { VariableParity: true, Output: DecoderOutput.Message }
        ? StreamFormat.For(Options, symbolBits, Symbols - Depth, lengthVaries: true)
        : StreamFormat.For(Options, symbolBits, OutputSymbols, Options.VariableLength);

    public Signal OutputLength(FrameInfo frame) =>
        Options.Output == DecoderOutput.Codeword ? frame.Length : frame.Length - frame.Parity.Times(Depth, frame.Length.Width);
}

/// <summary>What a decoder knows of a frame before it visits the positions.</summary>
/// <param name="Degree">How many roots the search must find.</param>
/// <param name="IsHopeless">The frame has failed already.</param>
/// <param name="Frame">What the framer saw.</param>
internal sealed record Forecast(Signal Degree, Signal IsHopeless, FrameInfo Frame) : IBundle<Forecast>
{
    public Forecast Select(SignalMap map) => new(map("degree", Degree), map("hopeless", IsHopeless), Frame.Select(map));
}

/// <summary>The outcome for a frame.</summary>
/// <param name="Status">As on <c>m_axis_tuser</c>: the failure flag in bit 0, and the count above it.</param>
internal sealed record Verdict(Signal Status) : IBundle<Verdict>
{
    public Signal Failed => Status[0];

    public Verdict Select(SignalMap map) => new(map("status", Status));
}
