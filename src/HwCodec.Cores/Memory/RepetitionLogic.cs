using HwCodec.Codes.Memory;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Memory;

/// <summary>A voter. If most copies of a symbol agree, so do most copies of each of its bits.</summary>
internal sealed class RepetitionLogic(RepetitionCode code) : LinearLogic(code)
{
    public override string Summary => "Takes the majority of the copies, and flags a word that has none.";

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var copies = received.Split(Code.SymbolBits);
        var bits = Enumerable.Range(0, Code.SymbolBits)
            .Select(bit => circuit.Majority($"bit_{bit}", Signal.Pack(copies.Select(copy => copy[bit]))));
        return JudgeMessage(circuit, received, circuit.Wire("voted", Signal.Pack(bits)));
    }
}
