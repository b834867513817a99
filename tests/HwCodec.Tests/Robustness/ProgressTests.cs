using HwCodec.Tests.Support;

namespace HwCodec.Tests.Robustness;

/// <summary>Any work of over a few seconds says what it is at, and waiting for input is no work.</summary>
public sealed class ProgressTests
{
    [Fact]
    public async Task ALongRunReportsItsStepButOneThatWaitsForInputIsSilent()
    {
        using var waiting = ToolProcess.Start(["encode", "rs:7,3"]);
        using var working = ToolProcess.Start(["simulate", "rs:255,239", "--engine", "interpreter", "--frames", "1e9"]);
        try
        {
            var line = await working.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromSeconds(60));
            Assert.Matches(@"^\[\d+ s\] \w", line);
        }
        finally
        {
            working.Kill();
        }

        await Task.Delay(TimeSpan.FromSeconds(1));
        await waiting.StandardInput.WriteLineAsync("1 2 3");
        waiting.StandardInput.Close();
        Assert.Equal("", await waiting.StandardError.ReadToEndAsync());
    }
}
