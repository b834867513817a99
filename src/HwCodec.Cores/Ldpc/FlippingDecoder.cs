using System.Numerics;
using HwCodec.Codes.Ldpc;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;
using Word = HwCodec.Cores.WordWide.WordStream.WholeWord;

namespace HwCodec.Cores.Ldpc;

/// <summary>The circuit of <see cref="BitFlipping"/>: framer, gather, flipper, scatter, skid buffer.</summary>
internal static class FlippingDecoder
{
    private const int ChainBits = 8;

    public static Core Build(DecoderEnds ends, LdpcCode code)
    {
        var checksOnly = ends.Options.DetectOnly;
        var words = WordStream.Gather(ends.Pipeline, ends.Input, ends.Frames(checksOnly ? 0 : code.Rule.Iterations + 1));
        if (!checksOnly)
        {
            return ends.Finish(Flip(ends, code, words));
        }

        var failed = words.Data.Status | Failures(ends.Pipeline, code.Checks, words.Data.Symbols).Any();
        return ends.Finish(words.With(words.Data with { Status = failed }));
    }

    private static Flow<Word> Flip(DecoderEnds ends, LdpcCode code, Flow<Word> words)
    {
        var circuit = ends.Pipeline.Submodule(
            "flipper", "Flips, in each cycle, the first bit that lies in more failed than satisfied checks.");
        var ((load, given, cycle), steps) = (circuit.Input("in", words), code.Rule.Iterations);
        var busy = circuit.Register("busy", 1, reset: 0);
        var isLast = new Counter(circuit, "iteration", steps, busy).IsLast;
        busy.Next(load | (busy & ~isLast));

        var (received, broken) = circuit.Hold("received", load, given);
        var word = circuit.Register("word", code.N);
        var failures = Failures(circuit, code.Checks, word);
        var suspects = Suspects(circuit, code.Checks, failures);
        var flip = First(circuit, "flip", suspects);
        word.When(load, given.Symbols).When(busy, word ^ flip);

        var changed = circuit.Register(
            "changed", Signal.BitsFor(Math.Min(code.N, steps)), note: "Bits that differ from those received");
        var undoes = circuit.Wire("undoes", (flip & (word ^ received)).Any());
        changed.When(load, 0).When(busy & suspects.Any(), Signal.Mux(undoes, changed - 1, changed + 1));

        var failed = circuit.Wire("failed", broken | failures.Any());
        var result = ends.Options.OnFailure == FailurePolicy.Passthrough ? Signal.Mux(failed, received, word) : word;
        var done = circuit.Delay("done", busy & isLast, reset: 0);
        return circuit.Output(
            "out", new Flow<Word>(done, new(result, Signal.Pack(failed, changed.OnlyIf(~failed))), cycle + steps + 1));
    }

    private static Signal Failures(Circuit circuit, ParityChecks matrix, Signal word)
    {
        var rows = matrix.BitsOf.Select(bits => bits.Aggregate(BigInteger.Zero, (row, bit) => row | (BigInteger.One << bit)));
        return circuit.Wire("failures", word.Map("checks", new(matrix.N, rows)), "High for each check that fails");
    }

    /// <summary>
    /// A majority vote for all bits at once. A bit with fewer checks gets fixed votes that leave its majority as it is.
    /// </summary>
    private static Signal Suspects(Circuit circuit, ParityChecks matrix, Signal failures)
    {
        var votes = matrix.LargestColumnWeight;
        Signal[] atLeast = [~Signal.Constant(0, matrix.N), .. Enumerable.Repeat(Signal.Constant(0, matrix.N), (votes / 2) + 1)];
        for (var turn = 0; turn < votes; turn++)
        {
            var vote = circuit.Wire($"vote_{turn}", Signal.Pack(matrix.ChecksOf.Select(checks =>
                turn < checks.Length ? failures[checks[turn]]
                : turn - checks.Length < (votes / 2) - (checks.Length / 2) ? Signal.High
                : Signal.Low)));
            for (var count = atLeast.Length - 1; count > 0; count--)
            {
                atLeast[count] = circuit.Wire($"at_least_{count}_of_{turn + 1}", atLeast[count] | (atLeast[count - 1] & vote));
            }
        }

        return atLeast[^1];
    }

    /// <summary>Keeps only the lowest one: first among groups, and then within each.</summary>
    private static Signal First(Circuit circuit, string name, Signal bits)
    {
        Signal[] groups = [.. bits.Split(1).Chunk(ChainBits).Select(group => Signal.Pack(group))];
        var chosen = groups.Length == 1 ? Signal.High
            : First(
                circuit, $"{name}_group", circuit.Wire($"{name}_candidates", Signal.Pack(groups.Select(group => group.Any()))));
        return circuit.Wire(name, Signal.Pack(groups.Select((group, at) => (group & ~(group - 1)).OnlyIf(chosen[at]))));
    }
}
