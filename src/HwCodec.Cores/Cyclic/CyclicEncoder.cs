using HwCodec.Cores.Algebraic;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>The encoder of a cyclic code: framer, divider or multiplier, skid buffer.</summary>
internal static class CyclicEncoder
{
    public static Core Build(string name, CyclicPlan plan)
    {
        var (code, design, varies) = (plan.Code, plan.Design, plan.Options.VariableLength);
        var shell = new StreamShell(
            $"{name}_encoder",
            design.Multiplies ? "Multiplies each message by the generator." : "Puts out each message, and then its parity.",
            plan.Options,
            StreamFormat.For(plan.Options, plan.Bits, code.K, varies),
            StreamFormat.For(plan.Options, plan.Bits, code.N, varies),
            parityCount: code.N - code.K);

        var frames = plan.Frames with { Taken = code.K };
        var framed = varies ? ElasticFramer.Build(shell, frames) : Framer.Build(shell, frames);
        var divisor = new Divisor(plan.Field, [code.Generator])
        {
            MessageLength = varies ? null : code.K,
            ParityMask = [.. Enumerable.Reverse(design.Mask.ToArray(design.Degree))],
        };
        var codeword = design.Multiplies
            ? Filters.Multiply(shell.Pipeline, plan, framed)
            : ShiftRegisterEncoder.Build(shell.Pipeline, divisor, framed);
        codeword = OverallParity.Complete(shell.Pipeline, plan, framed.Valid, framed.Data.Last, codeword, Signal.Low);
        return shell.Finish(framed.With(new OutputBeat(codeword, framed.Data.Keep, framed.Data.Last, Signal.Low)),
            plan.Schedule.Beats, hasStatus: false);
    }
}
