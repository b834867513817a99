using System.Runtime.InteropServices;
using Xunit.Abstractions;
using static HwCodec.Tests.Convolutional.Conv;

namespace HwCodec.Tests.Convolutional;

/// <summary>Holds 4-bit inputs and the default traceback against libfec, which takes 8 bits and traces whole frames.</summary>
public class LibfecViterbiTests(ITestOutputHelper output)
{
    private const string Library = "libfec.so.0";
    private const int FrameBits = 10_000;
    private const double AllowedLoss = 0.25;

    [Fact]
    public void AQuarterOfADecibelMoreBeatsLibfec()
    {
        var (ours, theirs) = (ErrorRate(Ours(), 2 + AllowedLoss, frames: 15), ErrorRate(Theirs, 2, frames: 15));

        Assert.InRange(theirs, 2e-3, 1e-2);
        Assert.InRange(ours, 1e-3, theirs);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void TheLossToLibfecIsWithinAQuarterOfADecibelAtOneErrorInTenThousand()
    {
        var (ours, theirs) = (Crossing(Ours()), Crossing(Theirs));
        output.WriteLine($"Eb/N0 for a bit error rate of 1e-4: {ours:0.00} dB, and libfec {theirs:0.00} dB");

        Assert.InRange(theirs, 3.25, 3.65);
        Assert.InRange(ours - theirs, -0.05, AllowedLoss);

        static double Crossing(Func<double[], int[]> decode)
        {
            var (above, below) = (ErrorRate(decode, 3.25, frames: 1000), ErrorRate(decode, 3.65, frames: 1500));
            return 3.25 + (0.4 * Math.Log(above / 1e-4) / Math.Log(above / below));
        }
    }

    // Every call sees the same messages and, but for its strength, the same noise.
    private static double ErrorRate(Func<double[], int[]> decode, double ebN0, int frames)
    {
        var (code, random) = (Parse($"dvb-conv:length={FrameBits}"), new Random(1));
        var errors = Enumerable.Range(0, frames).Select(_ => RandomWord(random, FrameBits))
            .Sum(message => Differences(message, decode(ThroughNoise(code.Encode(message), ebN0, random))));
        return (double)errors / FrameBits / frames;
    }

    private static Func<double[], int[]> Ours()
    {
        var code = Parse($"dvb-conv:soft=4,length={FrameBits}");
        return samples => code.DecodeSoft(Quantized(samples, 4)).Message;
    }

    // libfec shifts the other way, so its taps are ours reversed.
    private static int[] Theirs(double[] samples)
    {
        SetTaps([0x4f, 0x6d]);
        var (decoder, message) = (Create(FrameBits), new byte[FrameBits / 8]);
        var symbols = Array.ConvertAll(samples, sample => (byte)Math.Clamp(128 + (40 * sample), 0, 255));
        Assert.Equal(
            0, Start(decoder, 0) | Update(decoder, symbols, symbols.Length / 2) | TraceBack(decoder, message, FrameBits, 0));
        Delete(decoder);
        return [.. Enumerable.Range(0, FrameBits).Select(bit => (message[bit / 8] >> (7 - (bit % 8))) & 1)];
    }

    [DllImport(Library, EntryPoint = "set_viterbi27_polynomial")]
    private static extern void SetTaps([In] int[] taps);

    [DllImport(Library, EntryPoint = "create_viterbi27")]
    private static extern nint Create(int bits);

    [DllImport(Library, EntryPoint = "init_viterbi27")]
    private static extern int Start(nint decoder, int state);

    [DllImport(Library, EntryPoint = "update_viterbi27_blk")]
    private static extern int Update(nint decoder, [In] byte[] symbols, int steps);

    [DllImport(Library, EntryPoint = "chainback_viterbi27")]
    private static extern int TraceBack(nint decoder, [Out] byte[] message, int bits, int state);

    [DllImport(Library, EntryPoint = "delete_viterbi27")]
    private static extern void Delete(nint decoder);
}
