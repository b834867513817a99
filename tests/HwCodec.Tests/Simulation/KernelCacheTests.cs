using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Simulation.Kernels;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Simulation;

public sealed class KernelCacheTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private int compilations;

    private string[] Files => Directory.GetFiles(folder.Path);

    [Fact]
    public void EachSourceIsCompiledOnce()
    {
        Assert.All(["a", "b", "a", "b"], source => Fetch(source));
        Assert.Equal((2, 2), (compilations, Files.Length));
    }

    [Theory]
    [InlineData("empty")]
    [InlineData("cut short")]
    [InlineData("one bit wrong")]
    [InlineData("another entry")]
    public void ADamagedEntryIsReplaced(string damage)
    {
        Fetch("a");
        var (path, entry) = (Files[0], File.ReadAllBytes(Files[0]));
        Fetch("b");
        File.WriteAllBytes(path, damage switch
        {
            "empty" => [],
            "cut short" => entry[..^1],
            "one bit wrong" => [.. entry[..^1], (byte)(entry[^1] ^ 1)],
            _ => File.ReadAllBytes(Files.Single(file => file != path)),
        });
        Fetch("a");
        Fetch("a");
        Assert.Equal(3, compilations);
    }

    [Fact]
    public void AFolderThatCannotBeMadeOnlyCostsTime()
    {
        File.WriteAllText(folder["file"], "");
        Assert.All([folder["file"], folder["file/below"], null], path => Fetch("a", new(path)));
        Assert.Equal(3, compilations);
    }

    [Fact]
    public void AnEntryThatCannotBeReplacedLeavesNoPartialFile()
    {
        Fetch("a");
        var path = Files[0];
        File.Delete(path);
        Directory.CreateDirectory(path);
        Fetch("a");
        Assert.Empty(Files);
    }

    [Fact]
    public void RunsAtOnceAllGetWholeEntriesWhileTheCacheIsTrimmed()
    {
        Parallel.For(0, 400, new() { MaxDegreeOfParallelism = 8 }, run => Fetch($"{run % 5}", new(folder.Path, maxBytes: 3500)));
        Assert.DoesNotContain(Files, file => file.Contains("partial", StringComparison.Ordinal));
    }

    [Fact]
    public void TheEntryUsedLongestAgoGoesAndOtherFilesStay()
    {
        var cache = new KernelCache(folder.Path, maxBytes: 2500);
        File.WriteAllBytes(folder["notes.txt"], new byte[9000]);
        Fetch("a", cache);
        Fetch("b", cache);
        Array.ForEach(Files, file => File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddDays(-1)));
        Assert.All(["a", "c", "a", "c"], source => Fetch(source, cache));
        Assert.Equal((3, 3), (compilations, Files.Length));
        Assert.Contains(folder["notes.txt"], Files);
    }

    [Fact]
    public void TheEnvironmentChoosesTheFolder()
    {
        Assert.Equal("mine", KernelCache.DefaultFolder(name => name == "HWCODEC_CACHE" ? "mine" : folder.Path));
        Assert.Equal(folder["hwcodec"], KernelCache.DefaultFolder(name => name == "XDG_CACHE_HOME" ? folder.Path : ""));
    }

    [Fact]
    public void ADesignBuiltTwiceHasOneSource()
    {
        static string Source(HwCodec.Rtl.Module design) =>
            new KernelSource(
                design, new(design), design.Nets.Where(net => net.Name.StartsWith("data", StringComparison.Ordinal)), 64).Text;
        Assert.Equal(Source(RandomNetlist.Build(1, maxWidth: 9)), Source(RandomNetlist.Build(1, maxWidth: 9)));
    }

    [Fact]
    public void AHitDoesNotLoadRoslyn()
    {
        Assert.Equal(3, CountAfterReset());
        var context = new FreshContext();
        var copy =
            context.LoadFromAssemblyPath(typeof(KernelCacheTests).Assembly.Location).GetType(typeof(KernelCacheTests).FullName!)!;
        Assert.Equal(
            3, copy.GetMethod(nameof(CountAfterReset), BindingFlags.NonPublic | BindingFlags.Static)!.Invoke(null, null));
        Assert.Contains("HwCodec.Simulation", context.Requested);
        Assert.DoesNotContain("Microsoft.CodeAnalysis", context.Requested);
    }

    public void Dispose() => folder.Dispose();

    private static int CountAfterReset()
    {
        var simulator = new CompiledSimulator(SmallDesigns.Counter(ResetKind.High));
        simulator.Reset();
        return (int)simulator.Get("count");
    }

    private static byte[] ImageOf(string source) => Encoding.ASCII.GetBytes(source.PadRight(1000));

    private void Fetch(string source, KernelCache? cache = null) =>
        Assert.Equal(ImageOf(source), (cache ?? new(folder.Path)).GetOrAdd(source, Compile));

    private byte[] Compile(string source)
    {
        Interlocked.Increment(ref compilations);
        return ImageOf(source);
    }

    /// <summary>Loads our assemblies anew, as another process would, and notes what they ask for.</summary>
    private sealed class FreshContext : AssemblyLoadContext
    {
        public List<string?> Requested { get; } = [];

        protected override Assembly? Load(AssemblyName name)
        {
            Requested.Add(name.Name);
            return name.Name is "HwCodec.Simulation" or "HwCodec.Rtl"
                ? LoadFromAssemblyPath(Default.LoadFromAssemblyName(name).Location)
                : null;
        }
    }
}
