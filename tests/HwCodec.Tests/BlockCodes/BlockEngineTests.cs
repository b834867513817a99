using HwCodec.Codes;
using HwCodec.Codes.Linear;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.BlockCodes;

public class BlockEngineTests
{
    public static TheoryData<string> SmallCodes =>
    [
        "parity:k=4,odd=true", "parity:k=3,q=5", "repetition:6", "repetition:5,q=3", "hamming:7,4", "hamming:8,4", "hamming:12,8",
        "hamming:k=4,q=3", "hamming:r=2,q=4", "hamming:k=2,q=8,poly=0xd", "secded:k=3,inverted=true", "secded:k=8", "golay:23",
        "golay:24,g=0xae3", "golay:11", "golay:12", "rm:r=0,m=3", "rm:r=1,m=5", "rm:r=2,m=4", "rm:r=3,m=3", "simplex:k=4",
        "simplex:k=3,q=3", "linear:h=[1101100/1011010/0111001/0110110]", "linear:g=[1.1.2.2/2.1.2.0],q=3",
    ];

    [Theory]
    [MemberData(nameof(SmallCodes))]
    public void TheDistanceAndTheDecoderAgreeWithBruteForce(string spec)
    {
        var code = CodeCatalog.Parse(spec);
        var bruteForce = new BruteForce(code);

        Assert.Equal(new Distance(bruteForce.Distance, IsExact: true), code.Distance);
        bruteForce.CheckSamples(40);
    }

    [Theory]
    [MemberData(nameof(SmallCodes))]
    public void TheResolvedNameGivesTheSameCode(string spec)
    {
        var code = (LinearBlockCode)CodeCatalog.Parse(spec);
        var again = (LinearBlockCode)CodeCatalog.Parse(code.Spec);

        Assert.Equal((code.Spec, code.GeneratorMatrix, code.CheckMatrix), (again.Spec, again.GeneratorMatrix, again.CheckMatrix));
        Assert.Equal(code.Offset, again.Offset);
        Assert.All(
            code.Syndrome(code.Encode(new TestWordMaker(code, new(1)).RandomMessage())), symbol => Assert.Equal(0, symbol));
    }

    [Theory]
    [InlineData("hamming:r=4", "hamming:15,11")]
    [InlineData("hamming:k=64,extended=true", "hamming:72,64")]
    [InlineData("hamming:r=3,q=3", "hamming:13,10,q=3")]
    [InlineData("parity:9", "parity:9,8")]
    [InlineData("secded:k=1024", "secded:1036,1024")]
    [InlineData("secded:k=64,inverted=true", "secded:72,64,invert=0xaa")]
    [InlineData("secded:k=3,inverted=true", "secded:8,3,invert=0xa")]
    [InlineData("GOLAY(24,12)", "golay:24,12,g=0xc75")]
    [InlineData("golay:11,6", "golay:11,6,q=3")]
    [InlineData("rm:32,16", "rm:r=2,m=5")]
    [InlineData("mariner:soft=3", "rm:r=1,m=5,soft=3")]
    [InlineData("simplex:7", "simplex:7,3")]
    [InlineData("simplex:r=2,q=5", "simplex:6,2,q=5")]
    [InlineData("opentitan:22,16", "secded:22,16,masks=0x496e/0xf20b/0x8ed8/0x7714/0xaca5/0x11f3")]
    public void NamesResolve(string text, string spec) => Assert.Equal(spec, CodeCatalog.Parse(text).Spec);

    [Theory]
    [InlineData("hamming:9,4", "n is 7, or 8 when extended")]
    [InlineData("hamming:7", "k is missing")]
    [InlineData("hamming:k=4,q=3,extended=true", "extended does not go")]
    [InlineData("parity:10,8", "n is 9")]
    [InlineData("repetition:4,2", "k is 1")]
    [InlineData("secded:71,64", "n is from 72")]
    [InlineData("secded:k=0", "k must be from 1")]
    [InlineData("secded:7,3,inverted=true", "add a check bit")]
    [InlineData("secded:k=2,masks=3/3/3/0", "bits 0 and 1 are in the same masks")]
    [InlineData("secded:k=2,masks=3/3/1/0", "bit 1 is in 2 of the masks")]
    [InlineData("opentitan:k=8", "k is 16, 32 or 64")]
    [InlineData("opentitan:40,32", "make n=39")]
    [InlineData("golay:23,11", "the codes are")]
    [InlineData("golay:23,g=0xc77", "0xc75 or 0xae3")]
    [InlineData("rm:1,5", "write it like rm:r=1,m=5")]
    [InlineData("rm:32,7", "k = 1, 6, 16, 26, 31, 32")]
    [InlineData("rm:r=2,m=5,soft=3", "soft needs r=1")]
    [InlineData("simplex:8,3", "the sizes are (3,2), (7,3)")]
    [InlineData("linear", "give either")]
    [InlineData("linear:g=[000/000]", "no word but zero")]
    [InlineData("linear:h=[10/01]", "no word but zero")]
    public void ImpossibleCodesAreRefusedWithTheReason(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => CodeCatalog.Parse(text)).Message);

    // Hamming's own layout has the checks at positions 1, 2 and 4, and there 1011 becomes 0110011.
    [Fact]
    public void HammingChecksAreThoseOfTheTextbookLayout() =>
        Assert.Equal([1, 0, 1, 1, 0, 1, 0], CodeCatalog.Parse("hamming:7,4").Encode([1, 0, 1, 1]));

    [Fact]
    public void ReedMullerRowsAreMonomialsByDegreeAndThenInDictionaryOrder()
    {
        var rows = ((LinearCode)CodeCatalog.Parse("rm:r=2,m=4")).GeneratorMatrix.Rows.Select(row => string.Concat(row)).ToList();

        Assert.Equal(
            ["1111111111111111", "0101010101010101", "0001000100010001", "0000000001010101", "0000001100000011"],
            [rows[0], rows[1], rows[5], rows[7], rows[8]]);
    }

    [Fact]
    public void SoftDecodingTakesTheNearestCodewordAndFailsOnATie()
    {
        var (code, random) = (CodeCatalog.Parse("rm:r=1,m=3,soft=2"), new Random(3));
        var outcomes = new HashSet<DecodeStatus>();
        for (var trial = 0; trial < 300; trial++)
        {
            var word = random.GetItems([0, 1, 2, 3], code.N);
            var nearest = BruteForce.AllWords(code.K, 2)
                .GroupBy(message => code.Encode(message).Zip(word, (bit, got) => Math.Abs((3 * bit) - got)).Sum())
                .MinBy(group => group.Key)!.ToList();

            var result = code.DecodeSoft(word);

            Assert.Equal(nearest.Count > 1, result.Status == DecodeStatus.Failed);
            Assert.Equal(nearest.Count > 1 ? result.Message : nearest[0], result.Message);
            outcomes.Add(result.Status);
        }

        Assert.Equal(3, outcomes.Count);
    }

    [Fact]
    public void AMatrixFileNamesALinearCode()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["h.txt"], "# the tetracode\n1 1 1 0\n0 1 2 1\n");

        var code = CodeCatalog.Parse($"linear:h={folder["h.txt"]},q=3");

        Assert.Equal((4, 2, 3, "linear:h=[1.1.1.0/0.1.2.1],q=3"), (code.N, code.K, code.Distance.Value, code.Spec));
    }
}
