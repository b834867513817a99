using HwCodec.Codes;
using HwCodec.Tests.Support;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Datasheets;

public sealed class SpellingTests
{
    // The values are those of the standards, of MATLAB's manual and of libfec's header.
    [Theory]
    [InlineData("dvb-t", "g = rsgenpoly(255, 239, 285, 0);")]
    [InlineData("ccsds", "void *rs = init_rs_char(8, 0x187, 112, 11, 32, 0);")]
    [InlineData("bch:255,239", "g = bchgenpoly(255, 239, 285);")]
    [InlineData("conv:g=171/133", "trellis = poly2trellis([7], [171 133]);")]
    [InlineData("conv:g=[23,35,0/0,5,13]", "trellis = poly2trellis([5 4], [23 35 0; 0 5 13]);")]
    [InlineData("conv:g=171/133,invert=01", "int polys[] = {0x4f, -0x6d};")]
    [InlineData("conv:g=23/33,feedback=23", "trellis = poly2trellis([5], [23 33], 23);")]
    [InlineData("dvb-conv:rate=3/4", "code = convenc([msg zeros(1, 6)], trellis);")]
    [InlineData("dvb-conv:rate=3/4", "code = code(sent(mod(0:numel(code) - 1, numel(sent)) + 1) == 1);")]
    [InlineData("conv:g=753/561", "int polys[] = {0x1af, 0x11d};")]
    [InlineData("crc:crc-8/smbus", "crc = comm.CRCGenerator('Polynomial', [1 0 0 0 0 0 1 1 1], ...")]
    public void ACodeIsSpelledAsPublished(string code, string line) =>
        Assert.Contains(line, CodeCatalog.Parse(code).Spellings.SelectMany(spelling => spelling.Lines));

    [Fact]
    public void TheCallsOfLibfecGiveOurParity()
    {
        using var folder = new TemporaryFolder();
        string[] names = ["dvb-t", "rs:20,13,m=5,fcr=3,step=2", "rs:544,514,m=10,fcr=0"];
        Code[] codes = [.. names.Select(CodeCatalog.Parse)];
        var blocks = codes.Select(code => $$"""
            {
              {{(code.SymbolBits > 8 ? "unsigned" : "unsigned char")}} msg[{{code.K}}] = {1, 2, 3}, parity[{{code.N - code.K}}];
              {{string.Join('\n', code.Spellings.Single(spelling => spelling.Tool == "libfec").Lines)}}
              for (int symbol : parity) printf("%d ", symbol);
            }
            """);
        File.WriteAllText(
            folder["a.cpp"],
            $"#include <stdio.h>\nextern \"C\" {{\n#include <fec.h>\n}}\nint main() {{ {string.Concat(blocks)} }}");

        OutsideTool.Gxx.Run(folder.Path, ["a.cpp", "-lfec", "-o", "a"]).Succeeded();

        Assert.Equal(
            string.Concat(codes.SelectMany(code => code.Encode([1, 2, 3, .. new int[code.K - 3]])[code.K..])
                .Select(symbol => $"{symbol} ")),
            OutsideTool.At(folder["a"]).Run(folder.Path, []).Succeeded().Output);
    }
}
