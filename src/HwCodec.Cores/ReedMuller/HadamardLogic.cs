using HwCodec.Codes.ReedMuller;
using HwCodec.Cores.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.ReedMuller;

/// <summary>
/// Decodes first-order Reed-Muller codes by the fast Hadamard transform, which correlates the word with every codeword.
/// The index of the largest score gives the linear coefficients, and its sign the constant one.
/// </summary>
internal sealed class HadamardLogic(ReedMullerCode code) : LinearLogic(code)
{
    public override string Summary => Code.SoftBits > 0
        ? "Soft decoder: takes the largest score of the fast Hadamard transform, and flags a tie."
        : "Takes the one large score of the fast Hadamard transform, and flags a word that has none.";

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var scores = Transform(circuit, received.Split(received.Width / Code.N));
        if (Code.SoftBits == 0)
        {
            return JudgeMessage(circuit, received, Outstanding(circuit, scores));
        }

        var best = Tournament(circuit, scores);
        var codeword = Encode(circuit, best.Message);
        return new(codeword, Distance(circuit, received, codeword), best.IsTied) { Message = best.Message };
    }

    /// <returns>In two's complement, how far each linear function's complement agrees with the word beyond chance.</returns>
    private static Signal[] Transform(Circuit circuit, Signal[] values)
    {
        var middle = values.Length * ((1 << values[0].Width) - 1) / 2;
        for (var span = 1; span < values.Length; span *= 2)
        {
            // Only what has been through a subtraction has a sign.
            Signal[] wide = [.. values.Select((value, i) => Signal.Pack(value, i % span == 0 ? Signal.Low : value[^1]))];
            values =
            [
                .. wide.Select((value, i) =>
                    circuit.Wire(
                        $"butterfly{int.Log2(span)}_{i}", (i & span) == 0 ? value + wide[i + span] : wide[i - span] - value)),
            ];
        }

        return [circuit.Wire("centred_sum", values[0] - middle), .. values[1..]];
    }

    /// <summary>Within t errors one score is at least n/2 - t in size and no other is, so none need be compared.</summary>
    private Signal Outstanding(Circuit circuit, Signal[] scores)
    {
        var (least, range) = ((Code.N / 2) - Code.T, 1 << scores[0].Width);
        var high = circuit.Wire("is_high", Signal.Pack(scores.Select(score => ~score[^1] & ~score.IsBelow(least))));
        var low = circuit.Wire("is_low", Signal.Pack(scores.Select(score => score[^1] & score.IsBelow(range - least + 1))));
        var index = (high | low).Map("index_of", BitMatrix.FromColumns(Code.N, Code.K - 1, position => position));
        return circuit.Wire("guess", Signal.Pack(high.Any(), index));
    }

    private static Contender Tournament(Circuit circuit, Signal[] scores)
    {
        Contender[] field =
        [
            .. scores.Select((score, i) => new Contender(
                circuit.Wire(
                    $"size_{i}", Signal.Mux(score[^1], Signal.Constant(0, score.Width) - score, score).Slice(0, score.Width - 1)),
                ~score[^1],
                Signal.Low)),
        ];
        for (var round = 0; field.Length > 1; round++)
        {
            field = [.. field.Chunk(2).Select((pair, match) => Match(circuit, $"round{round}_{match}", pair[0], pair[1]))];
        }

        return field[0];
    }

    private static Contender Match(Circuit circuit, string name, Contender first, Contender second)
    {
        var secondWins = circuit.Wire($"{name}_second", first.Size.IsBelow(second.Size));
        var isLevel = circuit.Wire($"{name}_level", first.Size.Is(second.Size));
        return new(
            circuit.Wire($"{name}_size", Signal.Mux(secondWins, second.Size, first.Size)),
            circuit.Wire($"{name}_message", Signal.Pack(Signal.Mux(secondWins, second.Message, first.Message), secondWins)),
            circuit.Wire($"{name}_tied", isLevel | Signal.Mux(secondWins, second.IsTied, first.IsTied)));
    }

    /// <summary>The best of a group of scores. Its message gains a bit in each round.</summary>
    private sealed record Contender(Signal Size, Signal Message, Signal IsTied);
}
