using HwCodec.Tests.Support;

namespace HwCodec.Tests.Generation;

public sealed class GalleryTests
{
    // The gallery was generated in another process, and often on another machine.
    [Fact]
    public void TheGalleryIsCurrent()
    {
        var cores = new DirectoryInfo(Checkout.PathOf("hdl-out")).GetDirectories();

        Assert.NotEmpty(cores);
        foreach (var core in cores)
        {
            var outcome = CommandLine.Run("generate", Path.Combine(core.FullName, $"{core.Name}.json"), "--check");
            Assert.True(outcome.ExitCode == 0, $"run scripts/refresh-gallery\n{outcome.Error}{outcome.Output}");
        }
    }
}
