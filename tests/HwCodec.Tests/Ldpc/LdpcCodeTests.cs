using System.Security.Cryptography;
using System.Text;
using HwCodec.Codes;
using HwCodec.Codes.Ldpc;
using HwCodec.Codes.Linear;
using HwCodec.Tests.Support;
using Xunit.Abstractions;

namespace HwCodec.Tests.Ldpc;

public class LdpcCodeTests(ITestOutputHelper log)
{
    /// <summary>Tanner's (155,64,20) code, two of whose 93 checks are redundant.</summary>
    internal const string Tanner = "ldpc:z=31,shifts=[1.2.4.8.16/5.10.20.9.18/25.19.7.14.28]";

    internal static LdpcCode Parse(string spec) => (LdpcCode)CodeCatalog.Parse(spec);

    [Theory]
    [InlineData("wifi-ldpc", 648, 324)]
    [InlineData("wifi-ldpc:rate=5/6", 648, 540)]
    [InlineData("wifi-ldpc:1296,972", 1296, 972)]
    [InlineData("wifi-ldpc:n=1944,rate=2/3,decoder=flip", 1944, 1296)]
    [InlineData("ccsds-tc-ldpc:n=256", 256, 128)]
    [InlineData("ccsds-tc-ldpc:k=256", 512, 256)]
    [InlineData(Tanner, 155, 64)]
    [InlineData("ldpc:n=120,column=4,row=8,soft=5", 120, 61)]
    public void CodewordsMeetEveryCheckAndTheSpecNamesTheSameCode(string spec, int n, int k)
    {
        var code = Parse(spec);
        var word = new TestWordMaker(code, new(1)).Damaged("", [n / 2]);
        var codeword = Parse(code.Spec).Encode(word.Message);

        Assert.Equal((n, k, code.Spec), (code.N, code.K, Parse(code.Spec).Spec));
        Assert.All(code.Checks.BitsOf, bits => Assert.Equal(0, bits.Sum(bit => codeword[bit]) % 2));
        Assert.Equal(word.Message, code.Decode(word.Received).Message);
        Assert.Equal(codeword, code.Decode(word.Received).Codeword);
    }

    [Fact]
    public void EveryStandardTableHasItsRateAndTheMessageFirst()
    {
        Assert.All(
            StandardTables.Telecommand, table => Assert.Equal(table.N / 2, Parse($"ccsds-tc-ldpc:{table.N}").LeadingMessageBits));
        Assert.All(StandardTables.Wifi, table => Assert.Equal(
            table.N * (table.Rate[0] - '0') / (table.Rate[2] - '0'),
                Parse($"wifi-ldpc:{table.N},rate={table.Rate}").LeadingMessageBits));
    }

