using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Bch;
using HwCodec.Codes.ReedSolomon;

namespace HwCodec.Tests.Engine;

public class DirectedWordTests
{
    [Theory]
    [InlineData("dvb-t")]
    [InlineData("ccsds:100,68,interleave=2")]
    [InlineData("kp4")]
    [InlineData("nand-bch:bytes=128,t=6")]
    [InlineData("rs:40,24,q=49")]
    public void EachWordDoesWhatItsNameSays(string spec)
    {
        var code = CodeCatalog.Parse(spec);
        var words = code.DirectedWords(new(1), withErasures: true).ToLookup(word => word.Name);
        void Expect(DecodeStatus status, bool isMessageRight, params string[] names) => Assert.All(names, name =>
        {
            var word = Assert.Single(words[name]);
            var result = code.Decode(word.Received, word.Erasures);
            Assert.Equal(status, result.Status);
            Assert.True(status == DecodeStatus.Failed || isMessageRight == word.Message.SequenceEqual(result.Message));
        });

        Expect(DecodeStatus.Ok, true, "clean", "false erasures at the limit");
        Expect(
            DecodeStatus.Corrected, true, "first position", "last position", "parity only", "t errors", "erasures at the limit");
        Expect(DecodeStatus.Corrected, true,
            [.. words.Select(group => group.Key).Where(name => name.EndsWith("syndromes zero", StringComparison.Ordinal))]);
        Expect(DecodeStatus.Corrected, false, "miscorrection");
        Expect(DecodeStatus.Ok, false, "undetected: another codeword");
        Expect(DecodeStatus.Failed, false, "root just inside the shortened part", "t-1 errors and a root in the shortened part");
        Expect(DecodeStatus.Failed, false, "too few roots", "only the last root fails", "all erased");
        Expect(DecodeStatus.Failed, false, code is BchCode ? [] : ["repeated root", "locator with no roots"]);
    }

    /// <summary>The discrepancy of a step is zero just when the shortest register so far also makes the next syndrome.</summary>
    [Theory]
    [InlineData("rs:255,239", 1)]
    [InlineData("kr4", 1)]
    [InlineData("bch:k=4096,t=8", 2)]
    public void ThereIsAWordWithAZeroDiscrepancyForEveryStep(string spec, int stride)
    {
        var code = CodeCatalog.Parse(spec);
        var (field, first) = code is BchCode bch
            ? (bch.Field, bch.FirstRoot)
            : (((ReedSolomonCode)code).Field, ((ReedSolomonCode)code).FirstRoot);
        var words = code.DirectedWords(new(1), withErasures: false).ToList();

        for (var step = 0; step < 2 * code.T; step += stride)
        {
            var word =
                Assert.Single(words, word => word.Name.StartsWith($"zero discrepancy in step {step},", StringComparison.Ordinal));
            var received = new Polynomial(field, Enumerable.Reverse(word.Received));
            int[] syndromes = [.. Enumerable.Range(first, step + 1).Select(i => received.Evaluate(field.Exp(i)))];

            Assert.Equal(ShortestRegister(field, syndromes[..^1]), ShortestRegister(field, syndromes));
            Assert.True((step % 2 == 0 && step >= 2 * (code.T - stride)) || code.Decode(word.Received).Corrected == code.T);
        }
    }

    [Fact]
    public void ASeedAlwaysGivesTheSameWords()
    {
        var code = CodeCatalog.Parse("j83b");
        IEnumerable<int> Symbols() => code.DirectedWords(new(5), withErasures: true).SelectMany(word => word.Received);

        Assert.Equal(Symbols(), Symbols());
        Assert.All(code.DirectedWords(new(5), withErasures: false), word => Assert.Empty(word.Erasures));
    }

    private static int ShortestRegister(GaloisField field, int[] sequence) => Enumerable.Range(0, sequence.Length + 1)
        .First(length => new Matrix(field, sequence.Length - length, length, (i, j) => sequence[i + j])
        .Solve(sequence[length..]) is not null);
}
