using HwCodec.Codes;
using static HwCodec.Tests.Convolutional.Conv;

namespace HwCodec.Tests.Convolutional;

/// <summary>Holds the model of the circuit against decoders that keep every path to the end.</summary>
public class ViterbiTests
{
    [Theory]
    [InlineData("conv:g=5/7,length=8")]
    [InlineData("ccsds-conv:length=8,soft=3")]
    [InlineData("dvb-conv:rate=3/4,length=8,soft=8")]
    [InlineData("conv:g=23/35/27,length=8,soft=4,mode=continuous,invert=101")]
    [InlineData("conv:g=[7,1,4/2,1,3],length=8,soft=2")]
    [InlineData("conv-justesen:q=5,length=3")]
    [InlineData("conv:g=13/15,feedback=13,length=8,soft=3")]
    [InlineData("conv:q=3,g=1+2D/1+D,feedback=1+2D,length=4")]
    public void AShortFrameDecodesToANearestCodeword(string spec)
    {
        var (code, random) = (Parse(spec), new Random(1));
        var codewords = Messages(code).Select(message => code.Encode(message)).ToArray();
        var surest = code.Design.Surest;
        for (var trial = 0; trial < 40; trial++)
        {
            var received = RandomWord(random, code.N, Math.Max(code.AlphabetSize, surest + 1));
            int[] erasures = [.. Enumerable.Range(0, code.N).Where(_ => random.Next(8) == 0)];
            int Cost(int[] codeword) => Enumerable.Range(0, code.N).Except(erasures)
                .Sum(at => Math.Min(surest, Math.Abs(received[at] - (codeword[at] * surest))));

            var result = code.DecodeSoft(received, erasures);

            Assert.Equal(codewords.Min(Cost), Cost(result.Codeword));
            Assert.Equal(code.Encode(result.Message), result.Codeword);
            Assert.Equal(
                Enumerable.Range(0, code.N).Except(erasures)
                    .Where(at => result.Codeword[at] != received[at] >> Math.Max(0, code.SoftBits - 1)),
                result.Positions);
        }
    }

    [Theory]
    [InlineData("conv:g=5/7,length=100")]
    [InlineData("ccsds-conv:length=300")]
    [InlineData("dvb-conv:rate=7/8,length=700")]
    [InlineData("conv:g=133/171/165,length=40,mode=tail-biting")]
    [InlineData("conv:g=13/14,length=8,mode=tail-biting")]
    [InlineData("conv:g=[23,35,0/0,5,13],length=300")]
    [InlineData("conv-piret:p=-1,g=[1111111/1110100,1001011],length=200")]
    [InlineData("conv-justesen:q=8,length=60")]
    public void AnyTErrorsAreCorrectedHoweverCloseTheyLie(string spec)
    {
        var (code, random) = (Parse(spec), new Random(2));
        var maker = new TestWordMaker(code, random);
        for (var start = 0; start < code.N; start += 3)
        {
            var word = maker.Damaged("near", maker.Positions(code.T, start, Math.Min(code.N, start + (3 * code.T))));

            Assert.Equal(word.Message, code.Decode(word.Received).Message);
        }
    }

    [Theory]
    [InlineData("terminated", 2, 1000, 60, 1.1)]
    [InlineData("tail-biting", 0, 40, 60, 1.3)]
    public void TheWindowCostsFewErrorsMoreThanAnIdealDecoder(string mode, double ebN0, int length, int frames, double allowance)
    {
        var (code, random) = (Parse($"conv:g=171/133,soft=4,mode={mode},length={length}"), new Random(3));
        int ours = 0, ideal = 0;
        for (var frame = 0; frame < frames; frame++)
        {
            var message = RandomWord(random, code.K);
            var received = Quantized(ThroughNoise(code.Encode(message), ebN0, random), 4);
            var best = Enumerable.Range(0, mode == "terminated" ? 1 : 64).Select(state => Ideal(received, state))
                .MinBy(path => path.Cost);
            ours += Differences(message, code.DecodeSoft(received).Message);
            ideal += Differences(message, best.Inputs);
        }

        Assert.InRange(ideal, 50, code.K * frames / 4);
        Assert.InRange(ours, 0, allowance * ideal);
    }

    /// <summary>The cheapest path of the code (171,133) from a state back to it.</summary>
    private static (int Cost, int[] Inputs) Ideal(int[] received, int state)
    {
        var steps = received.Length / 2;
        var (costs, cameFrom) = (new int[steps + 1, 64], new int[steps + 1, 64]);
        for (var other = 0; other < 64; other++)
        {
            costs[0, other] = other == state ? 0 : 1 << 20;
        }

        for (var step = 0; step < steps; step++)
        {
            for (var register = 0; register < 128; register++)
            {
                var cost = costs[step, register & 63]
                    + Math.Abs(received[2 * step] - (15 * (int.PopCount(register & 0b1111001) & 1)))
                    + Math.Abs(received[(2 * step) + 1] - (15 * (int.PopCount(register & 0b1011011) & 1)));
                if (register % 2 == 0 || cost < costs[step + 1, register >> 1])
                {
                    (costs[step + 1, register >> 1], cameFrom[step + 1, register >> 1]) = (cost, register & 63);
                }
            }
        }

        var inputs = new int[steps];
        for (int step = steps, at = state; step > 0; at = cameFrom[step--, at])
        {
            inputs[step - 1] = at >> 5;
        }

        return (costs[steps, state], inputs);
    }
}
