using HwCodec.Codes;
using HwCodec.Codes.Ldpc;
using HwCodec.Cores.WordWide;

namespace HwCodec.Cores.Ldpc;

/// <summary>The streaming circuits of LDPC codes.</summary>
internal sealed class LdpcFamily : ICoreFamily
{
    private const int MostCirculants = 8192;
    private const int MostNodes = 512;
    private const int MostVotes = 32;

    public string Circuits => "accumulating encoder, bit-flipping decoder, layered min-sum decoder";

    public bool Supports(Code code) => code is LdpcCode { N: <= WordCores.MostBits };

    // A checker with no clock needs nothing but the matrix.
    public bool Suits(CoreOptions options) => options is not { Combinational: true, DetectOnly: true };

    public Codec Build(string name, Code code, CoreOptions options)
    {
        var ldpc = (LdpcCode)code;
        if (Conflict(ldpc, options) is { } reason)
        {
            throw new InputException(reason);
        }

        OptionRules.Allow(code, options, all => all with { Erasures = options.Erasures });
        var ends = new DecoderEnds(name, ldpc, options);
        var decoder = ldpc.Rule is MinSum rule ? MinSumDecoder.Build(ends, ldpc.Checks, rule) : FlippingDecoder.Build(ends, ldpc);
        return new(name, code, options, LdpcEncoder.Build(name, new(ldpc, options)), decoder);
    }

    private static string? Conflict(LdpcCode code, CoreOptions options) => (code.Rule, options) switch
    {
        (MinSum, { DetectOnly: true }) => "--detect-only has no use for soft input; name the code with decoder=flip and no soft=",
        (_, { Combinational: true }) =>
            "--combinational cannot go with an iterative decoder; with --detect-only it makes a checker",
        (BitFlipping, { Erasures: true }) => "--erasures needs decoder=min-sum: the bit-flipping circuit has no third value",
        (BitFlipping, _) when code.Checks.LargestColumnWeight > MostVotes =>
            $"the bit-flipping circuit takes at most {MostVotes} checks on a bit, not {code.Checks.LargestColumnWeight}",
        (MinSum, _) when options.LanesFor(code.N) > code.Checks.Size =>
            $"--parallel is at most {code.Checks.Size} here: the min-sum decoder stores one block of that size a cycle",
        (MinSum, _) when code.Checks.Size > MostNodes || code.Checks.Ones / code.Checks.Size > MostCirculants =>
            $"the min-sum circuit takes at most {MostCirculants} circulants, of a size of at most {MostNodes}",
        _ => null,
    };
}
