using HwCodec.Tests.Support;

namespace HwCodec.Tests.Hdl;

public sealed class RandomDesignTests
{
    [Theory]
    [InlineData(0, 6, 200)]
    [InlineData(100, 15, 9)]
    [InlineData(200, 15, 2)]
    public void IcarusAndGhdlAgreeWithTheInterpreter(int firstSeed, int count, int maxWidth)
    {
        using var hdl = Emit(firstSeed, count, maxWidth);
        var lockstep = new Lockstep(hdl, cycles: 80);
        lockstep.InIcarus(hdl.Verilog);
        lockstep.InGhdl();
    }

    [Theory]
    [InlineData(300, 3, 200)]
    [InlineData(400, 9, 5)]
    public void TheToolsHaveNothingToSay(int firstSeed, int count, int maxWidth)
    {
        using var hdl = Emit(firstSeed, count, maxWidth);
        HdlLint.Check(hdl);
    }

    [Fact]
    public void WhatGhdlSynthesizesAgreesWithTheInterpreter()
    {
        using var hdl = Emit(500, 3, 36);
        new Lockstep(hdl, cycles: 80).InIcarus(hdl.Tops.Select(hdl.VhdlAsVerilog));
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData(1000, 1)]
    [InlineData(2000, 3)]
    [InlineData(3000, 21)]
    public void ManyMoreDesignsAreCleanAndAgree(int firstSeed, int maxWidth)
    {
        using var hdl = Emit(firstSeed, 40, maxWidth);
        HdlLint.Check(hdl);
        var lockstep = new Lockstep(hdl, cycles: 60);
        lockstep.InIcarus(hdl.Verilog);
        lockstep.InGhdl();
    }

    private static EmittedHdl Emit(int firstSeed, int count, int maxWidth) =>
        new([.. Enumerable.Range(firstSeed, count).Select(seed => RandomNetlist.Build(seed, maxWidth: maxWidth))]);
}
