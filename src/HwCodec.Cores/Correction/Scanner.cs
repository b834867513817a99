using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Correction;

/// <summary>Where a beat lies in its frame.</summary>
/// <param name="First">It is the first of the frame's beats.</param>
/// <param name="Last">It is the last, however short the frame itself was.</param>
/// <param name="InWord">The lanes that hold received symbols.</param>
/// <param name="InOutput">The lanes whose symbols are put out.</param>
/// <param name="OutputGoesOn">The next beat is put out too.</param>
/// <param name="Frame">What the framer saw.</param>
internal sealed record Place(Signal First, Signal Last, Signal InWord, Signal InOutput, Signal OutputGoesOn, FrameInfo Frame)
    : IBundle<Place>
{
    public Place Select(SignalMap map) => new(
        map("first", First), map("last", Last), map("in_word", InWord),
        map("in_output", InOutput), map("output_goes_on", OutputGoesOn),
        Frame.Select(map));
}

/// <summary>Walks over the beats of a frame that is in store, one a cycle.</summary>
internal static class Scanner
{
    /// <returns>A place for each beat of a full frame, from the cycle after <paramref name="outside"/>.</returns>
    public static Flow<Place> Build(Circuit parent, Schedule schedule, Flow<FrameInfo> outside, string name = "scanner")
    {
        var circuit = parent.Submodule(name, "Counts the beats of a stored frame, and says which of their lanes matter.");
        var (start, frame, cycle) = circuit.Input("in", outside);
        var valid = circuit.Register("valid", 1, reset: 0);
        var place = Places(circuit, schedule, valid, start, frame);
        valid.When(start, 1).When(place.Last, 0);
        return circuit.Output("", new Flow<Place>(valid, place, cycle + 1));
    }

    /// <summary>The places of the beats of frames that are all alike, as they arrive.</summary>
    public static Flow<Place> Follow(Circuit parent, Schedule schedule, Flow<FrameBeat> received)
    {
        var circuit = parent.Submodule("scanner", "Counts the beats of a frame, and says which of their lanes matter.");
        var frame = received.Data.Frame with { Broken = Signal.Low };
        return received.With(
            circuit.Output("", Places(circuit, schedule, circuit.Input("step", received.Valid), Signal.Low, frame)));
    }

    private static Place Places(Circuit circuit, Schedule schedule, Signal step, Signal start, FrameInfo frame)
    {
        var (beat, lanes) = (new Counter(circuit, "beat", schedule.Beats, step), schedule.Lanes);
        var word = Extent("word", frame.Length);
        var output = schedule.OutputLength(frame) is var length && length == frame.Length ? word : Extent("output", length);
        return new(beat.IsFirst, beat.IsLast, word.Slice(0, lanes),
            output.Slice(0, lanes), output[lanes], circuit.Hold("", start, frame));

        // A bit for each lane of this beat, and one for the first lane of the next.
        Signal Extent(string name, Signal symbols)
        {
            if (symbols is Constant { Value: var count })
            {
                return Signal.Pack(
                    Enumerable.Range(0, lanes + 1).Select(lane => beat.IsBelow(Numbers.DivideUp((int)count - lane, lanes))));
            }

            var left = circuit.Register($"{name}_symbols_left", symbols.Width);
            var extent = circuit.Wire($"{name}_lanes", Numbers.FirstLanes(left, lanes + 1));
            left.When(start, symbols).Next((left - Math.Min(lanes, schedule.Symbols)).OnlyIf(extent[lanes]));
            return extent;
        }
    }
}
