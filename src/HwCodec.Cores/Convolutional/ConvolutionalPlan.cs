using HwCodec.Codes.Convolutional;
using HwCodec.Cores.Streams;

namespace HwCodec.Cores.Convolutional;

/// <summary>The ports and the frames of a convolutional code's two cores.</summary>
internal sealed record ConvolutionalPlan(ConvolutionalCode Code, CoreOptions Options)
{
    public ConvolutionalDesign Design => Code.Design;

    public bool IsTailBiting => Code.Termination == Termination.TailBiting;

    /// <summary>Whether a count ends a frame that <c>tlast</c> has not ended.</summary>
    public bool IsCounted => IsTailBiting || Options.Framing == Framing.Count;

    /// <summary>A beat of a message is the inputs of a step.</summary>
    public StreamFormat Message => StreamFormat.For(Options with { Parallel = Design.Inputs }, Code.SymbolBits, Code.K);

    public string Summary => $"{GeneratorText.Arguments(Design.Generators)}, {Design.ModeName}, one trellis step a clock";

    /// <summary>A beat of a codeword is as many symbols as a step has outputs, however many of them are punctured.</summary>
    /// <remarks>The bit order is that of hard bits. Soft values always have the first in the lowest lane.</remarks>
    public StreamFormat Coded(int symbolBits) => StreamFormat.For(
        Options with { Parallel = Design.Outputs, BitOrder = symbolBits > Code.SymbolBits ? BitOrder.Lsb : Options.BitOrder },
        symbolBits, Code.N,
        lengthVaries: Options.VariableLength && !Design.Puncturing.SendsAll);
}
