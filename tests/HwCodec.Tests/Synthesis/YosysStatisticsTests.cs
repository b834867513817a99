using HwCodec.Verification;
using HwCodec.Verification.Synthesis;

namespace HwCodec.Tests.Synthesis;

public sealed class YosysStatisticsTests
{
    private const string AsIn023 = """
        === $paramod\leaf\W=8 ===

           Number of wires:                  5
           Number of cells:                  4
             SB_DFF                          1
             SB_LUT4                         3

        === top ===

           Number of wires:                 13
           Number of cells:              10002
             $paramod\leaf\W=8               2
             SB_LUT4                     10000

        === design hierarchy ===

           top                               1
             $paramod\leaf\W=8               2
        """;

    private const string AsIn069 = """
        === $paramod\leaf\W=8 ===

                +----------Local Count, excluding submodules.
                |
                5 wires
                4 cells
                1   SB_DFF
                3   SB_LUT4

        === top ===

               13 wires
            10000 cells
            10000   SB_LUT4
                2 submodules
                2   $paramod\leaf\W=8

        === design hierarchy ===

            10006   SB_LUT4
        """;

    [Theory]
    [InlineData(AsIn023)]
    [InlineData(AsIn069)]
    public void BothLayoutsGiveTheSameCells(string text)
    {
        var statistics = new YosysStatistics(text);

        Assert.Equal(["SB_DFF", "SB_LUT4"], statistics.CellsOf(@"$paramod\leaf\W=8").Keys);
        Assert.Equal(
            [(1, new Area(10000, 0, 0)), (2, new Area(6, 2, 0))],
            statistics.AreaByModule("top", YosysFlow.For(SynthesisTarget.Ice40)).Select(row => (row.Instances, row.Area)));
    }

    [Theory]
    [InlineData("=== top ===\n wires | 5\n cells | 3\n SB_LUT4 | 3\n")]
    [InlineData("=== top ===\n 5 wires\n 3 cells\n 3 x SB_LUT4\n")]
    public void AnUnknownLayoutIsAnErrorAndNotAnEmptyDesign(string text) =>
        Assert.Contains("release of yosys", Assert.Throws<CheckFailedException>(() => new YosysStatistics(text)).Message);
}
