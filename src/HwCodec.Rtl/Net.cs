using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl;

/// <summary>A signal with a name, which reaches the HDL and the waveforms.</summary>
public abstract class Net : Signal
{
    private protected Net(Declaration declaration, int width) : base(width) =>
        (Owner, Name, Note, Source) = declaration;

    /// <summary>The name within its module.</summary>
    public string Name { get; }

    /// <summary>A comment for the reader of the HDL.</summary>
    public string? Note { get; }

    internal Module Owner { get; }

    internal SourceLine Source { get; }

    /// <summary>The logic that gives the net its value within the same cycle, if any. It may lie in another module.</summary>
    internal virtual Signal? Driver => null;

    /// <summary>Every expression that the net depends on, now or at the next clock edge.</summary>
    internal virtual IEnumerable<Signal> Reads => Driver is null ? [] : [Driver];

    /// <inheritdoc/>
    public override string ToString() => Name;
}
