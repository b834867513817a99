using HwCodec.Rtl;

namespace HwCodec.Cores;

/// <summary>Which end of a byte holds the first bit of a binary code.</summary>
public enum BitOrder
{
    /// <summary>The first bit is bit 0 of the beat.</summary>
    Lsb,

    /// <summary>Each byte of a beat is reversed, or the whole beat when it is narrower than a byte.</summary>
    Msb,
}

/// <summary>What a decoder puts out.</summary>
public enum DecoderOutput
{
    /// <summary>The corrected message.</summary>
    Message,

    /// <summary>The corrected message and parity.</summary>
    Codeword,
}

/// <summary>What a decoder does with the data of a frame that it cannot correct.</summary>
public enum FailurePolicy
{
    /// <summary>The data is unspecified.</summary>
    Flag,

    /// <summary>The data leaves as it came, at the price of more latency.</summary>
    Passthrough,
}

/// <summary>How a core finds the end of an input frame.</summary>
public enum Framing
{
    /// <summary>By counting, checked against <c>s_axis_tlast</c>.</summary>
    Tlast,

    /// <summary>By counting alone.</summary>
    Count,
}

/// <summary>What a core is tuned for. Frames run back to back under all three.</summary>
public enum Optimization
{
    /// <summary>The fewest logic cells.</summary>
    Area,

    /// <summary>The most clock rate for each cell.</summary>
    Balanced,

    /// <summary>Low latency.</summary>
    Speed,
}

/// <summary>The choices that turn a code into circuits. An option that is off costs no port and no cell.</summary>
public sealed record CoreOptions
{
    /// <summary>The value of <see cref="Parallel"/> that asks for a whole word in one beat.</summary>
    public const int WholeWord = int.MaxValue;

    /// <summary>Symbols in a beat, or <see cref="WholeWord"/>.</summary>
    public int Parallel { get; init; } = 1;

    /// <summary>The decoder takes an erasure flag with each symbol, on <c>s_axis_tuser</c>.</summary>
    public bool Erasures { get; init; }

    /// <summary><c>s_axis_tlast</c> sets each frame's length, up to the code's own.</summary>
    public bool VariableLength { get; init; }

    /// <summary><c>s_axis_parity</c> sets each frame's parity count, from 1 to the code's own, on its first beat.</summary>
    public bool VariableParity { get; init; }

    /// <summary>The order of bits in a beat of a binary code; null takes the code's own.</summary>
    public BitOrder? BitOrder { get; init; }

    /// <summary>What the decoder puts out.</summary>
    public DecoderOutput Output { get; init; }

    /// <summary>What the decoder does with a frame that it cannot correct.</summary>
    public FailurePolicy OnFailure { get; init; }

    /// <summary>How the cores find the end of an input frame.</summary>
    public Framing Framing { get; init; }

    /// <summary>How the cores are reset.</summary>
    public ResetKind Reset { get; init; }

    /// <summary>What the cores are tuned for.</summary>
    public Optimization Optimize { get; init; } = Optimization.Balanced;

    /// <summary>The decoder corrects nothing: data leaves as it came, and any word but a codeword is flagged failed.</summary>
    public bool DetectOnly { get; init; }

    /// <summary>The width of the decoder's saturating counters of frames, corrections and failures; 0 for none.</summary>
    public int CounterBits { get; init; }

    /// <summary>Cores with no clock, that take a whole word at once.</summary>
    public bool Combinational { get; init; }

    /// <summary>
    /// Ranks of pipeline registers within a word-wide decoder's logic; null lets <see cref="Optimize"/> choose.
    /// </summary>
    public int? Stages { get; init; }

    /// <summary>The encoder has a port <c>inject</c> that is XORed onto its codeword, to test what follows it.</summary>
    public bool Inject { get; init; }

    /// <summary>Both <c>tdata</c> ports grow to whole bytes. The added top bits are ignored on input and 0 on output.</summary>
    public bool PadTdata { get; init; }

    /// <summary>
    /// The ports are AXI4-Stream's to the letter: <c>tdata</c> is whole bytes with the symbols packed in them, <c>tkeep</c> has
    /// a bit a byte, and a last beat may be empty.
    /// </summary>
    public bool ByteLanes { get; init; }

    /// <summary>The core sits behind an unpacker, which tells it of faults in a frame's bytes on a port of its own.</summary>
    internal bool IsBehindBytes { get; init; }

    /// <summary>The symbols in a beat, for frames of so many.</summary>
    internal int LanesFor(int symbols) => Parallel == WholeWord ? symbols : Parallel;
}
