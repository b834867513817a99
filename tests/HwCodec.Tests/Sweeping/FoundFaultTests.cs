using HwCodec.Cli;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Sweeping;

/// <summary>Corners in which a core can fail its own check, and what the tool says when one does.</summary>
public sealed class FoundFaultTests
{
    [Theory]
    [InlineData("rs:7,5,interleave=2 --combinational")]
    [InlineData("rs:7,3,interleave=3,puncture=1 --combinational --output codeword")]
    [InlineData("rs:6,4,q=7,interleave=2 --parallel 5")]
    [InlineData("bch:13,1,fcr=7 --combinational")]
    [InlineData("dvb-conv:rate=3/4,length=4")]
    [InlineData("cyclic:n=15,g=0x1d1 --parallel 8 --variable-length --seed 1000057")]
    [InlineData("an:a=23,n=11,adder=true --parallel 4")]
    [InlineData("forney:branches=3,depth=5,m=4,flush=false")]
    public void ACornerPassesItsChecksAndItsSelfTest(string arguments)
    {
        using var core = new Generated(arguments);
        var recipe = Manifest.Load(core.Manifest).ToRecipe(core.Root);

        CoreSweep.CheckFully(recipe, recipe.Build());
    }

    [Fact]
    public void ACombinationalCoreCorrectsEachInterleavedCodeword()
    {
        var codec = CoreCatalog.Build("core", CodeCatalog.Parse("rs:7,5,interleave=2"), new() { Combinational = true });

        var result = new CircuitCoder(codec).Decode([([3, 5, .. new int[12]], [])]).Single();

        Assert.Equal((DecodeStatus.Corrected, 2), (result.Status, result.Corrected));
        Assert.Equal(new int[10], result.Symbols);
    }

    [Theory]
    [InlineData("crc:crc-32,symbol=8", 4)]
    [InlineData("crc:crc-8/smbus", 8)]
    [InlineData("rs:15,11", 4)]
    public void AnEmptyOrGappedLastBeatIsFlaggedByBothCores(string code, int parallel)
    {
        var codec = CoreCatalog.Build("core", CodeCatalog.Parse(code), new() { Parallel = parallel, VariableLength = true });
        foreach (var view in CoreView.Both(codec))
        {
            Frame[] frames = [.. new Stimulus(view, 1).Frames(60)];

            Assert.Contains(frames, frame => frame is { Quirk: Quirk.EmptyLastBeat, Expected.IsMisframed: true });
            Assert.Contains(frames, frame => frame is { Quirk: Quirk.GapInLastBeat, Expected.IsMisframed: true });
            Assert.Contains(frames, frame => frame is { Symbols: [], Expected.IsMisframed: true });
            CrossCheck.Run(view, frames, new());
        }
    }

    [Fact]
    public void ACoreThatFailsItsOwnCheckIsOurFault()
    {
        var codec = CoreCatalog.Build("core", CodeCatalog.Parse("rs:7,3,fcr=0"), new());
        codec = codec with { Code = CodeCatalog.Parse("rs:7,3") };

        var failure = Assert.Throws<CheckFailedException>(() => CrossCheck.Run(codec));
        var report = FaultReport.For(["generate", "RS(7,3)"]);

        Assert.True(FaultReport.IsDueFor(failure));
        Assert.False(FaultReport.IsDueFor(new CheckFailedException("a file on disk is missing")));
        Assert.Contains("a fault in HwCodec, not in your code", report);
        Assert.EndsWith("hwcodec generate 'RS(7,3)'", report);
    }
}
