using HwCodec.Algebra;
using HwCodec.Cores;
using HwCodec.Verification.Proofs.Logic;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Proofs;

/// <summary>Proves by SAT that a core encodes every message, and decodes it under every error within t.</summary>
internal static class WordProofs
{
    /// <summary>The solver goes through the errors more or less one by one, so past this many a stream is not tried.</summary>
    public const int MostStreamedErrors = 1 << 16;

    // Errors times gates. It comes to about ten seconds.
    private const int MostWorkAfterSweep = 20_000_000;

    public static Proof Encoding(Subject subject)
    {
        if (subject.TakesNoWord() is { } reason)
        {
            return Proof.NotApplicable(reason);
        }

        if (!BinaryMap.Suits(subject.Code))
        {
            return Sweep.EveryWord(subject);
        }

        var solver = subject.NewSolver();
        var (graph, message) = (solver.Graph, solver.Graph.Variables(subject.InputBits));
        var run = new Unrolling(subject, solver, message);
        var isRight = graph.Same(run.Results[0].Symbols, BinaryMap.Encoding(subject.Code).Apply(graph, message));
        return solver.Find(graph.Or(~isRight, run.Results[0].Misframed)) is { } example
            ? Mismatch("a message is encoded wrongly", subject, run, example, message)
            : Proof.Proved("every message gives the math engine's codeword", Proof.MethodOf(solver), run.Depth);
    }

    /// <summary>Why a decoder's result is not settled by the weight of the error; null if it is.</summary>
    public static string? PromisesNothing(Subject subject) =>
        subject.Code.SoftBits > 0 ? "the decoder takes soft input, and promises no bounded-distance result"
        : !subject.Code.IsStrict ? "this decoder promises no bounded-distance result"
        : null;

    /// <param name="subject">The decoder.</param>
    /// <param name="isSettled">Whether the sweep has decided every word, so that only a quick proof is worth making.</param>
    public static Proof Decoding(Subject subject, bool isSettled)
    {
        var (code, options) = (subject.Code, subject.View.Codec.Options);
        if ((subject.TakesNoWord() ?? PromisesNothing(subject) ?? IsOutOfReach(subject)) is { } reason)
        {
            return Proof.NotApplicable(reason);
        }

        var solver = subject.NewSolver();
        var graph = solver.Graph;
        var message = graph.Message(code.K * code.SymbolBits);
        var (codeword, error) = (BinaryMap.Encoding(code).Apply(graph, message), graph.Variables(subject.InputBits));
        var received = graph.Xor(codeword, error);
        var run = new Unrolling(subject, solver, received);
        var result = run.Results[0];
        var isRight = graph.Same(result.Symbols, options.Output == DecoderOutput.Codeword ? codeword : message);
        var t = Reach(subject);
        var flagsNext = code.Distance.Value >= (2 * t) + 2;
        var heaviest = flagsNext ? t + 1 : t;
        var errors = NumberTheory.SphereVolume(code.N, heaviest, code.AlphabetSize);
        if (isSettled && errors * new Cone(graph, isRight, result.Failed).Gates.Length > MostWorkAfterSweep)
        {
            return Proof.NotApplicable("the syndromes check has decided this already, and SAT would be slow to repeat it");
        }

        var syndrome = result.Syndrome is [] ? [] : BinaryMap.Syndrome(code).Apply(graph, received);
        var isInOrder = graph.And(~result.Misframed, graph.Same(result.Syndrome, syndrome));
        var weights = graph.Weights(error.Chunk(code.SymbolBits).Select(symbol => graph.Any(symbol)), heaviest);
        foreach (var (weight, hasWeight) in weights.Index())
        {
            var claim = weight > t ? result.Reports(graph, FrameStatus.Failure)
                : graph.And(isRight, result.Reports(graph, new(false, weight)));
            if (solver.Refute(hasWeight, graph.And(claim, isInOrder)) is { } example)
            {
                var failure = $"a codeword with an error of weight {weight} gives a wrong result";
                return Mismatch(failure, subject, run, example, received, ("error", subject.InputText(example, error)));
            }
        }

        return Proof.Proved(
            $"every message with every error of weight up to {t} decodes right, with the right count; "
                + (flagsNext ? $"weight {t + 1} is flagged" : $"distance {code.Distance.Value} is too small to flag {t + 1}"),
            $"one case for each weight, each shown to be possible: {Proof.MethodOf(solver)}",
            run.Depth);
    }

    /// <summary>A failure on one word, with what the math engine makes of that word.</summary>
    public static Proof Mismatch(
        string reason, Subject subject, Unrolling run, Example example, Bit[] word, params (string, string?)[] more)
    {
        var expected = Expected(subject, new(subject.View.Codec), example.Symbols(word, subject.Code.SymbolBits));
        return Proof.Failed(
            reason,
            [
                .. run.Describe(example),
                .. more,
                ("expected", WordResult.Text(subject, expected.Symbols, expected.Status, expected.Syndrome)),
                ("got", run.Results[0].Text(subject, example)),
            ]);
    }

    public static Expectation Expected(Subject subject, Oracle oracle, int[] word) =>
        (subject.IsDecoder ? oracle.Decoding("proof", word) : oracle.Encoding("proof", word)).Expected;

    private static int Reach(Subject subject) => subject.View.Codec.Options.DetectOnly ? 0 : subject.Code.T;

    private static string? IsOutOfReach(Subject subject) =>
        !BinaryMap.Suits(subject.Code) ? "the SAT proof needs a code that is linear over GF(2)"
        : subject.Code.BoundedDistanceWords > 1 ? "the frame is interleaved, so the weight of an error does not settle its fate"
        : subject.View.IsStreaming
            && NumberTheory.SphereVolume(subject.Code.N, Reach(subject), subject.Code.AlphabetSize) > MostStreamedErrors
            ? $"there are more than {MostStreamedErrors} errors within t, the limit for SAT on a streaming core"
        : null;
}
