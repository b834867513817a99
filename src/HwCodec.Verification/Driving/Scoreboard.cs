using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>A frame that has left a core and passed its checks.</summary>
/// <param name="Frame">What was sent.</param>
/// <param name="Output">The beats that came out, good until the next frame is asked for.</param>
/// <param name="BeatCount">How many there are.</param>
/// <param name="FirstIn">The cycle of the first beat in.</param>
/// <param name="FirstOut">The cycle of the first beat out.</param>
internal readonly record struct Delivery(Frame Frame, Beats Output, int BeatCount, long FirstIn, long FirstOut);

/// <summary>Holds the frames that are inside a core, and checks each output beat against the oldest.</summary>
internal sealed class Scoreboard(CoreView view, ISimulator simulator)
{
    private readonly Queue<(PackedFrame Frame, long FirstIn)> inFlight = [];
    private readonly Pins pins = new(simulator, view.Output);
    private readonly Beats latest = new(view.Output, 1);
    private readonly Field? last = view.Output.Find(PortNames.OutLast);
    private Beats output = new(view.Output, view.LongestOutput);
    private long delivered;
    private long firstOut;
    private int beat;

    public int FramesInFlight => inFlight.Count;

    /// <summary>The totals of the frames that have come out since the last reset.</summary>
    public Totals Totals { get; private set; }

    /// <summary>Notes that the core takes the first beat of a frame in this cycle.</summary>
    public void Enter(PackedFrame frame) => inFlight.Enqueue((frame, simulator.Cycle));

    /// <summary>Forgets all, as a reset does.</summary>
    /// <returns>The frames that had not come out yet, oldest first.</returns>
    public PackedFrame[] Reset()
    {
        PackedFrame[] lost = [.. inFlight.Select(entry => entry.Frame)];
        inFlight.Clear();
        (beat, Totals) = (0, default);
        return lost;
    }

    /// <summary>Reads the beat that the core offers.</summary>
    /// <param name="wasOffered">Whether it was offered in the cycle before, and not taken.</param>
    public void Sample(bool wasOffered)
    {
        if (inFlight.Count == 0)
        {
            throw Failure("a beat comes out, but no frame is in the core");
        }

        if (inFlight.Peek().Frame.Expected.Count > output.Count)
        {
            output = new(view.Output, inFlight.Peek().Frame.Expected.Count);
        }

        if (pins.Read(latest[0]) is { } unknown)
        {
            throw Failure($"{unknown.Name} is X");
        }

        if (wasOffered && pins.Difference(latest[0], output[beat]) is { } change)
        {
            throw Failure($"a beat changed before it was taken: {change}");
        }

        latest[0].CopyTo(output[beat]);
    }

    /// <summary>Checks the beat that was sampled last.</summary>
    /// <returns>The frame, if this beat ends it.</returns>
    public Delivery? Take()
    {
        var (frame, firstIn) = inFlight.Peek();
        var ends = frame.IsOpenEnded ? last is null || output[beat, last][0] != 0 : beat == frame.Expected.Count - 1;
        var row = frame.IsOpenEnded ? 0 : beat;
        if ((ends || !frame.IsOpenEnded) && pins.Difference(output[beat], frame.Expected[row], frame.Care[row]) is { } fault)
        {
            throw Failure(fault);
        }

        firstOut = beat == 0 ? simulator.Cycle : firstOut;
        if (!ends)
        {
            return ++beat < output.Count ? null : throw Failure($"{PortNames.OutLast} never comes");
        }

        var delivery = new Delivery(frame.Frame, output, beat + 1, firstIn, firstOut);
        inFlight.Dequeue();
        (beat, delivered, Totals) = (0, delivered + 1, Totals.With(frame.Frame.Expected));
        return delivery;
    }

    /// <summary>A fault, with the frame, the beat and the cycle at which it shows.</summary>
    public CheckFailedException Failure(string fault)
    {
        var place = inFlight.TryPeek(out var oldest) ? $"frame {delivered} ({oldest.Frame.Frame.Name}), beat {beat}"
            : $"after {delivered} frames";
        return CheckFailedException.OwnFault($"{view.Module.Name}, {place}, cycle {simulator.Cycle}: {fault}");
    }
}
