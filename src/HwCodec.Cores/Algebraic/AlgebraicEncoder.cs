using HwCodec.Algebra;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic;

/// <summary>The encoder of Reed-Solomon and BCH codes: framer, divider, skid buffer.</summary>
internal static class AlgebraicEncoder
{
    public static Core Build(string name, DecoderPlan plan)
    {
        var (code, options, bits) = (plan.Code, plan.Options, plan.Code.Code.SymbolBits);
        var (n, k, varies) = (code.Code.N, code.Code.K, options.VariableLength || options.VariableParity);
        var shell = new StreamShell(
            $"{name}_encoder",
            $"Systematic {(code.IsBinary ? "BCH" : "Reed-Solomon")} encoder: puts out each message, and then its parity.",
            options,
            StreamFormat.For(options, bits, options.VariableParity ? n - code.Depth : k, varies),
            StreamFormat.For(options, bits, n, options.VariableLength),
            parityCount: code.Parity);

        var frames = plan.Frames with { Taken = k, Period = 0 };
        var framed = varies ? ElasticFramer.Build(shell, frames) : Framer.Build(shell, frames);
        var divisor = new Divisor(code.IsBinary ? new SymbolField(code.Generator.Field) : code.Field, Generators(code, options))
        {
            Depth = code.Depth,
            MessageLength = varies ? null : k,
            ParityMask = code.ParityMask,
        };
        var (beat, codeword) = (framed.Data, ShiftRegisterEncoder.Build(shell.Pipeline, divisor, framed));
        if (code.IsExtended)
        {
            codeword =
                ExtensionSymbol.Complete(shell.Pipeline, plan, (framed.Valid, beat.First, beat.Last), codeword, code.Field.Zero);
            framed = framed.Until(shell.Pipeline, "extended", framed.Cycle + ExtensionSymbol.Latency);
        }

        var output = framed.With(new OutputBeat(codeword, framed.Data.Keep, framed.Data.Last, Signal.Low));
        var isDeep = !code.IsExtended && (plan.Lanes > 1 || options.VariableParity);
        return shell.Finish(isDeep ? output.Delayed(shell.Pipeline, "encoded") : output, plan.Beats, hasStatus: false);
    }

    private static Polynomial[] Generators(RootedCode code, CoreOptions options) => options.VariableParity
        ? [.. Enumerable.Range(1, code.Roots)
            .Select(count => Polynomial.FromRoots(code.Field.Math, Enumerable.Range(0, count).Select(code.Root)))]
        : [code.Generator];
}
