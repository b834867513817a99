using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Cyclic;
using HwCodec.Codes.ReedSolomon;
using HwCodec.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Engine;

/// <summary>Codes as datasheets, textbooks and other programs give them.</summary>
public sealed class OtherSpellingTests
{
    // The generators are those of MATLAB's manual, of DMR, of QR codes, of DVB, and of PDF417.
    [Theory]
    [InlineData("rs:7,3,g=[1,3,1,2,3]", "rs:7,3")]
    [InlineData("rs:n=7,g=[1,3,1,2,3]", "rs:7,3")]
    [InlineData("rs:7,3,g=x^4+3x^3+x^2+2x+3", "rs:7,3")]
    [InlineData("rs:12,9,m=8,g=[1,0xe,0x38,0x40]", "rs:12,9,m=8")]
    [InlineData("rs:26,19,m=8,g=[1,127,122,154,164,11,68,117]", "rs:26,19,m=8,fcr=0")]
    [InlineData("rs:204,188,g=[1,59,13,104,189,68,209,30,8,163,65,41,229,98,50,36,59]", "dvb-t")]
    [InlineData("rs:7,3,q=929,g=[1,809,723,568,522]", "rs:7,3,q=929")]
    [InlineData("rs-extended:n=8,g=[1,3,1,2,3]", "rs-extended:8,3")]
    [InlineData("rs:15,11,alpha=4,step=2", "rs:15,11,step=4")]
    [InlineData("rs:15,11,mask=0", "rs:15,11")]
    [InlineData("cyclic:n=15,h=0x13", "cyclic:n=15,g=0x9af")]
    [InlineData("cyclic:n=15,zeros=1/3", "cyclic:n=15,g=0x1d1")]
    [InlineData("cyclic:n=4,q=3,h=x^2+2x+2,constant=-1", "cyclic:n=4,q=3,g=x^2+x+2,constant=-1")]
    [InlineData("conv:polys=[79,-109]", "ccsds-conv")]
    [InlineData("conv:polys=[109,79]", "wifi-conv")]
    [InlineData("crc-24q", "crc:width=24,poly=0x864cfb")]
    [InlineData("crc:CRC-24Q", "crc:width=24,poly=0x864cfb")]
    [InlineData("CRC32:k=64", "crc:crc-32/iso-hdlc,k=64")]
    [InlineData("crc16_ccitt_false", "crc:width=16,poly=0x1021,init=0xffff")]
    [InlineData("xmodem", "crc:width=16,poly=0x1021")]
    [InlineData("crc:x25", "crc:crc-16/ibm-sdlc")]
    public void TwoNamesGiveOneCode(string name, string other) =>
        Assert.Equal(CodeCatalog.Parse(other).Spec, CodeCatalog.Parse(name).Spec);

    [Theory]
    [InlineData("ccsds")]
    [InlineData("ccsds-e8")]
    [InlineData("rs:5,3,m=4,fcr=2,step=3")]
    [InlineData("rs:15,14,fcr=7")]
    [InlineData("rs:15,1,fcr=3,step=7")]
    [InlineData("rs:8,4,poly=0x11b,alpha=5,fcr=3")]
    public void AGeneratorGivesItsOwnCodeBack(string name)
    {
        var code = (ReedSolomonCode)CodeCatalog.Parse(name);
        var listed = string.Join(',', code.Generator.Coefficients.Reverse());

        var again = CodeCatalog.Parse($"rs:n={code.N},poly={code.Field.Modulus},g=[{listed}]");

        Assert.Equal(code.Generator, ((ReedSolomonCode)again).Generator);
    }

    // DMR's generator is x^3 + 0e x^2 + 38 x + 40, and its voice header adds 96 96 96. 1011 is the textbooks' example.
    [Theory]
    [InlineData("rs:12,9,m=8,mask=0x969696", "00 00 00 00 00 00 00 00 01", "00 00 00 00 00 00 00 00 01 98 ae d6")]
    [InlineData("rs:7,3,mask=0o1234,interleave=2", "0 0 0 0 0 0", "0 0 0 0 0 0 1 1 2 2 3 3 4 4")]
    [InlineData("hamming:7,4,order=textbook", "1011", "0110011")]
    [InlineData("hamming:8,4,order=textbook", "1011", "01100110")]
    [InlineData("hamming:12,8,order=textbook", "10011010", "011100101010")]
    public void AWordIsAsPublished(string name, string message, string codeword)
    {
        var damaged = (codeword[0] == '0' ? '1' : '0') + codeword[1..];
        foreach (var engine in new[] { "math", "circuit" })
        {
            Assert.Equal(codeword, CommandLine.Pipe(message, "encode", name, "--engine", engine).Succeeded().Output.Trim());
            Assert.Equal(message, CommandLine.Pipe(damaged, "decode", name, "--engine", engine).Succeeded().Output.Trim());
        }
    }

