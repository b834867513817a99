using HwCodec.Codes;
using HwCodec.Codes.Crc;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Crc;

/// <summary>The circuits of CRCs.</summary>
internal sealed class CrcFamily : ICoreFamily
{
    private const int MostBeatBits = 8192;

    public string Circuits => "appender, checker, next-state function";

    public string CheckerCircuits => Circuits;

    public bool Supports(Code code) => code is CrcCode or ByteCrcCode;

    public BitOrder DefaultBitOrder(Code code, CoreOptions options) => StreamFormat.OrderFor(code, options);

    public Codec Build(string name, Code code, CoreOptions options)
    {
        OptionRules.Allow(
            code, options, all => all with { Combinational = options.Combinational, VariableLength = options.VariableLength });
        if (Conflict(code, options) is { } reason)
        {
            throw new InputException(reason);
        }

        // A CRC corrects nothing, so data always leaves as it came.
        options = options with { DetectOnly = true, VariableLength = !code.HasSetLength && !options.Combinational };
        var plan = new CrcPlan(code, (code as CrcCode ?? ((ByteCrcCode)code).Bits).Model, options);
        return options.Combinational
            ? new(name, code, options, CrcFunction.Encoder(name, plan), CrcFunction.Decoder(name, plan))
            : new(name, code, options, CrcEncoder.Build(name, plan), CrcDecoder.Build(name, plan));
    }

    private static string? Conflict(Code code, CoreOptions options) => (code.HasSetLength, options) switch
    {
        (_, { Combinational: true, Parallel: CoreOptions.WholeWord }) =>
            "a next-state function takes a beat, not a word: give --parallel a number",
        (_, { Combinational: true } and ({ CounterBits: > 0 } or { Reset: not ResetKind.High })) =>
            "--counters and --reset cannot go with --combinational, which has no clock",
        (_, { Combinational: true } and ({ Framing: Framing.Count } or { VariableLength: true })) =>
            "--framing and --variable-length cannot go with --combinational, which has no frames",
        (false, { Parallel: CoreOptions.WholeWord }) => "--parallel word needs a length; add k= to the code",
        (false, { Framing: Framing.Count }) => "--framing count needs a length; add k= to the code",
        (true, { VariableLength: true }) => "--variable-length cannot go with k=; without k, a CRC takes frames of any length",
        _ when (long)options.LanesFor(code.N) * code.SymbolBits > MostBeatBits =>
            $"a beat of a CRC has at most {MostBeatBits} bits",
        _ => null,
    };
}
