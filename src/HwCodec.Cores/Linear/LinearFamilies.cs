using HwCodec.Codes.Bch;
using HwCodec.Codes.Golay;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Memory;
using HwCodec.Codes.ReedMuller;
using HwCodec.Cores.Golay;
using HwCodec.Cores.Memory;
using HwCodec.Cores.ReedMuller;
using HwCodec.Cores.WordWide;

namespace HwCodec.Cores.Linear;

/// <summary>The word-wide circuits of linear codes, for the catalog.</summary>
internal static class LinearFamilies
{
    /// <summary>Decoders that use a family's own structure.</summary>
    public static ICoreFamily[] Special =>
    [
        new WordFamily<BchCode>(
            "word-wide encoder, closed-form decoder",
            (code, options) => code.T == 2 ? new DoubleErrorLogic(code) : LinearLogic.For(code, options))
        {
            Codes = code => code.N <= WordCores.MostBits && (code.T == 1 || DoubleErrorLogic.Fits(code)),
            Options = options => options is { VariableLength: false } and
                ({ Combinational: true } or { Parallel: CoreOptions.WholeWord } or { Stages: not null } or { Inject: true }),
        },
        new WordFamily<RepetitionCode>("word-wide encoder, voter", (code, _) => new RepetitionLogic(code)),
        new WordFamily<GolayCode>("word-wide encoder, arithmetic decoder with no table", (code, _) => new GolayLogic(code)),
        new WordFamily<ReedMullerCode>(
            "word-wide encoder, Reed's decoder, Hadamard transform decoder",
            (code, options) => code.SoftBits > 0 || (code.Order == 1 && options.Optimize == Optimization.Speed)
                ? new HadamardLogic(code)
                : new ReedLogic(code)),
    ];

    /// <summary>The circuits for any linear code that has no better ones.</summary>
    public static ICoreFamily General =>
        new WordFamily<LinearBlockCode>(
            "word-wide encoder, syndrome checker; coset-leader, majority or correlator decoder where one fits", LinearLogic.For)
        {
            Codes = code => code.SoftBits == 0,
        };
}
