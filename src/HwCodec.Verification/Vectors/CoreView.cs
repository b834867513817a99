using HwCodec.Cores;
using HwCodec.Rtl;

namespace HwCodec.Verification.Vectors;

internal enum CoreRole
{
    Encoder,
    Decoder,
}

/// <summary>One core of a codec as a testbench sees it: its ports, sorted by what they are for.</summary>
internal sealed class CoreView
{
    private static readonly string[] Handshake = [PortNames.InValid, PortNames.InReady, PortNames.OutValid, PortNames.OutReady];
    private static readonly string[] WordInputs =
        [WordPortNames.State, WordPortNames.Data, WordPortNames.Message, WordPortNames.Received, WordPortNames.Erased];

    public CoreView(Codec codec, CoreRole role)
    {
        (Codec, Role, Core) = (codec, role, role == CoreRole.Encoder ? codec.Encoder : codec.Decoder);
        Ports = [.. Core.Module.Ports.Where(port => port.Name != Module.ClockName)];
        IsStreaming = Has(PortNames.InValid);
        Input = new(Payload(PortDirection.Input, name => IsStreaming ? IsOn("s_axis_", name) : WordInputs.Contains(name)));
        Output = new(Payload(PortDirection.Output, name => !IsStreaming || IsOn("m_axis_", name)));
        Counters = new(Ports.Where(port =>
            port.Name is PortNames.FrameCount or PortNames.CorrectedCount or PortNames.FailureCount));
        HasKeep = Has(PortNames.InKeep);
    }

    public Codec Codec { get; }

    public CoreRole Role { get; }

    public string RoleName => Role == CoreRole.Encoder ? "encoder" : "decoder";

    public Core Core { get; }

    public Module Module => Core.Module;

    /// <summary>All but the clock.</summary>
    public IReadOnlyList<Port> Ports { get; }

    /// <summary>False for a combinational core, whose every frame is one beat.</summary>
    public bool IsStreaming { get; }

    /// <summary>The ports of an input beat. Any other input but reset and handshake is tied to 0.</summary>
    public BeatFormat Input { get; }

    /// <summary>The ports of an output beat.</summary>
    public BeatFormat Output { get; }

    /// <summary>The totals that a decoder keeps, if any.</summary>
    public BeatFormat Counters { get; init; }

    /// <summary>The most beats that any output frame may have, even one whose length is unspecified.</summary>
    public int LongestOutput => Core.Output.BeatsFor(Codec.Code.N) + 1;

    /// <summary>About how long a frame stays in the core when nothing stalls.</summary>
    public int TransitCycles => Math.Max(1, Core.Latency + Core.CyclesPerFrame);

    /// <summary>Whether the core is a next-state function, whose every frame is one step.</summary>
    public bool TakesState => Has(WordPortNames.State);

    public bool TakesErasures => Input.Find(PortNames.InErased, WordPortNames.Erased) is not null;

    public bool HasKeep { get; }

    public static CoreView[] Both(Codec codec) => [new(codec, CoreRole.Encoder), new(codec, CoreRole.Decoder)];

    public bool Has(string port) => Ports.Any(other => other.Name == port);

    /// <summary>Whether the input ports can mark the end of a frame after so many symbols.</summary>
    public bool CanMark(int symbols) => symbols > 0 && AsReceived(symbols) == symbols && (HasKeep || FillsItsBeats(symbols));

    /// <summary>Whether so many symbols also get through to the core, which behind byte lanes may take only full beats.</summary>
    public bool CanSend(int symbols) => CanMark(symbols) && (Core.Input.Bytes?.NeedsFullBeats != true || FillsItsBeats(symbols));

    /// <summary>How many symbols the core finds in a frame of so many: with byte lanes, it can only count bytes.</summary>
    public int AsReceived(int symbols) => Core.Input.Bytes is { } bytes ? bytes.SymbolsIn(bytes.BytesFor(symbols)) : symbols;

    private bool FillsItsBeats(int symbols) => symbols % Core.Input.Lanes == 0;

    private static bool IsOn(string stream, string port) =>
        port.StartsWith(stream, StringComparison.Ordinal) && !Handshake.Contains(port);

    private IEnumerable<Port> Payload(PortDirection direction, Func<string, bool> belongs) =>
        Ports.Where(port => port.Direction == direction && belongs(port.Name));
}
