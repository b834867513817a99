using HwCodec.Codes;
using HwCodec.Codes.Chains;
using HwCodec.Cores.Streams;

namespace HwCodec.Cores.Chains;

/// <summary>The circuits of block and Forney interleavers.</summary>
internal sealed class InterleaverFamily : ICoreFamily
{
    public string Circuits => "interleaver and deinterleaver in block RAM";

    public bool Supports(Code code) => code is Interleaver;

    public Codec Build(string name, Code code, CoreOptions options)
    {
        OptionRules.Allow(code, options, all => all with
        {
            Parallel = 1,
            Output = DecoderOutput.Message,
            Optimize = Optimization.Balanced,
            DetectOnly = false,
            VariableLength = options.VariableLength && !code.HasSetLength,
        });
        options = options with { VariableLength = !code.HasSetLength && options.Framing == Framing.Tlast };
        return new(name, code, options, Side(undoes: false), Side(undoes: true));

        Core Side(bool undoes)
        {
            var format = StreamFormat.For(options, code.SymbolBits, code.N);
            var shell = new StreamShell(
                $"{name}_{(undoes ? "decoder" : "encoder")}",
                undoes ? "Deinterleaver: puts symbols back in order." : "Interleaver: sends neighbouring symbols far apart.",
                options, format, format);
            var beats = code is ForneyInterleaver forney
                ? ForneyCircuit.Build(shell, forney, format.Layout, undoes, isCounted: !options.VariableLength)
                : Transposer.Build(shell, (BlockInterleaver)code, undoes);
            return shell.Finish(beats, code.N, hasStatus: undoes);
        }
    }
}
