using HwCodec.Codes.Convolutional;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>A framer that makes a step a cycle, the shift register, and the puncturer.</summary>
internal static class ConvolutionalEncoder
{
    public static Core Build(string name, ConvolutionalPlan plan)
    {
        var (code, design) = (plan.Code, plan.Design);
        var shell = new StreamShell(
            $"{name}_encoder", $"Convolutional encoder: {plan.Summary}.",
            plan.Options, plan.Message, plan.Coded(code.SymbolBits));
        var circuit = shell.Pipeline.Submodule("shift_register", "Takes a step a cycle, ends each frame, and sums the taps.");
        var ports = Feeds.FromPorts(circuit, shell.Input, plan.Message.Layout, plan.IsCounted ? code.K : null);
        var feed = ports with { Step = ports.Step with { Sent = Numbers.FirstLanes(design.Inputs, design.Inputs) } };
        feed = design.Termination switch
        {
            Termination.Terminated => feed.WithTail(circuit, design.Memory),
            Termination.TailBiting => feed.AtLeast(circuit, design.Memory).Feed,
            _ => feed,
        };
        Feeds.Accept(shell, circuit, ports, feed);

        var (steps, step, sends, warmUp) = (feed.Valid, feed.Step, feed.Valid, 0);
        if (plan.IsTailBiting)
        {
            (steps, var laps) = Laps.Build(circuit, feed, code, warmUp: design.Memory, hasRunOut: false);
            (step, sends, warmUp) = (laps.Step, circuit.Wire("sends", steps & laps.IsMain), code.Steps);
        }

        var clears = design.Termination == Termination.Continuous ? step.Last : Signal.Low;
        var coded = Encode(circuit, design, steps, step, clears);
        var (valid, beat, spilling) = design.Puncturing.SendsAll
            ? (sends, new OutputBeat(coded, Numbers.FirstLanes(design.Outputs, design.Outputs), step.Last, Signal.Low),
                Signal.Low)
            : new Puncturer(circuit, design).Pack(sends, coded, step.Last);

        // A tail-biting frame spills while the next one warms up.
        if (!plan.IsTailBiting)
        {
            feed.Open.Drive(~spilling);
        }

        var stepsToFirstBeat = Enumerable.Range(1, code.Steps)
            .FirstOrDefault(count => design.Puncturing.SymbolsIn(count) >= design.Outputs, code.Steps);
        var beats = new Flow<OutputBeat>(
            valid, beat, shell.Input.Cycle + (plan.IsTailBiting ? warmUp + 1 : 0) + stepsToFirstBeat - 1);
        var period = code.Steps + (plan.IsTailBiting ? warmUp : Puncturer.Spills(design, code.Steps) ? 1 : 0);
        return shell.Finish(circuit.Output("out", beats.Delayed(circuit, "out")), period, hasStatus: false);
    }

    private static Signal Encode(Circuit circuit, ConvolutionalDesign design, Signal valid, Step step, Signal clears)
    {
        var register = new ShiftRegister(circuit, design.Generators);
        var digit = step.Symbols;
        if (design.Generators.IsRecursive)
        {
            // The tail is the input that cancels the feedback, so zeros enter the register.
            var isMessage = step.Sent[0];
            digit = circuit.Wire("digit", (digit ^ register.Feedback()).OnlyIf(isMessage));
        }

        var branch = register.Branch(digit);
        register.Shift(valid, branch, clears);
        var coded = register.Outputs(branch);
        return circuit.Wire("outputs", coded ^ Signal.Constant(design.Inverted, coded.Width));
    }
}
