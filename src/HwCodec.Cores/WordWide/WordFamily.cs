using HwCodec.Codes;

namespace HwCodec.Cores.WordWide;

/// <summary>Puts word-wide logic in the catalog.</summary>
/// <param name="circuits">What is on offer, for <c>hwcodec list</c>.</param>
/// <param name="logicOf">Makes the logic for a code.</param>
internal sealed class WordFamily<TCode>(string circuits, Func<TCode, CoreOptions, WordLogic> logicOf) : ICoreFamily
    where TCode : Code
{
    public string Circuits => circuits;

    /// <summary>Narrows the codes of the type.</summary>
    public Func<TCode, bool> Codes { get; init; } = _ => true;

    /// <summary>Narrows the options, where a later family serves the others.</summary>
    public Func<CoreOptions, bool> Options { get; init; } = _ => true;

    public bool Supports(Code code) => code is TCode known && Codes(known);

    public bool Suits(CoreOptions options) => Options(options);

    // A combinational core has symbol 0 in the lowest bits, whatever the code's standard does with bytes.
    public BitOrder DefaultBitOrder(Code code, CoreOptions options) =>
        code.IsByteOriented && !options.Combinational ? BitOrder.Msb : BitOrder.Lsb;

    public Codec Build(string name, Code code, CoreOptions options)
    {
        WordCores.Check(code, options);
        return WordCores.Build(name, logicOf((TCode)code, options), options);
    }
}
