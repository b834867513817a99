using HwCodec.Codes.Linear;
using HwCodec.Cores.Nonlinear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>The decoder of a linear code with few words, however long its syndrome.</summary>
internal sealed class CorrelatorLogic(LinearBlockCode code) : LinearLogic(code)
{
    public override string Summary => $"Correlator: measures the distance to every codeword, and takes the one within {Code.T}.";

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome) => JudgeMessage(
        circuit, received, new Correlator(Code, Code.T, (a, b) => a == b ? 0 : 1).Search(circuit, "nearest", received).Message);
}
