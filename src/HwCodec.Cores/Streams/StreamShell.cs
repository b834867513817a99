using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>
/// The top module of a streaming core: its AXI4-Stream ports and its flow control. Everything built in
/// <see cref="Pipeline"/> stops while the output is blocked, so the stages need no handshakes of their own.
/// </summary>
internal sealed class StreamShell
{
    private readonly Circuit top;
    private readonly CoreOptions options;
    private readonly StreamFormat input;
    private readonly StreamFormat output;
    private readonly Wire advance;
    private readonly Wire willAdvance;
    private readonly Wire ready;
    private Signal framingError = Signal.Low;

    /// <param name="name">The module's name.</param>
    /// <param name="summary">What it does.</param>
    /// <param name="options">The options, with the bit order resolved.</param>
    /// <param name="input">The input's format.</param>
    /// <param name="output">The output's format.</param>
    /// <param name="takesErasures">Whether each input symbol has an erasure flag.</param>
    /// <param name="parityCount">The code's parity count, which is the largest that <c>s_axis_parity</c> can ask for.</param>
    public StreamShell(
        string name, string summary, CoreOptions options, StreamFormat input, StreamFormat output,
        bool takesErasures = false, int parityCount = 0)
    {
        (this.options, this.input, this.output) = (options, input, output);
        top = new Circuit(name, summary, options.Reset);

        var (ports, lanes) = (input.Layout.Lanes, Math.Max(input.Layout.Lanes, output.Layout.Lanes));
        var data = top.Input(PortNames.InData, DataWidth(input.Layout, options), DataNote(input.Layout, options));
        var valid = top.Input(PortNames.InValid, 1);
        ready = top.Wire(PortNames.InReady, 1);
        top.Output(ready);
        var last = options.Framing == Framing.Tlast ? top.Input(PortNames.InLast, 1, "The last beat of a frame") : null;
        var keep = input.HasKeep ? top.Input(PortNames.InKeep, ports, KeepNote) : Numbers.FirstLanes(ports, ports);
        var erased = takesErasures ? top.Input(PortNames.InErased, ports, "A flag for each erased symbol") : Signal.Low;
        var parity = options.VariableParity
            ? top.Input(PortNames.InParity, Signal.BitsFor(parityCount),
                $"Parity symbols, 1 to {parityCount}; read on a frame's first beat")
            : Numbers.Of(parityCount);

        var broken = options.IsBehindBytes && last is not null
            ? top.Input(PortNames.InBroken, 1, "On the last beat: the frame's bytes were no proper frame")
            : Signal.Low;

        var symbols = input.Reorder(data).ZeroExtend(lanes * input.Layout.SymbolBits);
        Input = new(valid, new(symbols, keep.ZeroExtend(lanes), erased.ZeroExtend(lanes), parity, last) { Broken = broken }, 0);
        advance = top.Wire("advance", 1, "Every stage holds while this is low");
        willAdvance = top.Wire("will_advance", 1);
        Pipeline = top.EnabledBy(advance);
    }

    public Circuit Pipeline { get; }

    /// <summary>The module without the pipeline's enable, for stages that have handshakes of their own.</summary>
    public Circuit Top => top;

    /// <summary>The pipeline's enable: the output takes the beat that it is offered.</summary>
    public Signal Advance => advance;

    /// <summary>The beat on offer, with as many lanes as the wider side has.</summary>
    public Flow<InputBeat> Input { get; }

    private static string KeepNote => "The lanes of a last beat that hold symbols, from lane 0 up";

    /// <summary>Says when the pipeline takes the beat on offer, and when that beat disagrees with the count.</summary>
    public void Accept(Signal open, Signal error)
    {
        ready.Drive(advance & open);
        framingError = error;
    }

    /// <summary>
    /// Gives the first stage's beats a <see cref="Flow{T}.Strobe"/>. It is also high in the cycle after reset, when the
    /// stage shows an empty last beat that is not valid, so that what a frame's end clears needs no reset of its own.
    /// </summary>
    /// <param name="beats">The first stage's output.</param>
    /// <param name="arrives">What its valid becomes when the pipeline advances.</param>
    public Flow<FrameBeat> Strobed(Flow<FrameBeat> beats, Signal arrives) => beats with
    {
        Strobe = top.Delay(
            "beat_moves", willAdvance & Signal.Mux(advance, arrives, beats.Valid), reset: 1, "A beat leaves the framer"),
    };

    /// <summary>Adds the output ports and checks the design.</summary>
    /// <param name="result">The beats, in a register or shortly after one.</param>
    /// <param name="cyclesPerFrame">The period of the schedule.</param>
    /// <param name="hasStatus">Whether the core is a decoder, with <c>m_axis_tuser</c> and, on request, counters.</param>
    public Core Finish(Flow<OutputBeat> result, int cyclesPerFrame, bool hasStatus)
    {
        var taken = top.Wire("output_taken", 1);
        var (valid, beat, _) = SkidBuffer.Build(top, result with { Data = Narrowed(result.Data) }, taken, advance, willAdvance);

        var data = output.Reorder(beat.Symbols).ZeroExtend(DataWidth(output.Layout, options));
        top.Output(PortNames.OutData, data, DataNote(output.Layout, options));
        top.Output(PortNames.OutValid, valid);
        taken.Drive(valid & top.Input(PortNames.OutReady, 1));
        top.Output(PortNames.OutLast, beat.Last, "The last beat of a frame");
        if (output.HasKeep)
        {
            top.Output(PortNames.OutKeep, beat.Keep, KeepNote);
        }

        if (hasStatus)
        {
            var count = beat.Status.Width > 1 ? ", and the bits above it count the corrected symbols" : "";
            top.Output(PortNames.OutStatus, beat.Status, $"On the last beat: bit 0 says that decoding failed{count}");
        }

        if (options.Framing == Framing.Tlast)
        {
            var pulse = top.Register(PortNames.FramingError, 1, reset: 0, "A pulse when tlast disagrees with the symbol count");
            top.Output(pulse.Next(advance & framingError));
        }

        if (hasStatus && options.CounterBits > 0)
        {
            Statistics.Build(top, options.CounterBits, taken & beat.Last, beat.Status);
        }

        return new(top.Build(), input.Layout, output.Layout, result.Cycle + SkidBuffer.Latency, cyclesPerFrame);
    }

    public static int DataWidth(BeatLayout layout, CoreOptions options) =>
        options.PadTdata ? 8 * Numbers.DivideUp(layout.Width, 8) : layout.Width;

    public static string DataNote(BeatLayout layout, CoreOptions options) =>
        LaneNote(layout) + (DataWidth(layout, options) > layout.Width ? $"; padding from bit {layout.Width} up" : "");

    private static string LaneNote(BeatLayout layout) =>
        layout.Lanes == 1 ? "One symbol"
        : layout.BitOrder == BitOrder.Lsb ? $"{layout.Lanes} symbols, the first in the lowest bits"
        : $"{layout.Lanes} bits, the first in bit {layout.OffsetOf(0)}";

    private OutputBeat Narrowed(OutputBeat beat) =>
        beat with { Symbols = beat.Symbols.Slice(0, output.Layout.Width), Keep = beat.Keep.Slice(0, output.Layout.Lanes) };
}
