using HwCodec.Codes.Convolutional;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>
/// A decoder that corrects nothing, and so needs no trellis. It keeps the encoder's register. An output that taps the newest
/// input shows that input, and a word is a codeword if all outputs agree on it in every step and the tail empties the register.
/// </summary>
internal static class ConvolutionalChecker
{
    public static Core Build(string name, ConvolutionalPlan plan)
    {
        var (code, design) = (plan.Code, plan.Design);
        var input = plan.Coded(code.SymbolBits);
        var shell = new StreamShell(
            $"{name}_decoder", $"Convolutional checker, which corrects nothing: {plan.Summary}.",
            plan.Options, input, plan.Message);

        var beats = Check(shell.Pipeline, design, RunFramer.Build(shell, plan, input.Layout));
        var period = RunFramer.Period(code.MessageSteps + design.Memory);
        return shell.Finish(beats with { Cycle = beats.Cycle + design.Memory }, period, hasStatus: true);
    }

    /// <summary>A bit is put out as it leaves the register, so the last one comes with the verdict.</summary>
    private static Flow<OutputBeat> Check(Circuit parent, ConvolutionalDesign design, Flow<RunStep> steps)
    {
        var circuit = parent.Submodule("checker", "Solves each step for the encoder's input, and checks the other outputs.");
        var (valid, step, cycle) = circuit.Input("in", steps);
        var marks = step.Marks;
        var register = new ShiftRegister(circuit, design.Generators);

        var newestTaps = Signal.Constant(new BitRegister(design).NewestTaps, design.Outputs);
        var residual = circuit.Wire("residual", marks.Received ^ register.OutputsForZero(), "What the newest input adds");
        var digit = circuit.Wire("digit", (residual & newestTaps & marks.Counted).Any());
        var branch = register.Branch(digit);
        register.Shift(valid, branch, clears: marks.Ends);

        var disagrees = circuit.Wire("disagrees", ((residual ^ newestTaps.OnlyIf(digit)) & marks.Counted).Any());
        var endsBadly = circuit.Wire("ends_badly", marks.Ends & (marks.Broken | branch.Slice(1, design.Memory).Any()));
        var stepped = circuit.EnabledBy(valid);
        var isFirst = stepped.Delay("is_first", marks.Ends, reset: 1);
        var failed = stepped.Register("failed", 1, reset: 0, "The frame so far starts no codeword");
        failed.Next((failed & ~isFirst) | disagrees | endsBadly);

        var emits = circuit.Wire("emits_bit", valid & marks.Emits);
        var message = ShiftRegister.MessageFor(circuit, design.Generators, emits, register.Oldest, marks.Ends);
        var beats = new Flow<OutputBeat>(emits, new(message, Signal.High, marks.Ends, Signal.Low), cycle).Delayed(circuit, "out");
        return circuit.Output("out", beats.With(beats.Data with { Status = failed }));
    }
}
