using System.Text.RegularExpressions;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.ByteLanes;

public sealed class ByteLaneTests
{
    [Theory]
    [InlineData("ccsds-tc", 1, 1, 1)]
    [InlineData("rs:15,11", 3, 2, 2)]
    [InlineData("rs:30,26,m=10", 4, 5, 5)]
    [InlineData("secded:k=32", CoreOptions.WholeWord, 5, 4)]
    [InlineData("conv:g=7/5,soft=3,length=16", 1, 2, 1)]
    public void ABeatIsTheFewestBytesThatHoldTheSymbolsOfACycle(string code, int parallel, int bytesIn, int bytesOut)
    {
        var ports = Build(code, new() { Parallel = parallel, ByteLanes = true }).Decoder.Module.Ports
            .ToDictionary(port => port.Name, port => port.Width);

        Assert.Equal((8 * bytesIn, bytesIn), (ports["s_axis_tdata"], ports["s_axis_tkeep"]));
        Assert.Equal((8 * bytesOut, bytesOut), (ports["m_axis_tdata"], ports["m_axis_tkeep"]));
        Assert.DoesNotContain(PortNames.InBroken, ports.Keys);
    }

    [Theory]
    [InlineData("ccsds-tc", 1)]
    [InlineData("ccsds-tc", 8)]
    [InlineData("nand-bch:bytes=64", 32)]
    [InlineData("crc:crc-32", 64)]
    [InlineData("kr4", 1)]
    [InlineData("kr4", 4)]
    [InlineData("conv:g=7/5,soft=3,length=64", 1)]
    public void ByteLanesCostNoThroughput(string code, int parallel)
    {
        var plain = Build(code, new() { Parallel = parallel });
        var inBytes = Build(code, new() { Parallel = parallel, ByteLanes = true });

        Assert.Equal(plain.Encoder.CyclesPerFrame, inBytes.Encoder.CyclesPerFrame);
        Assert.Equal(plain.Decoder.CyclesPerFrame, inBytes.Decoder.CyclesPerFrame);
    }

    [Theory]
    [InlineData(BitOrder.Lsb, 0xd1, 0x00)]
    [InlineData(BitOrder.Msb, 0x29, 0x80)]
    public void SymbolsArePackedFromTheChosenEndOfEachByte(BitOrder order, ulong first, ulong second)
    {
        var view = new CoreView(Build("rs:7,3", new() { ByteLanes = true, BitOrder = order }), CoreRole.Encoder);
        var frame = new Oracle(view.Codec).Encoding("", [1, 2, 3]);

        var output = Driver.Run(view, new Interpreter(view.Module), [frame], new()).Single().Output;

        // The codeword starts 001 010 011 000 000 001.
        Assert.Equal((first, second), (output[0][0], output[1][0] & (order == BitOrder.Lsb ? 0x7fUL : 0xff)));
    }

    [Theory]
    [InlineData("rs:7,3 --parallel 3 --bit-order msb --counters 4 --reset async-low")]
    [InlineData("nand-bch:bytes=4,t=5 --output codeword --reset low")]
    [InlineData("rs:12,8,m=8 --parallel 2 --erasures --variable-length --variable-parity")]
    [InlineData("conv:g=15/17,soft=3,puncture=3/4,length=16 --erasures")]
    [InlineData("crc:crc-7/mmc,k=12 --parallel 5 --framing count")]
    public void ACoreIsLintCleanAndPassesInBothLanguagesAndInABatch(string arguments)
    {
        using var core = new Generated($"{arguments} --byte-lanes --frames 40");
        var codec = Manifest.Load(core.Manifest).ToRecipe(core.Root).Build();

        Assert.True(codec.Options.ByteLanes);
        HdlLint.Check(codec.Encoder.Module, codec.Decoder.Module);
        core.Verify("icarus").Succeeded();
        core.Verify("ghdl").Succeeded();
        CommandLine.Run("simulate", core.Manifest, "--engine", "batch", "--frames", "1024").Succeeded();
    }

