using System.Numerics;
using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis;
using HwCodec.Verification.Channels;
using static HwCodec.Tests.Conformance.KnownAnswers.LinearAnswers;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class ChannelAnswers
{
    [Answers("c633-bsc")]
    public static object CompleteDecoding(JsonNode given)
    {
        var code = new CodeAnalysis(CodeOf(given));
        return Profile.Of(code, new
        {
            coset_leaders_by_weight = code.CosetLeaderWeights().Counts(),
            covering_radius = code.CoveringRadius().Value,
            p_word_correct_6dp = code.CosetLeaderWeights().ChanceAt(given.Real("p")),
        });
    }

    [Answers("c633-bit-error")]
    public static object BitErrors(JsonNode given)
    {
        var (code, positions) = (new CodeAnalysis(CodeOf(given)), given["info_positions"].Ints());
        var wrong = new BigInteger[code.N + 1];
        foreach (var error in AllWords(code.N))
        {
            var leaders = LeadersOf(code, error).ToList();
            var leader = leaders.Single(each => leaders.Count == 1 || each.SequenceEqual(given["leader_for_tied_coset"].Ints()));
            wrong[error.Sum()] += positions.Count(position => error[position] != leader[position]);
        }

        var rate = new Distribution(wrong, positions.Length).ChanceAt(given.Real("p"));
        return new { wrong_info_bits_summed_by_error_weight = wrong, bit_error_rate = rate };
    }

    [Answers("c633-erasure")]
    public static object Erasures(JsonNode given)
    {
        var (code, p) = (CodeOf(given), given.Real("erasure_probability"));
        var (patterns, once) = (new CodeAnalysis(code).RecoverableErasures(), Matrix.Identity(code.SymbolField, code.K));
        return new
        {
            recoverable_patterns_by_size = Enumerable.Range(0, code.N + 1).Select(size => patterns[size]),
            p_recover_6dp = patterns.ChanceAt(p),
            p_recover_repeat_twice_6dp = Profile.Analysed(once.Beside(once)).RecoverableErasures().ChanceAt(p),
        };
    }

    [Answers("mariner-hard")]
    public static object MarinerHard(JsonNode given) =>
        Mariner(given, (code, ebn0) => GaussianChannel.HardWordError(ebn0, code.N, code.K, code.T));

    [Answers("mariner-soft")]
    public static object MarinerSoft(JsonNode given) =>
        Mariner(given, (code, ebn0) => GaussianChannel.BiorthogonalWordError(ebn0, code.K));

    [Answers("bsc-capacity")]
    public static object Capacity(JsonNode given) => new { capacity_6dp = DiscreteChannel.SymmetricCapacity(given.Real("p")) };

    [Answers("bsc-likelihood")]
    public static object Likelihoods(JsonNode given)
    {
        var (p, words, received) = (given.Real("p"), given["code"].Rows(), given["received"].Ints());
        var channel = new DiscreteChannel([[1 - p, p], [p, 1 - p]]);
        return new
        {
            likelihoods = words.Select(word => channel.Likelihood(word, received)),
            decoded = channel.MostLikely(words, received).Text(),
        };
    }

    [Answers("asymmetric-ml")]
    public static object Asymmetric(JsonNode given)
    {
        var (zero, one) = (given.Real("p_0_given_0"), given.Real("p_1_given_1"));
        var channel = new DiscreteChannel([[zero, 1 - zero], [1 - one, one]]);
        return new { decoded = given["received"].Rows().Select(word => channel.MostLikely(given["code"].Rows(), word).Text()) };
    }

    [Answers("bdd-rs-vs-hermitian")]
    public static object BeyondTheRadius(JsonNode given) => new
    {
        p_more_than_t_symbol_errors = given["codes_n_t_bits_per_symbol"].Rows()
            .Select(code => new BinarySymmetricChannel(given.Real("bit_error"), code[2]).MoreThan(code[1], code[0])),
    };

    // The file's SNR is 2·Eb/N0, as a plain ratio.
    private static object Mariner(JsonNode given, Func<Codes.Code, double, double> wordError)
    {
        static double Ratio(double ebn0) => 2 * Math.Pow(10, ebn0 / 10);
        var (code, target, at) =
            (Profile.Named("mariner"), given.Real("target_6bit_error"), 10 * Math.Log10(given.Real("snr") / 2));
        var uncoded = GaussianChannel.EbN0For(target, ebn0 => GaussianChannel.HardWordError(ebn0, code.K, code.K, 0));
        var coded = GaussianChannel.EbN0For(target, ebn0 => wordError(code, ebn0));
        return new
        {
            uncoded_snr_needed = Ratio(uncoded),
            channel_bit_error_at_snr = GaussianChannel.BitError(at, (double)code.K / code.N),
            word_error_at_snr = wordError(code, at),
            coded_snr_needed = Ratio(coded),
            gain_db = uncoded - coded,
        };
    }
}
