using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Verification.Exploring.Estimating;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Synthesis;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.Exploring;

/// <summary>What designs are put in order by.</summary>
internal enum Ranking
{
    Overhead,
    Latency,
    Area,
}

/// <summary>A code with core options, and what it costs.</summary>
/// <param name="Candidate">The code, and how the payload lies in it.</param>
/// <param name="Failure">Its failure rate.</param>
/// <param name="Options">The options, as they are asked for.</param>
/// <param name="Codec">The circuits.</param>
internal sealed record Design(Candidate Candidate, FailureRate Failure, CoreOptions Options, Codec Codec)
{
    // An iCE40 HX8K has so many logic cells for each block RAM.
    private const int CellsInARam = 240;

    /// <summary>Of both cores; null until it is estimated or synthesized.</summary>
    public Area? Area { get; init; }

    public int Latency => Codec.Decoder.Latency;

    public double BitsPerCycle =>
        (double)Candidate.PayloadBits / Candidate.Words / Math.Max(Codec.Encoder.CyclesPerFrame, Codec.Decoder.CyclesPerFrame);

    public string[] Arguments => [Candidate.Name, .. CoreOptionTable.ArgumentsFor(Options)];

    public string Command => ShellText.Join(["hwcodec", "generate", .. Arguments]);

    public double Cost(Ranking ranking) => ranking switch
    {
        Ranking.Overhead => Candidate.Overhead,
        Ranking.Latency => Latency,
        _ => Area is null ? 0 : Math.Max(Area.Luts, Area.FlipFlops) + (CellsInARam * Area.BlockRams),
    };

    public bool IsNoWorseThan(Design other) => Enum.GetValues<Ranking>().All(ranking => Cost(ranking) <= other.Cost(ranking));

    public Design Estimated() => Measured(core => AreaEstimate.Of(core.Module));

    /// <exception cref="MissingToolException">Yosys or nextpnr is not installed.</exception>
    public Design Synthesized() => Measured(core => Synthesizer.Run(
        HdlWriter.Write(HdlLanguage.Verilog, Codec.Name, Command, [core.Module]), core.Module.Name,
        new() { Seeds = 0, BySubmodule = false }).Area);

    private Design Measured(Func<Core, Area> areaOf) => this with { Area = areaOf(Codec.Encoder) + areaOf(Codec.Decoder) };
}
