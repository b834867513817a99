using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Convolutional;

internal static class ConvolutionalCatalog
{
    public static CatalogEntry[] Entries =>
    [
        Of("conv", "Convolutional, of rate 1/n or k/n", "conv:g=171/133,puncture=3/4,soft=3", "g feedback polys q poly",
            GeneratorText.Read),
        Of("conv-cyclic", "Convolutional, from the generator of a cyclic code", "conv-cyclic:n=15,g=0x9af", "n g q poly outputs",
            CyclicGenerators.FromCyclicCode),
        Of("conv-justesen", "Convolutional over GF(q), with the largest free distance", "conv-justesen:q=8", "q poly",
            CyclicGenerators.Justesen),
        Of("conv-piret", "Cyclic convolutional", "conv-piret:p=-1,g=[1111111/1110100,1001011]", "p g", CyclicGenerators.Piret),
        Preset("ccsds-conv", "CCSDS telemetry, constraint length 7", "ccsds-conv", "rate", Ccsds, StandardOf(isMsbFirst: true)),
        Preset("dvb-conv", "DVB-S and DVB-T inner code", "dvb-conv:rate=3/4", "rate",
            arguments => Punctured(arguments, "171/133", "7/8"), StandardOf(isMsbFirst: true)),
        Preset("wifi-conv", "IEEE 802.11 binary convolutional code", "wifi-conv:rate=2/3", "rate",
            arguments => Punctured(arguments, "133/171"), StandardOf(isMsbFirst: false)),
    ];

    private static CatalogEntry Of(
        string name, string summary, string example, string keys, Func<CodeArguments, Generators> generators) =>
        Family(name, summary, example, $"{keys} {ConvolutionalFactory.Keys}",
            arguments => ConvolutionalFactory.Build(arguments, generators(arguments)));

    private static Standard StandardOf(bool isMsbFirst) => new()
    {
        IsMsbFirst = isMsbFirst,
        OpenKeys = ["mode", "length", "soft", "traceback"],
        Variants = ["rate=2/3", "rate=3/4", "rate=5/6", "rate=7/8"],
    };

    private static string Punctured(CodeArguments arguments, string generators, params string[] moreRates) =>
        $"conv:g={generators},puncture={arguments.Choice("rate", ["1/2", "2/3", "3/4", "5/6", .. moreRates]) ?? "1/2"}";

    // Only the code of rate 1/2 inverts an output.
    private static string Ccsds(CodeArguments arguments) =>
        Punctured(arguments, "171/133", "7/8") + (arguments.Text("rate") is null or "1/2" ? ",invert=01" : "");
}
