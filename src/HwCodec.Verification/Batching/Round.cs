using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Batching;

/// <summary>One frame in each lane of a core, all of one length, and what the core made of them.</summary>
internal sealed class Round
{
    public Round(CoreView view, int lanes)
    {
        var code = view.Codec.Code;
        (InputLength, OutputLength) = view.Role == CoreRole.Encoder
            ? (code.K, code.N)
            : (code.N, new Oracle(view.Codec).DecodedLength(code));
        ParityCount = (code as IVariableParity)?.ParityCount ?? 0;
        Input = new(InputLength, view.Core.Input.SymbolBits, lanes);
        Erased = view.TakesErasures ? new(InputLength, 1, lanes) : null;
        Result = new(view, OutputLength, lanes);
    }

    /// <summary>At first that of a full frame, as are <see cref="OutputLength"/> and <see cref="ParityCount"/>.</summary>
    public int InputLength { get; set; }

    public int OutputLength { get; set; }

    public int ParityCount { get; set; }

    public SymbolPlanes Input { get; }

    public SymbolPlanes? Erased { get; }

    public RoundResult Result { get; }
}

/// <summary>What a core puts out for a round. What it has no port for stays zero.</summary>
internal sealed class RoundResult(CoreView view, int length, int lanes)
{
    public const int CountBits = 24;

    public SymbolPlanes Data { get; } = new(length, view.Core.Output.SymbolBits, lanes);

    public SymbolPlanes Failed { get; } = new(1, 1, lanes);

    public SymbolPlanes Corrected { get; } = new(1, CountBits, lanes);

    public SymbolPlanes Syndrome { get; } = new(
        (view.Output.Find(WordPortNames.Syndrome)?.Width ?? 0) / view.Codec.Code.SymbolBits, view.Codec.Code.SymbolBits, lanes);
}
