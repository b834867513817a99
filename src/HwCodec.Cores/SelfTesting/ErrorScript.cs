using HwCodec.Codes;
using HwCodec.Cores.Blocks;

namespace HwCodec.Cores.SelfTesting;

/// <summary>
/// The errors of a self-test whose decoder guarantees little, such as Viterbi's. No rule says which errors it survives, so the
/// test repeats a few frames, and the math engine has decoded each of them with its errors in advance.
/// </summary>
internal static class ErrorScript
{
    private const int UsualErrors = 15;
    private const int MostErrors = 32;
    private const int TriesForEachCount = 3;

    // 2^32 over the golden ratio. Its multiples spread evenly over a frame, however many are taken.
    private const uint GoldenStep = 0x9e3779b9;

    /// <returns>The wrong positions of each frame. The first has none, and later ones ever more, as far as they decode.</returns>
    public static int[][] For(Code code, IReadOnlyList<int[]> messages)
    {
        var most = Math.Clamp(Math.Max(code.T, Math.Min(UsualErrors, (code.N - code.K) / 2)), 1, MostErrors);
        var phase = 0U;
        return [.. messages.Select((message, frame) => Survived(message, Numbers.DivideUp(frame * most, messages.Count - 1)))];

        int[] Survived(int[] message, int wanted)
        {
            var codeword = code.Encode(message);
            for (var count = wanted; count > 0; count = count * 3 / 4)
            {
                for (var attempt = 0; attempt < TriesForEachCount; attempt++)
                {
                    var positions = NextPositions(count);
                    if (Survives(code, message, codeword, positions))
                    {
                        return positions;
                    }
                }
            }

            return [];
        }

        int[] NextPositions(int count)
        {
            SortedSet<int> positions = [];
            for (var drawn = 0; drawn < count; drawn++)
            {
                phase = unchecked(phase + GoldenStep);
                positions.Add((int)(((long)phase * code.N) >> 32));
            }

            return [.. positions];
        }
    }

    // The damage is that of the injector: 1 is added to a symbol, and a soft decoder gets every bit as a sure one.
    private static bool Survives(Code code, int[] message, int[] codeword, int[] positions)
    {
        int[] word = [.. codeword];
        foreach (var position in positions)
        {
            word[position] = (word[position] + 1) % code.AlphabetSize;
        }

        var surest = code.SoftBits > 0 ? (1 << code.SoftBits) - 1 : 1;
        var result = code.DecodeSoft([.. word.Select(symbol => symbol * surest)]);
        return result.Status != DecodeStatus.Failed && result.Message.SequenceEqual(message);
    }
}
