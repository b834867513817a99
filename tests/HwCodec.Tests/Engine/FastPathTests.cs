using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Bch;
using HwCodec.Codes.ReedSolomon;

namespace HwCodec.Tests.Engine;

public class FastPathTests
{
    [Fact]
    public void TheFastReedSolomonPathsAgreeWithThePlainOne()
    {
        var random = new Random(1);
        for (var i = 0; i < 72; i++)
        {
            var field = GaloisField.Binary(i % 12 == 0 ? random.Next(9, 11) : random.Next(2, 9));
            var n = i % 3 == 0 ? field.Order - 1 : random.Next(2, field.Order);
            var code = new ReedSolomonCode(
                field, n, n - random.Next(1, Math.Min(n, i % 8 == 1 ? 100 : 24)), random.Next(300), 1 << random.Next(3));
            Compare(code, code.Roots, code.Generator, code.DirectedWords(random, withErasures: true));
        }
    }

    [Theory]
    [InlineData("rs:255,1")]
    [InlineData("rs:700,661,m=16")]
    [InlineData("bch:7,4")]
    [InlineData("bch:k=32,t=4,m=8")]
    [InlineData("bch:k=33,t=32,m=10")]
    [InlineData("bch:k=1001,t=40,m=16,fcr=0")]
    public void TheFastPathsAgreeAtTheirExtremes(string spec)
    {
        var code = CodeCatalog.Parse(spec);
        var (roots, generator) = code is BchCode bch
            ? (new(bch.Field, bch.FirstRoot, 1, bch.RootCount), bch.Generator)
            : (((ReedSolomonCode)code).Roots, ((ReedSolomonCode)code).Generator);

        Compare(code, roots, generator, new TestWordMaker(code, new(1)).General(withErasures: true));
    }

    private static void Compare(Code code, ConsecutiveRoots roots, Polynomial generator, IEnumerable<TestWord> words)
    {
        var plain = new CyclicCodec(roots, generator);
        CyclicCodec[] fast = [CyclicCodec.Fastest(roots, generator), new TableCodec(roots, generator)];
        foreach (var word in words)
        {
            var (codeword, errors) = (plain.Encode(word.Message), plain.FindErrors(word.Received, word.Erasures));
            foreach (var codec in fast)
            {
                var found = codec.FindErrors(word.Received, word.Erasures);
                Assert.True(codeword.SequenceEqual(codec.Encode(word.Message)), $"{codec} encodes {code}, {word.Name}");
                var isSame = errors is null ? found is null : found?.SequenceEqual(errors) == true;
                Assert.True(isSame, $"{codec} decodes {code}, {word.Name}");
            }
        }
    }
}
