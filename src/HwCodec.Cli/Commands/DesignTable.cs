using HwCodec.Verification.Exploring;

namespace HwCodec.Cli.Commands;

/// <summary>The result of <c>explore</c>.</summary>
internal sealed class DesignTable(Requirement need, double megahertz, IReadOnlyList<Design> designs, bool isSynthesized)
{
    private string AreaSource => isSynthesized ? "synthesized" : "estimated";

    public void Print(Terminal terminal, bool asJson)
    {
        if (asJson)
        {
            terminal.WriteJson(
                new { Payload = need.PayloadBits, ClockMhz = megahertz, AreaSource, Designs = designs.Select(Json) });
        }
        else if (designs is [])
        {
            terminal.Out.WriteLine("No code and core meet all of that.");
        }
        else
        {
            Write(terminal.Out);
        }
    }

    private object Json(Design design) => new
    {
        Code = design.Candidate.Name,
        design.Candidate.Code.Spec,
        design.Candidate.Code.N,
        design.Candidate.Code.K,
        design.Candidate.Words,
        design.Candidate.Overhead,
        Decoding = design.Codec.Capability,
        Fer = design.Failure.Value,
        FerSource = design.Failure.Evidence,
        design.Latency,
        design.BitsPerCycle,
        ThroughputMbps = design.BitsPerCycle * megahertz,
        design.Area,
        design.Arguments,
        design.Command,
    };

    private void Write(TextWriter output)
    {
        string[][] rows =
        [
            ["overhead", "latency", "LUTs", "FFs", "RAMs", "Mbit/s", "words", "fer", "command"],
            .. designs.Select(design => new[]
            {
                $"{100 * design.Candidate.Overhead:0.0}%", $"{design.Latency}",
                $"{design.Area?.Luts}", $"{design.Area?.FlipFlops}", $"{design.Area?.BlockRams}",
                $"{design.BitsPerCycle * megahertz:0.#}", $"{design.Candidate.Words}", $"{design.Failure}", design.Command,
            }),
        ];
        foreach (var row in rows)
        {
            var cells = row[..^1].Select((cell, column) => cell.PadLeft(rows.Max(other => other[column].Length)));
            output.WriteLine(string.Join("  ", cells.Append(row[^1])));
        }

        output.WriteLine();
        output.WriteLine($"Area is {AreaSource} for both cores on iCE40. Latency is the decoder's, in cycles.");
        output.WriteLine($"Mbit/s assumes {megahertz} MHz; 'hwcodec synth' finds the clock that a core reaches.");
    }
}
