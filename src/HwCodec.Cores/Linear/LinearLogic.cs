using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.ReedSolomon;
using HwCodec.Cores.Nonlinear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>The encoder and the syndrome circuit of any linear code. As it stands it only checks; a subclass corrects.</summary>
/// <param name="code">The code.</param>
/// <param name="cannotCorrect">Why it only checks a code that could correct.</param>
internal class LinearLogic(LinearBlockCode code, string? cannotCorrect = null) : WordLogic(code)
{
    public override string Summary => "Syndrome checker: flags any word that is not a codeword.";

    public override string? CannotCorrect => cannotCorrect;

    protected VectorArithmetic Vectors { get; } = VectorArithmetic.For(code);

    protected GaloisField Field => code.SymbolField;

    protected Matrix CheckMatrix => code.CheckMatrix;

    /// <summary>The best decoder that needs nothing but the code's matrices.</summary>
    public static LinearLogic For(LinearBlockCode code, CoreOptions options) =>
        options.DetectOnly || code.T == 0 ? new LinearLogic(code)
        : code is ReedSolomonCode { Interleave: > 1 } frame ? InterleavedLogic.Of(frame, options)
        : code.T == 1 && code.AlphabetSize == 2 && code.N - code.K <= SingleBitLogic.MostChecks ? new SingleBitLogic(code)
        : code.T == 1 && SingleSymbolLogic.Fits(code) ? new SingleSymbolLogic(code)
        : OrthogonalChecks.Find(code) is { } checks ? new MajorityLogic(code, checks)
        : (code.N - code.K) * code.SymbolBits is var bits && bits <= CosetLeaderLogic.MostSyndromeBits
            ? new CosetLeaderLogic(code)
        : Correlator.Objection(code) is not { } tooMany ? new CorrelatorLogic(code)
        : new LinearLogic(code, $"a table of coset leaders takes syndromes of at most {CosetLeaderLogic.MostSyndromeBits} bits, "
            + $"and this code's have {bits}; {tooMany}");

    public override Signal Encode(Circuit circuit, Signal message) =>
        Vectors.Add(
            Vectors.Multiply(circuit, "checks", code.GeneratorMatrix.Transpose(), message), Vectors.Constant(code.Offset));

    public override Signal? Syndrome(Circuit circuit, Signal received)
    {
        if (code.N == code.K)
        {
            return null;
        }

        int[] bias = CheckMatrix.Apply([.. code.Offset.Select(Field.Negate)]);
        var hasLoneCheck = Enumerable.Range(0, CheckMatrix.RowCount).Any(row => CheckMatrix.Row(row).Count(0) == code.N - 1);

        // The wire of the sums may take the port's name only if it is the whole syndrome. A check on one symbol is no sum.
        var isPlain = bias.All(symbol => symbol == 0) && !hasLoneCheck;
        var sums = Vectors.Multiply(circuit, isPlain ? WordPortNames.Syndrome : "sums", CheckMatrix, received);
        return isPlain ? sums : circuit.Wire(WordPortNames.Syndrome, Vectors.Add(sums, Vectors.Constant(bias)));
    }

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome) =>
        new(received, Signal.Low, syndrome.Any());

    public override Signal MessageOf(Circuit circuit, string name, Signal word)
    {
        int[] ofZero = [.. code.MessageOf(new int[code.N]).Select(code.ToField)];
        var images = Enumerable.Range(0, code.N).Select(position =>
        {
            var unit = new int[code.N];
            unit[position] = code.ToSymbol(1);
            return code.MessageOf(unit).Select((symbol, i) => Field.Subtract(code.ToField(symbol), ofZero[i]));
        });
        return Vectors.Add(
            Vectors.Multiply(circuit, name, Matrix.FromRows(Field, images).Transpose(), word), Vectors.Constant(ofZero));
    }

    /// <summary>Encodes a message that the decoder has guessed, and accepts it only if that lands within t of the word.</summary>
    protected Decoded JudgeMessage(Circuit circuit, Signal received, Signal message) =>
        Judge(circuit, received, Encode(circuit, message)) with { Message = message };
}
