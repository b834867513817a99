using HwCodec.Codes.Nonlinear;
using HwCodec.Cores.WordWide;

namespace HwCodec.Cores.Nonlinear;

/// <summary>The circuits of nonlinear codes, for the catalog.</summary>
internal static class NonlinearFamilies
{
    public static ICoreFamily[] All =>
    [
        new WordFamily<ListedCode>("table encoder, correlator", (code, options) => new ListedLogic(code, options))
        {
            Codes = code => Correlator.Objection(code) is null && code.T > 0,
        },
        new WordFamily<ListedCode>("table encoder, checker", (code, options) => new ListedLogic(code, options)),
        new WordFamily<DoubledCode>("word-wide encoder, decoder by halves", (code, options) => new DoubledLogic(code, options)),
    ];
}
