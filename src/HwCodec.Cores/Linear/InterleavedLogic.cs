using HwCodec.Codes.ReedSolomon;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>
/// Decodes each codeword of an interleaved frame by itself. A decoder of the frame as one code would stop at t errors in all,
/// where the math engine corrects t in each codeword.
/// </summary>
/// <param name="code">The frame's code.</param>
/// <param name="word">The logic for one of its codewords, with no mask.</param>
internal sealed class InterleavedLogic(ReedSolomonCode code, LinearLogic word) : LinearLogic(code, word.CannotCorrect)
{
    private readonly int depth = code.Interleave;
    private readonly IReadOnlyList<int> mask = code.Offset;

    public override string Summary => $"Takes {depth} interleaved codewords apart. For each: {word.Summary}";

    public static InterleavedLogic Of(ReedSolomonCode code, CoreOptions options)
    {
        var word = new ReedSolomonCode(
            code.Field, code.CodewordLength, code.K / code.Interleave, code.FirstRoot, code.RootStep,
            punctured: code.Punctured, isDualBasis: code.IsDualBasis);
        return new(code, For(word, options));
    }

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var symbols = Vectors.Add(received, Vectors.Constant([.. mask.Select(Field.Negate)])).Split(Code.SymbolBits);
        Decoded[] words = [.. Enumerable.Range(0, depth).Select(DecodeWord)];

        var repaired = Array.ConvertAll(words, one => one.Codeword.Split(Code.SymbolBits));
        var frame = Signal.Pack(Enumerable.Range(0, Code.N).Select(position => repaired[position % depth][position / depth]));
        var counts = words.Select(one => one.Corrected.Resize(Signal.BitsFor(depth * Code.T)));
        return new(
            circuit.Wire("repaired", Vectors.Add(frame, Vectors.Constant(mask))),
            circuit.Wire("total", Numbers.Tree(counts, (left, right) => left + right)),
            Signal.Pack(words.Select(one => one.Failed)).Any());

        Decoded DecodeWord(int index)
        {
            var own = circuit.Prefixed($"word{index}");
            var codeword = own.Wire("received", Signal.Pack(symbols.Where((_, position) => position % depth == index)));
            return word.Decode(own, codeword, word.Syndrome(own, codeword) ?? Signal.Low);
        }
    }
}
