using System.Text.RegularExpressions;

namespace HwCodec.Verification.Synthesis;

/// <summary>How Yosys synthesizes for a family, and patterns that say what its cells count as.</summary>
/// <param name="Device">The family in words.</param>
/// <param name="Flat">The command for the design as a whole.</param>
/// <param name="Hierarchical">The command that keeps the modules apart.</param>
/// <param name="Luts">Look-up tables.</param>
/// <param name="FlipFlops">Flip-flops.</param>
/// <param name="BlockRams">Block RAMs.</param>
internal sealed record YosysFlow(string Device, string Flat, string Hierarchical, string Luts, string FlipFlops, string BlockRams)
{
    public static YosysFlow For(SynthesisTarget target) => target switch
    {
        SynthesisTarget.Ice40 => new("iCE40 HX8K", "synth_ice40", "synth_ice40 -noflatten", "^SB_LUT4", "^SB_DFF", "^SB_RAM"),
        SynthesisTarget.Ecp5 => new("ECP5", "synth_ecp5", "synth_ecp5 -noflatten", "^LUT4", "^TRELLIS_FF", "DPW?16KD"),
        SynthesisTarget.Xilinx => new(
            "AMD 7 series", "synth_xilinx -noiopad -noclkbuf -flatten", "synth_xilinx -noiopad -noclkbuf",
            "^LUT", "^FD", "^RAMB"),
        _ => new(
            "Intel Cyclone V", "synth_intel_alm -noiopad -noclkbuf", "synth_intel_alm -noiopad -noclkbuf -noflatten",
            "^MISTRAL_ALUT", "^MISTRAL_FF", "^MISTRAL_M10K"),
    };

    public Area AreaOf(IReadOnlyDictionary<string, int> cells)
    {
        return new(Count(Luts), Count(FlipFlops), Count(BlockRams));

        int Count(string pattern) => cells.Where(cell => Regex.IsMatch(cell.Key, pattern)).Sum(cell => cell.Value);
    }
}
