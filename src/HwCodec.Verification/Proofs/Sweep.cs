using System.Numerics;
using HwCodec.Cores;
using HwCodec.Verification.Proofs.Logic;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Proofs;

/// <summary>Tries the unrolled gates of a small core on every syndrome, or every word, against the math engine.</summary>
internal sealed class Sweep
{
    /// <summary>The most symbols in all cases together.</summary>
    public const int MostSymbols = 1 << 24;

    /// <summary>The claim of a sweep that has left nothing to chance.</summary>
    public const string EveryWordClaim = "every word gives the math engine's result";

    private readonly Subject subject;
    private readonly Digit[] digits;
    private readonly Solver solver;
    private readonly int size;
    private readonly int[] origin;
    private readonly Bit[] message, swept, word, residue;
    private readonly Unrolling run;

    /// <param name="subject">The core.</param>
    /// <param name="digits">The places that are counted through.</param>
    /// <param name="encoding">If given, each case is added to the codeword of a message of variables.</param>
    private Sweep(Subject subject, Digit[] digits, BinaryMap? encoding)
    {
        (this.subject, this.digits, solver, size) = (subject, digits, subject.NewSolver(), subject.Code.SymbolBits);
        var (graph, code) = (solver.Graph, subject.Code);
        message = encoding is null ? [] : graph.Message(code.K * size);
        var codeword = encoding?.Apply(graph, message) ?? Bit.Number(0, subject.InputBits);
        origin = encoding is null ? new int[subject.InputSymbols] : code.Encode(new int[code.K]);
        swept = Bit.Number(0, subject.InputBits);
        foreach (var (first, radix) in digits)
        {
            graph.Variables(BitOperations.Log2((uint)radix - 1) + 1).CopyTo(swept, first);
        }

        word = graph.Xor(codeword, swept);
        run = new(subject, solver, word);

        // With the message's share taken out, the output must be that of the zero message.
        residue = encoding is null ? run.Results[0].Symbols : graph.Xor(
            run.Results[0].Symbols,
            subject.View.Codec.Options.Output == DecoderOutput.Message ? message
                : graph.Xor(codeword, [.. origin.SelectMany(symbol => Bit.Number(symbol, size))]));
    }

    public static Proof Syndromes(Subject subject)
    {
        var code = subject.Code;
        if ((subject.TakesNoWord() ?? WordProofs.PromisesNothing(subject)) is { } reason)
        {
            return Proof.NotApplicable(reason);
        }

        if (!BinaryMap.Suits(code))
        {
            return EveryWord(subject);
        }

        if (TooMany(subject, code.N - code.K, "syndromes") is { } tooMany)
        {
            return Proof.NotApplicable(tooMany);
        }

        var encoding = BinaryMap.Encoding(code);
        return new Sweep(subject, [.. encoding.CheckBits().Select(bit => new Digit(bit, 2))], encoding).Run("syndromes");
    }

    /// <summary>For a code whose linearity is no help.</summary>
    public static Proof EveryWord(Subject subject)
    {
        var (code, length) = (subject.Code, subject.InputSymbols);
        var digits = Enumerable.Range(0, length).Select(at => new Digit(at * code.SymbolBits, code.AlphabetSize));
        return TooMany(subject, length, "words") is { } reason
            ? Proof.NotApplicable($"this is no linear block code over GF(2), and {reason}")
            : new Sweep(subject, [.. digits], null).Run("words");
    }

    private static string? TooMany(Subject subject, int symbols, string what) =>
        MostSymbols / subject.Code.N is var most && BigInteger.Pow(subject.Code.AlphabetSize, symbols) > most
            ? $"there are {subject.Code.AlphabetSize}^{symbols} {what}; the limit at this length is {most}"
            : null;

    private Proof Run(string what)
    {
        var (result, oracle, random) = (run.Results[0], new Oracle(subject.View.Codec), new Random(1));
        Bit[] outputs = [.. residue, result.Failed, result.Misframed, .. result.Corrected, .. result.Syndrome];
        var cone = new Cone(solver.Graph, [.. swept, .. outputs]);
        var count = digits.Aggregate(1, (product, digit) => product * digit.Radix);
        foreach (var cases in Enumerable.Range(0, count).Select(Case).Chunk(Cone.Lanes))
        {
            cone.SetAtRandom(random);
            Load(cone, cases);
            cone.Run();
            for (var lane = 0; lane < cases.Length; lane++)
            {
                int[] symbols = [.. origin.Zip(cases[lane], (a, b) => a ^ b)];
                if (!Agrees(cone, lane, WordProofs.Expected(subject, oracle, symbols)))
                {
                    var example = new Example(solver.Graph, cone.SetIn(lane));
                    return WordProofs.Mismatch("a word gives a wrong result", subject, run, example, word);
                }
            }
        }

        var method = $"exhaustive: the unrolled gates on all {count} {what}";
        return DependsOnMore(cone, outputs)
            ? Proof.Proved(
                $"each of the {what} gives the math engine's result in one random case",
                $"{method}; the message or the state does not cancel out, so it is drawn at random",
                run.Depth.Replace("any state", "a random state", StringComparison.Ordinal))
            : Proof.Proved(EveryWordClaim, $"{method}, on which alone the result depends", run.Depth);
    }

    // An X may only seem to matter, as in the default of a full case statement. SAT settles that.
    private bool DependsOnMore(Cone cone, Bit[] outputs) => cone.Variables.Except(swept).Any()
        && (cone.Variables.Intersect(message).Any()
            || solver.Find(~solver.Graph.Same(outputs, cone.Restrict(solver.Graph, swept, outputs))) is not null);

    private int[] Case(int index)
    {
        var symbols = new int[origin.Length];
        foreach (var (first, radix) in digits)
        {
            (index, var value) = Math.DivRem(index, radix);
            symbols[first / size] |= value << (first % size);
        }

        return symbols;
    }

    private void Load(Cone cone, int[][] cases)
    {
        foreach (var bit in Enumerable.Range(0, swept.Length).Where(bit => !swept[bit].IsConstant))
        {
            var lanes = 0UL;
            for (var lane = 0; lane < cases.Length; lane++)
            {
                lanes |= (ulong)((cases[lane][bit / size] >> (bit % size)) & 1) << lane;
            }

            cone.Set(swept[bit], lanes);
        }
    }

    private bool Agrees(Cone cone, int lane, Expectation expected)
    {
        var result = run.Results[0];
        var status = new FrameStatus(cone.Number([result.Failed], lane) == 1, cone.Number(result.Corrected, lane));
        return Shows(residue, expected.Symbols) && Shows(result.Syndrome, expected.Syndrome)
            && status == (expected.Status ?? default) && cone.Number([result.Misframed], lane) == 0;

        bool Shows(Bit[] bits, int[]? symbols) =>
            symbols?.Index().All(symbol => cone.Number(bits.AsSpan(symbol.Index * size, size), lane) == symbol.Item) ?? true;
    }

    /// <summary>Bits within one symbol, from the given bit of the word up, that take the values below the radix.</summary>
    private sealed record Digit(int FirstBit, int Radix);
}
