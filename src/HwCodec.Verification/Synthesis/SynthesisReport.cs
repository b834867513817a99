namespace HwCodec.Verification.Synthesis;

/// <summary>What synthesis made of one top module.</summary>
internal sealed record SynthesisReport
{
    public required string Module { get; init; }

    public required SynthesisTarget Target { get; init; }

    /// <summary>The name and version of each tool that ran.</summary>
    public required IReadOnlyList<string> Tools { get; init; }

    public required Area Area { get; init; }

    /// <summary>Yosys's count of each kind of cell, carry chains and distributed RAM included.</summary>
    public required IReadOnlyDictionary<string, int> Cells { get; init; }

    /// <summary>iCE40 logic cells after packing: a LUT, a flip-flop, or both.</summary>
    public int? LogicCells { get; init; }

    /// <summary>Why the design could not be placed on the iCE40, if it could not.</summary>
    public string? DoesNotFit { get; init; }

    /// <summary>The median over the seeds. A design with no path from register to register has none.</summary>
    public double? FmaxMhz { get; init; }

    public IReadOnlyList<double> FmaxBySeedMhz { get; init; } = [];

    /// <summary>Message bits at Fmax, with frames back to back.</summary>
    public double? ThroughputMbps { get; init; }

    /// <summary>From the run with the median seed.</summary>
    public CriticalPath? CriticalPath { get; init; }

    /// <summary>Each module's own logic when it is synthesized apart, so the sum may exceed <see cref="Area"/>.</summary>
    public IReadOnlyList<ModuleArea> Submodules { get; init; } = [];
}

internal sealed record Area(int Luts, int FlipFlops, int BlockRams)
{
    public static Area operator +(Area left, Area right) =>
        new(left.Luts + right.Luts, left.FlipFlops + right.FlipFlops, left.BlockRams + right.BlockRams);
}

/// <summary>The area of all instances of a module together, without what they instantiate.</summary>
internal sealed record ModuleArea(string Module, int Instances, Area Area);

/// <summary>The slowest path, with the named wires that lie on it.</summary>
internal sealed record CriticalPath(
    string From, IReadOnlyList<string> Through, string To, int LogicLevels, double LogicNs, double RoutingNs);
