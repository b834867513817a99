using System.Numerics;
using HwCodec.Codes.Linear;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>One-step majority logic: a bit is wrong when more than t of the 2t checks that are orthogonal on it fail.</summary>
internal sealed class MajorityLogic(LinearBlockCode code, Dictionary<int, int[][]> checks) : LinearLogic(code)
{
    private readonly IReadOnlyList<int> offset = code.Offset;

    public override string Summary =>
        "One-step majority logic: flips each message bit on which most of its orthogonal checks fail.";

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var word = received ^ Vectors.Constant(offset);
        var flips = Enumerable.Range(0, Code.N).Select(position =>
        {
            if (!checks.TryGetValue(position, out var own))
            {
                return Signal.Low;
            }

            var masks = own.Select(check => check.Aggregate(BigInteger.Zero, (mask, bit) => mask | (BigInteger.One << bit)));
            var votes = circuit.Wire($"votes_{position}", word.Map($"checks_on_{position}", new(Code.N, masks)));
            return circuit.Majority($"votes_{position}", votes);
        });
        var voted = circuit.Wire("voted", received ^ Signal.Pack(flips), "Right in the positions that give the message");
        return JudgeMessage(circuit, received, MessageOf(circuit, "voted_message", voted));
    }
}
