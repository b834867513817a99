using HwCodec.Rtl;

namespace HwCodec.Simulation;

/// <summary>
/// Runs one copy of a design, a cycle at a time: write the inputs, read the outputs, then <see cref="Tick"/>.
/// The reset is an input like any other. Values are 64-bit words, lowest first.
/// </summary>
public interface ISimulator
{
    /// <summary>The design being run.</summary>
    Module Design { get; }

    /// <summary>Clock edges so far.</summary>
    long Cycle { get; }

    /// <summary>The handle of a top-level port other than the clock.</summary>
    int Find(string port);

    /// <summary>Sets an input, which keeps its value until it is set again.</summary>
    void Write(int port, ReadOnlySpan<ulong> value);

    /// <summary>Makes an input unknown. A simulator that has no unknown values drives junk.</summary>
    void WriteUnknown(int port);

    /// <summary>The settled value of a port, with 0 for unknown bits. The span is good until the next write or tick.</summary>
    ReadOnlySpan<ulong> Read(int port);

    /// <summary>Which bits of a port are unknown: none, in a simulator that has no unknown values.</summary>
    ReadOnlySpan<ulong> ReadUnknown(int port);

    /// <summary>One rising clock edge.</summary>
    void Tick();
}