    // A change here breaks data that users have stored.
    [Theory]
    [InlineData(96, 3, 6, 1, "1d11e2f88c3d8e7f")]
    [InlineData(504, 3, 6, 7, "4634a5fc135160c7")]
    [InlineData(400, 5, 10, 0, "e37a0ca12e4bcf09")]
    public void ASeededCodeIsRegularAndNeverChanges(int n, int column, int row, int seed, string hash)
    {
        var code = Parse($"ldpc:n={n},column={column},row={row},seed={seed}");
        var matrix = code.Checks.ToMatrix();

        Assert.All(matrix.Rows, ones => Assert.Equal(row, ones.Sum()));
        Assert.All(matrix.Transpose().Rows, ones => Assert.Equal(column, ones.Sum()));
        Assert.Equal((0, code.K), (code.Expansion.FourCycles, code.LeadingMessageBits));
        Assert.Equal(hash, Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(matrix.ToString())))[..16]);
    }

    [Fact]
    public void RankDistanceAndFlippingAgreeWithTheirDefinitionsOnSmallMatrices()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 60; trial++)
        {
            var (n, rows) = (random.Next(8, 14), random.Next(3, 8));
            int[][] checks = [.. Enumerable.Range(0, rows).Select(_ => TestWordMaker.Choose(random, random.Next(1, 6), 0, n))];
            var code = Parse($"ldpc:h=[{n}:{string.Join('/', checks.Select(bits => string.Join('.', bits)))}]");
            Assert.Equal(LinearCode.SystematicGenerator(code.Checks.ToMatrix()), code.GeneratorMatrix);
            Assert.InRange(code.Expansion.DistanceBound, 1, code.Distance.Value);

            var word = random.GetItems([0, 1], n);
            var result = code.Decode(word);
            while (Enumerable.Range(0, n).FirstOrDefault(IsSuspect, -1) is >= 0 and var suspect)
            {
                word[suspect] ^= 1;
            }

            Assert.Equal(checks.Any(Fails) ? null : word, result.Status == DecodeStatus.Failed ? null : result.Codeword);

            bool Fails(int[] bits) => bits.Sum(bit => word[bit]) % 2 == 1;

            bool IsSuspect(int bit) => checks.Where(bits => bits.Contains(bit)).Sum(bits => Fails(bits) ? 1 : -1) > 0;
        }
    }

    [Theory]
    [InlineData("ldpc:n=96")]
    [InlineData("ccsds-tc-ldpc")]
    public void ErasuresAreFilled(string spec)
    {
        var (code, maker) = (Parse(spec), new TestWordMaker(Parse(spec), new(2)));
        var erased = maker.Positions(20);
        var word = maker.Damaged("", erased, erased);

        Assert.Equal(word.Message, code.Decode(word.Received, word.Erasures).Message);
        Assert.Equal(DecodeStatus.Failed, code.Decode(word.Received).Status);
    }

    [Theory]
    [InlineData("ldpc", "give one of h=")]
    [InlineData("ldpc:n=97", "must divide")]
    [InlineData("ldpc:n=60000", "too many")]
    [InlineData("ldpc:n=96,column=6,row=6", "column < row")]
    [InlineData("ldpc:n=96,offset=1", "offset is for decoder=min-sum")]
    [InlineData("ldpc:h=[10/01]", "rank 2")]
    [InlineData("ldpc:h=[000]", "no ones")]
    [InlineData("ldpc:shifts=[0.1]", "z, the size")]
    [InlineData("ldpc:z=4,shifts=[0.4]", "row 1 of the shifts: a shift is from 0 to 3")]
    [InlineData("ldpc:z=4,shifts=[0.1+1]", "repeats a shift")]
    [InlineData("ldpc:z=4,shifts=[0.1.2/0.1]", "row 2 of the shifts: this row has 2")]
    [InlineData("wifi-ldpc:n=650", "(1944,1620)")]
    public void ABadNameSaysWhy(string spec, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Parse(spec)).Message);

    [Fact]
    public void TheMinSumModelHalfADecibelUpBeatsBeliefPropagation()
    {
        var (code, random) = (Parse("ccsds-tc-ldpc"), new Random(1));
        var model = Enumerable.Range(0, 1000).Average(_ =>
        {
            var levels = BeliefPropagation.NoisyZeros(code, 3, random)
                .Select(ratio => (int)Math.Clamp(7 - Math.Floor(ratio), 0, 15));
            return code.DecodeSoft([.. levels]).Codeword.Contains(1) ? 1 : 0;
        });

        Assert.InRange(model, 0.01, BeliefPropagation.FrameErrorRate(code, 2.5, 1000));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void TheWifiCircuitIsWithinHalfADecibelOfBeliefPropagation()
    {
        var points = CommandLine.Run("ber", "wifi-ldpc", "--ebn0", "2.2,2.4", "--frames", "20000", "--errors", "20000", "--json")
            .Succeeded().Json["points"]!;
        var circuit = Crossing(2.2, (double)points[0]!["fer"]!, (double)points[1]!["fer"]!);
        var code = Parse("wifi-ldpc");
        var ideal = Crossing(
            2.0, BeliefPropagation.FrameErrorRate(code, 2.0, 20000), BeliefPropagation.FrameErrorRate(code, 2.2, 20000));

        Assert.InRange(circuit - ideal, 0, 0.5);

        double Crossing(double ebN0, double rate, double rateAbove)
        {
            var crossing = ebN0 + (0.2 * Math.Log(rate / 1e-2) / Math.Log(rate / rateAbove));
            log.WriteLine($"{rate} at {ebN0} dB, {rateAbove} 0.2 dB up: 1e-2 at {crossing:0.00} dB");
            Assert.InRange(1e-2, rateAbove, rate);
            return crossing;
        }
    }
}
