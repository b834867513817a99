using HwCodec.Codes;
using HwCodec.Codes.Chains;
using HwCodec.Codes.Convolutional;

namespace HwCodec.Cores.Chains;

/// <summary>The encoder or the decoder of one stage of a chain.</summary>
/// <param name="Name">The name of its instance.</param>
/// <param name="Stage">The stage.</param>
/// <param name="Core">Its core, which finds words by counting.</param>
/// <param name="Decodes">Whether that is the decoder.</param>
internal sealed record StageCore(string Name, ChainStage Stage, Core Core, bool Decodes)
{
    public Code Code => Stage.Code;

    public int SymbolsIn => Decodes ? Code.N : Code.K;

    public int BeatsIn => Core.Input.BeatsFor(SymbolsIn);

    public int BeatsOut => Core.Output.BeatsFor(Decodes ? Code.K : Code.N);

    /// <summary>Whether a whole word goes in before any of it comes out.</summary>
    public bool StoresWords => Core.Latency > BeatsIn;

    /// <summary>Output beat j follows input beat j + Lead after a fixed time. The rest follow the last without a gap.</summary>
    public int Lead => Math.Min(BeatsIn - 1, Code switch
    {
        ForneyInterleaver => Core.Latency - ForneyCircuit.Latency,
        ConvolutionalCode => Decodes ? 0 : Core.Latency - 1 - Streams.SkidBuffer.Latency,
        _ => StoresWords ? BeatsIn : 0,
    });

    public bool Has(string port) => Core.Module.Ports.Any(other => other.Name == port);
}
