using HwCodec.Algebra;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>
/// The shift registers of a code that is not systematic. Each keeps the latest message symbols, the oldest lowest.
/// </summary>
internal static class Filters
{
    /// <returns>The message times the generator, in the same cycle.</returns>
    public static Signal Multiply(Circuit parent, CyclicPlan plan, Flow<FrameBeat> framed)
    {
        var circuit = parent.Submodule(
            "multiplier", "Multiplies by the generator. The zeros behind each message clear the register.");
        var (valid, beat, _) = circuit.Input("in", framed);
        var history = circuit.Register("history", plan.Degree * plan.Bits, reset: 0);
        var window = circuit.Wire("window", Signal.Pack(history, beat.Symbols));
        history.When(valid, window.Slice(beat.Symbols.Width, history.Width));
        return circuit.Output("codeword", plan.Field.Transform(
            "times_generator", window.Split(plan.Bits), plan.Lanes, (lane, place) => plan.Code.Generator[place - lane]));
    }

    /// <summary>Turns the first K symbols of a codeword back into the message, in the same cycle.</summary>
    public static Flow<OutputBeat> Divide(Circuit parent, CyclicPlan plan, Flow<OutputBeat> corrected)
    {
        var circuit = parent.Submodule("quotient", "Divides the corrected word by the generator, which gives the message.");
        var (valid, beat, _) = circuit.Input("in", corrected);
        var history = circuit.Register("history", plan.Degree * plan.Bits, reset: 0);

        int[][] responses =
            [.. Enumerable.Range(0, plan.Degree + plan.Lanes).Select(place => Response(plan.Code.Generator, place, plan.Lanes))];
        var window = Signal.Pack(history, beat.Symbols).Split(plan.Bits);
        var message = circuit.Wire(
            "message", plan.Field.Transform("over_generator", window, plan.Lanes, (lane, place) => responses[place][lane]));
        history.When(valid & beat.Last, 0).When(valid, Signal.Pack(history, message).Slice(message.Width, history.Width));
        return corrected.With(corrected.Data with { Symbols = circuit.Output("message", message) });
    }

    /// <summary>The quotient in each lane, if one place of the register and the beat holds a 1 and the others 0.</summary>
    private static int[] Response(Polynomial generator, int place, int lanes)
    {
        var (degree, window) = (generator.Degree, new int[generator.Degree + lanes]);
        window[place] = 1;
        for (var lane = 0; lane < lanes; lane++)
        {
            window[lane + degree] = generator.Field.Dot(generator.Coefficients.AsSpan(), window.AsSpan(lane, degree + 1));
        }

        return window[degree..];
    }
}
