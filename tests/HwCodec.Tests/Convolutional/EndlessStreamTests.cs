using HwCodec.Cores;
using HwCodec.Simulation;
using Xunit.Abstractions;
using static HwCodec.Tests.Convolutional.Conv;

namespace HwCodec.Tests.Convolutional;

/// <summary>Sends a noisy tail-biting word round and round as one frame, with no reset and no tlast between the laps.</summary>
public class EndlessStreamTests(ITestOutputHelper output)
{
    [Fact]
    public void MetricsWrapManyTimesAndTheCountStopsAtItsLargest() =>
        Check("g=15/17", ebN0: 1, lapBits: 6_400, laps: 25, mostErrors: 0.1);

    [Fact]
    [Trait("Category", "Long")]
    public void TheLastOfFiftyMillionBitsAreAsGoodAsTheFirst() =>
        Check("g=171/133", ebN0: 3, lapBits: 1_000_000, laps: 51, mostErrors: 1.4e-3);

    private void Check(string generators, double ebN0, int lapBits, int laps, double mostErrors)
    {
        var random = new Random(1);
        var message = RandomWord(random, lapBits);
        var lap = Quantized(
            ThroughNoise(Parse($"conv:{generators},mode=tail-biting,length={lapBits}").Encode(message), ebN0, random), 3);
        var decoder = new CompiledSimulator(
            ConvolutionalCoreTests.Build($"conv:{generators},soft=3,traceback=60").Decoder.Module);
        var (data, last) = (decoder.Find(PortNames.InData), decoder.Find(PortNames.InLast));
        var (decided, valid, ends) =
            (decoder.Find(PortNames.OutData), decoder.Find(PortNames.OutValid), decoder.Find(PortNames.OutLast));
        decoder.Reset();
        decoder.Set(PortNames.OutReady, 1);
        decoder.Tick();
        decoder.Set(PortNames.InValid, 1);

        var (errors, steps) = (new int[laps], laps * lapBits);
        for (int step = 0, bit = 0; (decoder.Read(valid)[0] & decoder.Read(ends)[0]) == 0; step++)
        {
            Assert.True(step < steps + 1000, "the frame does not end");
            if (decoder.Read(valid)[0] == 1)
            {
                errors[bit / lapBits] += (int)decoder.Read(decided)[0] ^ message[bit++ % lapBits];
            }

            decoder.Write(data, [(ulong)(lap[step % lapBits * 2] + (8 * lap[(step % lapBits * 2) + 1]))]);
            decoder.Write(last, [step == steps - 1 ? 1UL : 0]);
            decoder.Tick();
        }

        // Windows fall alike on every lap. The first starts in the wrong state, and the last ends in one.
        output.WriteLine($"wrong bits in each lap: {string.Join(' ', errors)}");
        Assert.InRange(errors[1], 1, mostErrors * lapBits);
        Assert.All(errors[1..^1], count => Assert.Equal(errors[1], count));
        Assert.InRange(errors[0] - errors[1], -30, 30);
        Assert.Equal(32767 << 1, decoder.Get(PortNames.OutStatus));
    }
}
