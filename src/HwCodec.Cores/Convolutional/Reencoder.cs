using HwCodec.Codes.Convolutional;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>
/// Encodes the decided digits again, and counts the received bits that differ. A digit is put out as it leaves the shift
/// register, so the last one comes with the last step of the tail, when the count is complete.
/// </summary>
internal static class Reencoder
{
    private const int FewestCountBits = 15;

    public static Flow<OutputBeat> Build(Circuit parent, ConvolutionalCode code, Flow<Decided> decided)
    {
        var circuit = parent.Submodule("reencoder", "Encodes the message again, and counts the received bits that differ.");
        var (valid, (digit, marks), cycle) = circuit.Input("in", decided);
        if (code.Termination == Termination.TailBiting)
        {
            // The run-out may decide the first digits differently, and the codeword has those of the message.
            var opening = circuit.Register("opening", code.Design.Memory * digit.Width, note: "The first digits of the message");
            opening.When(valid & marks.Wraps, Signal.Pack(opening, digit).Slice(digit.Width, opening.Width));
            digit = circuit.Wire("digit", Signal.Mux(marks.Wraps & marks.Emits, opening.Slice(0, digit.Width), digit));
        }

        var register = new ShiftRegister(circuit, code.Design.Generators);
        var branch = register.Branch(digit);
        register.Shift(valid, branch, clears: Signal.Low);
        var coded = register.Outputs(branch);
        var oldest = ShiftRegister.MessageFor(circuit, code.Design.Generators, valid & marks.Emits, register.Oldest, marks.Ends);
        var differs = code.SymbolBits == 1
            ? coded ^ marks.Received
            : Signal.Pack((coded ^ marks.Received).Split(code.SymbolBits).Select(symbol => symbol.Any()));
        var wrong = circuit.Delay("wrong", circuit.Weight("wrong_bits", circuit.Wire("differs", differs & marks.Counted)));
        var compared = new Flow<Decided>(valid, new(oldest, marks), cycle).Delayed(circuit, "compared");
        marks = compared.Data.Marks;

        var count = Count(circuit.EnabledBy(compared.Valid), wrong, marks, Math.Max(FewestCountBits, Signal.BitsFor(code.N)));
        var lanes = code.Design.Inputs;
        var beat = new OutputBeat(compared.Data.Digit, Numbers.FirstLanes(lanes, lanes), marks.Ends, Signal.Low);
        var beats = new Flow<OutputBeat>(compared.Valid & marks.Emits, beat, compared.Cycle).Delayed(circuit, "out");
        return circuit.Output(
            "out", beats.With(beats.Data with { Status = Signal.Pack(circuit.Delay("failed", marks.Broken), count) }));
    }

    /// <summary>The sum over a frame, which stops at its largest value. A broken frame has none.</summary>
    private static Signal Count(Circuit circuit, Signal wrong, Marks marks, int width)
    {
        var isFirst = circuit.Delay("is_first", marks.Ends, reset: 1);
        var total = circuit.Register("total", width);
        var sum = circuit.Wire("sum", total.ZeroExtend(width + 1) + wrong.ZeroExtend(width + 1));
        total.When(marks.Broken, 0).When(isFirst, wrong.ZeroExtend(width)).Next(sum.Slice(0, width));

        var overflowed = circuit.Register("overflowed", 1);
        overflowed.When(marks.Broken | isFirst, 0).Next(overflowed | sum[^1]);
        return circuit.Wire("corrected", Signal.Mux(overflowed, ~Signal.Constant(0, width), total));
    }
}
