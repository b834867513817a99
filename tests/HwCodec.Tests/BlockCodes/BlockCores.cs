using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;

namespace HwCodec.Tests.BlockCodes;

/// <summary>Small codes that reach every word-wide decoder, and ways to build their cores.</summary>
internal static class BlockCores
{
    /// <summary>The (21,11) difference-set code, whose checks are the lines of the projective plane of order 4.</summary>
    public static readonly string DifferenceSet = "linear:h=[" + string.Join('/', Enumerable.Range(0, 21).Select(shift =>
        string.Concat(Enumerable.Range(21 - shift, 21).Select(point => point % 21 is 0 or 2 or 7 or 8 or 11 ? '1' : '0')))) + "]";

    public static readonly string[] Specs =
    [
        "parity:k=8,odd=true", "parity:k=3,q=5", "repetition:2", "repetition:3", "repetition:6", "repetition:5,q=3",
        "hamming:7,4", "hamming:k=1", "hamming:13,8", "hamming:r=3,q=3", "hamming:r=2,q=4", "hamming:k=3,q=9", "hamming:r=2,q=7",
        "secded:k=1", "secded:k=10,inverted=true", "secded:k=64", "opentitan:k=16,inverted=true",
        "golay:23", "golay:24,g=0xae3", "golay:11", "golay:12",
        "rm:r=0,m=3", "rm:r=1,m=1", "rm:r=1,m=4", "rm:r=2,m=5", "rm:r=3,m=3", "rm:r=1,m=3,soft=3", "rm:r=1,m=4,soft=1",
        "simplex:k=4", "simplex:k=2,q=3", DifferenceSet, "simplex:k=3,q=3", "klein:23,2",
        "linear:g=[1101000/0110100/0011010/0001101]", "linear:g=[1.1.2.2/2.1.2.0],q=3", "linear:g=[11/01]",
        "bch:15,7", "bch:k=16,t=2,mask=erased", "bch:k=9,d=6,fcr=0", "bch:k=20,t=1",
    ];

    public static Codec Build(string spec, CoreOptions options, string name = "dut") =>
        CoreCatalog.Build(name, CodeCatalog.Parse(spec), options);

    public static Codec Combinational(string spec) => Build(spec, new() { Combinational = true });

    /// <summary>Any mix of the options that word-wide cores take in a stream.</summary>
    public static CoreOptions RandomOptions(Code code, Random random)
    {
        int[] widths = [1, 1, 2, 3, 8, code.K, code.N, code.N + 3, CoreOptions.WholeWord, CoreOptions.WholeWord];
        var parallel = widths[random.Next(widths.Length)];
        var mayReverse = code.SymbolBits == 1 && code.SoftBits <= 1 && parallel <= 8;
        return new()
        {
            Parallel = parallel,
            BitOrder = mayReverse ? Any<BitOrder>() : null,
            Output = Any<DecoderOutput>(),
            OnFailure = Any<FailurePolicy>(),
            Framing = Any<Framing>(),
            Reset = Any<ResetKind>(),
            Optimize = Any<Optimization>(),
            DetectOnly = code.SoftBits == 0 && random.Next(5) == 0,
            CounterBits = random.Next(3) == 0 ? random.Next(1, 12) : 0,
            Inject = random.Next(4) == 0 || code.Spec.StartsWith("bch", StringComparison.Ordinal),
        };

        T Any<T>() where T : struct, Enum => random.GetItems(Enum.GetValues<T>(), 1)[0];
    }
}
