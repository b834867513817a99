using System.Diagnostics;
using HwCodec.Tests.Support;
using HwCodec.Verification;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Synthesis;

public sealed class OutsideToolTests : IDisposable
{
    private static readonly OutsideTool Shell = new("sh", "dash");

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void ArgumentsArriveAsTheyAre()
    {
        string[] arguments = ["a b", "$HOME", "\"q\" 'r'", "; <x", "line\nbreak", "back\\", ""];

        var result = new OutsideTool("printf", "coreutils").Run(folder.Path, ["%s|", .. arguments]);

        Assert.Equal(string.Join('|', arguments) + "|", result.Succeeded().Output);
    }

    [Fact]
    public void AFailureQuotesTheTool()
    {
        var result = Shell.Run(folder.Path, ["-c", "echo no good >&2; exit 4"]);

        Assert.Equal("sh failed with exit code 4:\nno good", Assert.Throws<CheckFailedException>(result.Succeeded).Message);
    }

    [Fact]
    public void AMissingToolNamesItsPackage()
    {
        var failure = Assert.Throws<MissingToolException>(
            () => new OutsideTool("hwcodec-no-such-tool", "its-package").Run(folder.Path, []));

        Assert.Contains("apt-get install its-package", failure.Message);
    }

    [Fact]
    public void AHangingToolIsStoppedWithItsChildren()
    {
        var clock = Stopwatch.StartNew();
        var failure = Assert.Throws<ToolTimeoutException>(() =>
            Shell.Run(folder.Path, ["-c", "sleep 100 & echo $! > child; wait"], TimeSpan.FromSeconds(2)));

        Assert.Equal("sh did not finish within 2 s and was stopped", failure.Message);
        Assert.InRange(clock.Elapsed.TotalSeconds, 1.5, 60);

        // A stopped child is gone, or a zombie until something collects it.
        var child = File.ReadAllText(folder["child"]).Trim();
        Assert.True(SpinWait.SpinUntil(
            () => new OutsideTool("ps", "procps").Run(folder.Path, ["-o", "stat=", "-p", child]).Output.Trim() is "" or ['Z', ..],
            TimeSpan.FromSeconds(10)));
    }
}
