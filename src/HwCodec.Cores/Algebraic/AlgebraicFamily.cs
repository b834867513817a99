using HwCodec.Codes;

namespace HwCodec.Cores.Algebraic;

/// <summary>The streaming circuits of Reed-Solomon codes over GF(2^m) and of binary BCH codes.</summary>
internal sealed class AlgebraicFamily : ICoreFamily
{
    // The bits in the matrices of all lanes' constant multipliers. Time and memory to write the HDL grow with them.
    private const long MostMultiplierBits = 3_000_000;
    private const int LanesAlwaysAllowed = 64;

    public string Circuits => "shift-register encoder, Berlekamp decoder, syndrome checker";

    public bool Supports(Code code) => RootedCode.Of(code) is not null;

    public bool Suits(CoreOptions options) => !options.Combinational;

    public Codec Build(string name, Code code, CoreOptions options)
    {
        var rooted = RootedCode.Of(code) ?? throw new ArgumentException("not a Reed-Solomon or BCH code", nameof(code));
        OptionRules.Allow(code, options, all => all with
        {
            Erasures = options.Erasures,
            VariableLength = options.VariableLength,
            VariableParity = options.VariableParity,
        });
        if (Conflict(rooted, options) is { } reason)
        {
            throw new InputException(reason);
        }

        var plan = new DecoderPlan(rooted, options);
        return new(name, code, options, AlgebraicEncoder.Build(name, plan), AlgebraicDecoder.Build(name, plan));
    }

    private static long MostLanes(RootedCode code, CoreOptions options)
    {
        // The root search multiplies field elements for half the roots; a checker only takes each symbol to every root.
        var bits = code.Field.Bits;
        var laneBits = (long)code.Roots * bits * (options.DetectOnly ? code.Code.SymbolBits : bits) / 2;
        return Math.Max(LanesAlwaysAllowed, MostMultiplierBits / Math.Max(1, laneBits));
    }

    private static string? Conflict(RootedCode code, CoreOptions options)
    {
        var varying = options.VariableLength ? "--variable-length" : "--variable-parity";
        var mostLanes = MostLanes(code, options);
        return (code, options) switch
        {
            _ when options.LanesFor(code.Code.N) > mostLanes =>
                $"--parallel is at most {mostLanes} for this code, as each lane needs multipliers for {code.Roots} roots",
            ({ IsBinary: true }, { Erasures: true }) =>
                "--erasures is for Reed-Solomon codes: the BCH decoder works out no error values",
            ({ IsBinary: true }, { VariableParity: true }) =>
                "--variable-parity is for Reed-Solomon codes, where each root costs one symbol",
            ({ Punctured: > 0 }, { DetectOnly: true }) =>
                "--detect-only cannot check a punctured word, whose syndromes are not 0",
            (_, { VariableLength: false, VariableParity: false }) => null,
            ({ IsExtended: true }, _) => $"{varying} cannot go with an extended code, whose last symbol has a fixed place",
            ({ Punctured: > 0 }, _) =>
                $"{varying} cannot go with puncturing, whose erasures have fixed places; --variable-parity alone drops parity",
            _ when code.ParityMask.Any(symbol => symbol != 0) =>
                $"{varying} cannot go with a parity mask, which is made for one length",
            _ => null,
        };
    }
}