    [Fact]
    public void ProofsCoverTheFill()
    {
        using var core = new Generated("hamming:7,4 --parallel 3 --byte-lanes --frames 4");

        var proved = CommandLine.Run("prove", core.Manifest).Succeeded();
        Generated.Edit(
            core.Hdl("verilog/core_encoder_packer.v"), text => Regex.Replace(text, "assign out_data +=", "$0 8'h80 |"));
        var refuted = CommandLine.Run("prove", core.Manifest, "--only", "encoding");

        Assert.DoesNotContain("unproved", proved.Output);
        Assert.Equal(1, refuted.ExitCode);
        Assert.Contains("fill", refuted.Output);
    }

    [Theory]
    [InlineData("", 0xff, false)]
    [InlineData("--engine circuit", 0xf0, true)]
    [InlineData("--engine circuit --byte-lanes", 0xff, false)]
    public void TheCircuitEnginePrintsOnlyTheFillThatThePortsGave(string options, byte lastByte, bool hasNote)
    {
        byte[] erased = [.. Enumerable.Repeat((byte)0xff, 519)];
        string[] arguments = $"nand-bch --raw {options}".Trim().Split(' ');

        var encoded = CommandLine.Pipe(erased[..512], ["encode", .. arguments]).Succeeded();
        var decoded = CommandLine.Pipe(erased, ["decode", .. arguments, "--output", "codeword"]).Succeeded();

        Assert.All([encoded, decoded], outcome => Assert.Equal([.. erased[..518], lastByte], outcome.Bytes));
        Assert.All([encoded, decoded], outcome => Assert.Equal(hasNote, outcome.Error.Contains("--byte-lanes")));
    }

    [Fact]
    public void ErrorRatesAreThoseOfTheCoreOnSymbols()
    {
        string[] command = ["ber", "rs:7,3", "--channel", "bsc", "--p", "0.05", "--frames", "2000", "--json"];

        var plain = CommandLine.Run(command).Succeeded().Json["points"]![0]!;
        var inBytes = CommandLine.Run([.. command, "--byte-lanes"]).Succeeded().Json["points"]![0]!;

        Assert.InRange((int)plain["frame_errors"]!, 1, 1999);
        Assert.Equal((int)plain["frame_errors"]!, (int)inBytes["frame_errors"]!);
    }

    [Theory]
    [InlineData("secded:k=8 --combinational", "has no stream")]
    [InlineData("rs:7,3 --pad-tdata", "whole bytes already")]
    [InlineData("secded:k=8 --inject", "hold back")]
    [InlineData("kr4 --erasures", "a multiple of 4 symbols")]
    [InlineData("rs:7,3 --variable-length", "symbols of 3 bits")]
    [InlineData("rs:15,11 --variable-parity", "symbols of 4 bits")]
    [InlineData("rs:12,8,m=8 --variable-parity --framing count", "needs tlast")]
    [InlineData("bch:15,7 --variable-length", "has 7 bits")]
    [InlineData("conv:g=7/5,puncture=3/4,length=24 --variable-length", "punctured")]
    public void WhatBytesCannotCarryIsRefusedWithTheReason(string arguments, string reason)
    {
        var outcome = CommandLine.Run(["simulate", .. arguments.Split(' '), "--byte-lanes"]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error);
    }

    [Fact]
    public void AMessageOfAnyLengthMustBeWholeBytes()
    {
        var outcome = CommandLine.Pipe("10110011101", "encode", "crc:crc-32", "--engine", "circuit", "--byte-lanes");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("takes 8 or more, with a message in steps of 8", outcome.Error);
    }

    [Fact]
    public void ACodeOfAnyLengthGetsItsOwnWhereBytesHideIt()
    {
        var codec = Build("conv:g=7/5,length=20", new() { ByteLanes = true });

        Assert.False(codec.Options.VariableLength);
        Assert.Contains("exactly 20 symbols", Assert.Single(codec.Notes));
        CrossCheck.Run(codec);
    }

    private static Codec Build(string code, CoreOptions options) => CoreCatalog.Build("core", CodeCatalog.Parse(code), options);
}
