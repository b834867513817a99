using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Naming;

namespace HwCodec.Tests.Engine;

public class NamingTests
{
    private const string Rs255 = "rs:255,239,m=8,poly=0x11d,fcr=1,step=1";

    public static TheoryData<string> Examples => [.. CodeCatalog.Entries.Select(entry => entry.Example)];

    [Theory]
    [InlineData("RS(255,239)", Rs255)]
    [InlineData(" rs : 255 , 239 , POLY = 0X11D ", Rs255)]
    [InlineData("rs:k=239,n=255,poly=285", Rs255)]
    [InlineData("rs:255,t=8,poly=0b100011101", Rs255)]
    [InlineData("rs:k=239,t=8,poly=0o435,fcr=256", Rs255)]
    [InlineData("rs:255,239,q=256,poly=x^8 + x^4 + x^3 + X^2 + 1", Rs255)]
    [InlineData("dvb-t:255,239,fcr=1", Rs255)]
    [InlineData("rs:256,250", "rs:256,250,m=9,poly=0x211,fcr=1,step=1")]
    [InlineData("rs:8,4,q=9,poly=x^2-x-1", "rs:8,4,q=9,poly=x^2+2x+2,fcr=1,step=1")]
    [InlineData("bch:255,223", "bch:255,223,t=4,m=8,poly=0x11d,fcr=1")]
    [InlineData("bch:n=63,t=11", "bch:63,16,t=11,m=6,poly=0x43,fcr=1")]
    [InlineData("bch:k=128,t=2", "bch:144,128,t=2,m=8,poly=0x11d,fcr=1")]
    [InlineData("bch:15,6,fcr=0", "bch:15,6,d=6,m=4,poly=0x13,fcr=0")]
    [InlineData("bch:26,17,q=3", "bch:26,17,t=2,q=3,m=3,poly=x^3+2x+1,fcr=1")]
    [InlineData("nand-bch", "bch:4148,4096,t=4,m=13,poly=0x201b,fcr=1,mask=0x2813cc3996ac7,layout=nand")]
    public void ANameResolvesToASpecThatResolvesToItself(string text, string spec)
    {
        Assert.Equal(spec, CodeCatalog.Parse(text).Spec);
        Assert.Equal(spec, CodeCatalog.Parse(spec).Spec);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void EveryExampleInTheCatalogParsesBackFromItsSpec(string example)
    {
        var code = CodeCatalog.Parse(example);
        var message = new TestWordMaker(code, new(1)).RandomMessage();

        foreach (var again in new[] { CodeCatalog.Parse(code.Spec), CodeCatalog.Parse(CodeText.Nested(code)) })
        {
            Assert.Equal((code.Spec, code.IsByteOriented && !code.HasPresetBitOrder), (again.Spec, again.IsByteOriented));
            Assert.Equal(code.Encode(message), again.Encode(message));
        }
    }

    [Fact]
    public void NoNameIsInTheCatalogTwice() => Assert.Distinct(CodeCatalog.Entries.Select(entry => entry.Name));

    [Theory]
    [InlineData("dvb-t", "dvb_t")]
    [InlineData("ccsds:interleave=5", "ccsds_1275_1115")]
    [InlineData("rs-extended:16,12", "rs_extended_16_12")]
    public void TheDefaultNameIsReadable(string text, string name) => Assert.Equal(name, CodeCatalog.Parse(text).DefaultName);

    [Theory]
    [InlineData("", "no code named ''")]
    [InlineData("dvbt", "did you mean dvb-t")]
    [InlineData("rs", "give two of n, k and t")]
    [InlineData("rs:256,240,m=8", "n is at most 255")]
    [InlineData("rs:70000,69990", "n is at most 65535")]
    [InlineData("rs:15,15", "below n = 15")]
    [InlineData("rs:15,11,t=3", "give t = 2")]
    [InlineData("rs:255,239,poly=0x11b", "not primitive; add alpha=3, or use poly=0x11d")]
    [InlineData("rs:255,239,m=8,poly=0x1d", "leading term")]
    [InlineData("rs:255,239,poly=y^8+1", "no polynomial")]
    [InlineData("rs:255,239,step=3", "locators repeat after 85")]
    [InlineData("rs:255,239,basis=dual", "poly=0x187")]
    [InlineData("rs:255,239,puncture=16", "from 0 to 15")]
    [InlineData("rs:255,239,frc=0", "the keys are n, k, t, m, q, poly, fcr")]
    [InlineData("rs:255,239,fcr=0,fcr=1", "given twice")]
    [InlineData("rs:255,239,8", "one value too many")]
    [InlineData("rs:255,,239", "is empty")]
    [InlineData("rs(255,239", "does not end with the )")]
    [InlineData("rs:5,3,q=6", "a prime or a power of one")]
    [InlineData("rs:99999999999999999999,3", "must be from 1 to")]
    [InlineData("bch:255,200", "the nearest are k = 199 (t = 7) and k = 207 (t = 6)")]
    [InlineData("bch:255,223,t=3", "needs k = 231")]
    [InlineData("bch:k=8192,t=8,m=13", "k is from 1 to 8087")]
    [InlineData("bch:n=15,t=8", "t is at most 7")]
    [InlineData("bch:k=70000,t=2", "too long")]
    [InlineData("bch:8,3,q=3,mask=1", "does not go with")]
    [InlineData("dvb-t:rate=1/2", "there is no key 'rate'")]
    [InlineData("dvb-s2-bch:frame=short,rate=9/10", "no short frame")]
    [InlineData("dvb-s2-bch:rate=7/8", "one of 1/4, 1/3")]
    public void ARefusalSaysWhatWouldWork(string text, string advice) =>
        Assert.Contains(advice, Assert.Throws<InputException>(() => CodeCatalog.Parse(text)).Message);

    [Fact]
    public void ACodeWithAColonKeepsItsArgumentsInsideAnother()
    {
        // Both take the key t, so it stays inside. Only the outer one takes layout.
        var arguments = CodeText.Parse("bch(rs:15,11,t=2, layout=\"A, b\", dvb-t, RS(7,3), bch:15,7)");

        Assert.Equal([15, 204, 7, 15], arguments.Codes(1, 9).Select(code => code.N));
        Assert.Equal("A, b", arguments.Verbatim("layout"));
        Assert.False(arguments.Has("t"));
    }

    [Fact]
    public void NamesPastTheLimitsAreRefused()
    {
        string Refusal(string text) => Assert.Throws<InputException>(() => CodeCatalog.Parse(text)).Message;

        Assert.Contains("nest at most 16", Refusal(string.Concat(Enumerable.Repeat("rs(", 100_000)) + new string(')', 100_000)));
        Assert.Contains("at most 256 arguments", Refusal("rs:" + new string(',', 100_000)));
        Assert.Contains("whole number", Refusal("rs:" + new string('9', 1_000_000)));
        Assert.Contains("characters", Refusal(new string('a', CodeText.MaxLength + 1)));
    }

    [Theory]
    [InlineData(2, 7, 2)]
    [InlineData(2, 200, 50)]
    [InlineData(27, 9, 1)]
    public void AnInlineMatrixReadsBack(int q, int columns, int sparseness)
    {
        var random = new Random(q);
        var matrix = new Matrix(
            GaloisField.Of(q), 5, columns, (row, _) => row != 2 && random.Next(sparseness) == 0 ? random.Next(1, q) : 0);

        Assert.Equal(matrix, InlineMatrix.Parse(InlineMatrix.Format(matrix), matrix.Field));
    }

    [Fact]
    public void MangledNamesAreParsedOrRefused()
    {
        string[] seeds = ["rs:15,11,m=4,poly=x^4+x+1,fcr=-1,step=2,interleave=2,puncture=1",
            "bch(k=9,t=2,q=3,m=3)", "bch:31,21,d=5,mask=0x1", "nand-bch:bytes=8,t=2", "rs-extended:9,5,q=9"];
        var random = new Random(1);
        var outcomes = Enumerable.Range(0, 3000)
            .Select(i => Support.Mangler.Mangle(seeds[i % seeds.Length], "0123456789,,=:()[]\"x^+- kmq", random))
            .Select(text => (text, Failure: Record.Exception(() => CodeCatalog.Parse(CodeCatalog.Parse(text).Spec)))).ToList();

        Assert.DoesNotContain(outcomes, outcome => outcome.Failure is not (null or InputException));
        Assert.Contains(outcomes, outcome => outcome.Failure is null);
    }
}
