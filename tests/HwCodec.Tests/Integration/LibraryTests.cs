using System.Globalization;
using HwCodec.Codes;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Integration;

public sealed class LibraryTests
{
    [Fact]
    public void TheExampleNeedsOnlyPublicTypes()
    {
        using var folder = new TemporaryFolder();
        var example = File.ReadAllText(Checkout.PathOf("docs/library.md")).Split("```csharp")[1].Split("```")[0];

        Assert.Equal("read 42, corrected 1\n", CSharpProgram.Run([example], folder.Path));
        OutsideTool.Icarus.Run(folder.Path, ["-s", "memory", "-f", "files.f"]).Succeeded();
    }

    [Fact]
    public void TheHostsLocaleChangesNoByte()
    {
        var (own, foreign) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (foreign.NumberFormat.NumberDecimalSeparator, foreign.NumberFormat.NegativeSign) = (",", "−");

        Assert.Equal(GeneratedIn(own), GeneratedIn(foreign));

        SortedDictionary<string, string?> GeneratedIn(CultureInfo culture)
        {
            using var folder = new TemporaryFolder();
            CultureInfo.CurrentCulture = culture;
            try
            {
                new Generator(new("core", CodeCatalog.Parse("rs:7,3"), new()) { Frames = 2, Seed = 3 }).WriteTo(folder.Path);
                Assert.Same(culture, CultureInfo.CurrentCulture);
                return Generated.Snapshot(folder.Path);
            }
            finally
            {
                CultureInfo.CurrentCulture = own;
            }
        }
    }
}
