using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>Sends frames into a core. A beat that is offered holds until it is taken; between beats the ports are X.</summary>
internal sealed class StreamSource(CoreView view, ISimulator simulator, IEnumerator<PackedFrame> frames)
{
    private readonly Pins pins = new(simulator, view.Input);
    private readonly int valid = simulator.Find(PortNames.InValid);
    private readonly Stack<PackedFrame> resent = [];
    private PackedFrame? current;
    private int beat;
    private bool showsBeat = true;

    public bool IsOffering { get; private set; }

    public bool IsExhausted
    {
        get
        {
            current ??= resent.TryPop(out var frame) ? frame : frames.MoveNext() ? frames.Current : null;
            return current is null;
        }
    }

    /// <summary>Sets the ports for this cycle.</summary>
    public void Drive(bool wantsToOffer)
    {
        if (IsOffering)
        {
            return;
        }

        IsOffering = wantsToOffer && !IsExhausted;
        if (IsOffering && current is not null)
        {
            pins.Write(current.Input[beat]);
        }
        else if (showsBeat)
        {
            pins.WriteUnknown();
        }

        if (showsBeat != IsOffering)
        {
            showsBeat = IsOffering;
            simulator.Write(valid, [IsOffering ? 1UL : 0]);
        }
    }

    /// <summary>Notes that the core takes the offered beat.</summary>
    /// <returns>The frame, if this beat starts it.</returns>
    public PackedFrame? Accept()
    {
        var started = beat == 0 ? current : null;
        IsOffering = false;
        if (++beat == current?.Input.Count)
        {
            (current, beat) = (null, 0);
        }

        return started;
    }

    /// <summary>Starts again after a reset, with the frames that the core lost.</summary>
    public void Restart(PackedFrame[] lost)
    {
        // A frame that has begun is among the lost ones, unless all its output has come.
        if (current is not null && beat == 0)
        {
            resent.Push(current);
        }

        foreach (var frame in Enumerable.Reverse(lost))
        {
            resent.Push(frame);
        }

        (current, beat, IsOffering) = (null, 0, false);
    }
}
