using System.Numerics;
using HwCodec.Codes;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Channels;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.ErrorRates;

/// <summary>
/// Seeded messages through a channel and the math engine, which gives the circuit's answers. It is slower than a
/// <see cref="Link"/>, but has no circuit to compile first.
/// </summary>
internal static class EngineLink
{
    private const int Lanes = SymbolPlanes.GroupLanes;

    /// <summary>The counts of each frame, without end. A flagged frame's bits count as they were received.</summary>
    public static IEnumerable<Counts> Frames(Code code, Channel channel) =>
        Enumerable.Range(0, int.MaxValue).SelectMany(group => Group(code, channel, group));

    private static IEnumerable<Counts> Group(Code code, Channel channel, int group)
    {
        var maker = new TestWordMaker(code, Seeds.For(0, group));
        int[][] messages = [.. Enumerable.Range(0, Lanes).Select(_ => maker.RandomMessage())];
        var received = Received(code, channel, messages, new(Dice.Key(1, (ulong)group)));
        foreach (var (lane, message) in messages.Index())
        {
            var result = code.DecodeSoft([.. Enumerable.Range(0, code.N).Select(symbol => received.ValueAt(symbol, lane))]);
            long wrongBits = message.Zip(result.Message, (sent, decoded) => BitOperations.PopCount((uint)(sent ^ decoded))).Sum();
            var isFlagged = result.Status == DecodeStatus.Failed;
            yield return new(1, isFlagged || wrongBits > 0 ? 1 : 0, isFlagged ? 1 : 0, wrongBits, wrongBits * wrongBits);
        }
    }

    private static SymbolPlanes Received(Code code, Channel channel, int[][] messages, Dice dice)
    {
        var words = new SymbolPlanes(code.N, code.SymbolBits, Lanes);
        words.Pack(0, code.N, [.. messages.Select(message => code.Encode(message))]);
        if (code.SoftBits == 0)
        {
            channel.Damage(words, null, 0, dice);
            return words;
        }

        var confidences = new SymbolPlanes(code.N, code.SoftBits, Lanes);
        channel.Soften(words, confidences, null, 0, dice);
        return confidences;
    }
}