    [Fact]
    public void TheTextbookSyndromeIsTheNumberOfTheWrongPosition()
    {
        var code = (IHasSyndrome)CodeCatalog.Parse("hamming:15,11,order=textbook");

        Assert.All(Enumerable.Range(1, 15), position => Assert.Equal(
            position,
            code.Syndrome([.. Enumerable.Range(1, 15).Select(at => at == position ? 1 : 0)]).Index()
                .Sum(bit => bit.Item << bit.Index)));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(0xe5)]
    public void WordsOverTheFieldOfAesVanishAtThePowersOfAlpha(int alpha)
    {
        var word = CodeCatalog.Parse($"rs:8,4,poly=0x11b,alpha={alpha}").Encode([0xde, 0xad, 0xbe, 0xef]);
        var root = 1;
        for (var power = 1; power <= 4; power++)
        {
            root = Times(root, alpha);

            Assert.Equal(0, word.Aggregate(0, (sum, symbol) => Times(sum, root) ^ symbol));
        }

        static int Times(int a, int b) => b == 0 ? 0 : (b % 2 * a) ^ Times((a << 1) ^ ((a >> 7) * 0x11b), b >> 1);
    }

    [Fact]
    public void FourZerosGiveAGolayCode()
    {
        var code = (CyclicCode)CodeCatalog.Parse("cyclic:n=23,zeros=1/2/3/4");

        Assert.Equal((12, 7), (code.K, code.Distance.Value));
        Assert.True((int)code.Generator.ToDigits() is 0xae3 or 0xc75, $"g is {code.Generator}");
    }

    [Theory]
    [InlineData("rs:12,9,m=8,mask=0x969696", 1, true)]
    [InlineData("rs:15,9,mask=0x1a2b3c,interleave=3,fcr=0,step=2", 2, true)]
    [InlineData("rs:15,9,mask=0xf00d,puncture=2", 4, true)]
    [InlineData("rs:15,9,mask=0x0abcd,puncture=1,interleave=2", 3, false)]
    [InlineData("ccsds:12,8,mask=0xdeadbeef", 5, false)]
    [InlineData("rs:7,5,mask=0o35", CoreOptions.WholeWord, false)]
    [InlineData("rs:8,4,poly=0x11b,alpha=3", 1, true)]
    [InlineData("rs:40,30,poly=0x11b,alpha=5,mask=1", 4, false)]
    [InlineData("rs-extended:12,8,poly=0x1f,alpha=3", 2, false)]
    [InlineData("hamming:22,16,order=textbook", 3, false)]
    public void TheCircuitsAgreeWithTheEngine(string name, int parallel, bool erasures)
    {
        var code = CodeCatalog.Parse(name);

        Assert.Equal(code.Spec, CodeCatalog.Parse(code.Spec).Spec);
        CrossCheck.Run(
            CoreCatalog.Build("core", code, new() { Parallel = parallel, Erasures = erasures }), new() { Frames = 40 });
    }

    [Theory]
    [InlineData("rs:7,5,mask=0o35")]
    [InlineData("rs:6,4,poly=0x1f,alpha=3")]
    [InlineData("hamming:8,4,order=textbook")]
    [InlineData("subfield-subcode(rs(15,11,poly=0x1f,alpha=3))")]
    public void CheckersAndCombinationalCoresAgreeToo(string name)
    {
        foreach (var options in new CoreOptions[] { new() { Combinational = true }, new() { DetectOnly = true } })
        {
            CrossCheck.Run(CoreCatalog.Build("core", CodeCatalog.Parse(name), options), new() { Frames = 40 });
        }
    }

    [Theory]
    [InlineData("words:list=[0000/1100/0011/1111]", true, true)]
    [InlineData("words:list=[00000/11110]", true, false)]
    [InlineData("words:list=[0000/1100/0011]", false, false)]
    [InlineData("words:list=[00000000/11000000/00110000/00001100]", false, false)]
    [InlineData("words:list=[0000/1110/0011/1101]", false, false)]
    [InlineData("words:q=3,list=[0.0.0/1.1.1/2.2.2]", true, false)]
    [InlineData("hadamard:n=8", true, true)]
    [InlineData("nordstrom-robinson", false, false)]
    [InlineData("conv:g=3/3/2/2,length=4", true, false)]
    [InlineData("dvb-conv", false, false)]
    public void ListedWordsMayBeALinearCodeWithinItsDual(string name, bool isSelfOrthogonal, bool isSelfDual)
    {
        var analysis = new CodeAnalysis(CodeCatalog.Parse(name));

        Assert.Equal((isSelfOrthogonal, isSelfDual), (analysis.IsSelfOrthogonal, analysis.IsSelfDual));
    }

    [Fact]
    public void ListedWordsThatAreLinearHaveABurstLength() =>
        Assert.Equal(2, new CodeAnalysis(CodeCatalog.Parse("words:list=[000000/101010/010101/111111]")).BurstLength().Value);
}
