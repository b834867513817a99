using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>
/// Holds <c>tlast</c> against the count. A frame ends at whichever comes first; when that is the count, input is
/// dropped through the next <c>tlast</c>.
/// </summary>
/// <param name="Taken">A beat of a frame comes in.</param>
/// <param name="Ends">That beat is the frame's last from the input.</param>
/// <param name="Lanes">The lanes of that beat that hold symbols of the frame.</param>
/// <param name="IsWrong">That beat disagrees with the count, or is a malformed last one.</param>
internal sealed record Intake(Signal Taken, Signal Ends, Signal Lanes, Signal IsWrong)
{
    /// <summary><see cref="Lanes"/>, or none while no beat is taken.</summary>
    public Signal Given => Lanes.OnlyIf(Taken);

    /// <param name="circuit">The framer.</param>
    /// <param name="input">The beat on offer.</param>
    /// <param name="open">The framer has room for it.</param>
    /// <param name="atEnd">By the count, this is the last beat.</param>
    /// <param name="endLanes">The lanes that the count leaves for that beat.</param>
    /// <param name="mayEndEarly">A short frame is no error.</param>
    public static Intake Build(
        Circuit circuit, Flow<InputBeat> input, Signal open, Signal atEnd, Signal endLanes, bool mayEndEarly)
    {
        var (offered, keep, last) = (input.Valid & open, input.Data.Keep, input.Data.Last ?? atEnd);
        var dropping = Signal.Low;
        if (input.Data.Last is not null && atEnd != Signal.Low)
        {
            var register =
                circuit.Register("dropping", 1, reset: 0, "The count has ended a frame, and its tlast is still to come");
            dropping = register.When(offered, ~last & (register | atEnd));
        }

        var taken = circuit.Wire("taken", offered & ~dropping);
        var all = Numbers.FirstLanes(keep.Width, keep.Width);
        var lanes = circuit.Wire("offered_lanes", Signal.Mux(last, keep, all) & Signal.Mux(atEnd, endLanes, all));
        var isWrong = input.Data.Last is null ? Signal.Low
            : mayEndEarly ? (atEnd & (~last | (keep & ~endLanes).Any())) | (last & input.Data.IsMalformed)
            : (last ^ atEnd) | (atEnd & ~keep.Is(endLanes)) | (last & input.Data.Broken);
        return new(taken, circuit.Wire("ends", taken & (last | atEnd)), lanes, circuit.Wire("is_wrong", isWrong));
    }

    /// <summary>The parity count that a first beat asks for; the largest, if the request is out of range.</summary>
    public static Signal ParityWithin(Signal asked, int largest) =>
        Signal.Mux(asked.Any() & asked.IsBelow(largest + 1), asked, Numbers.Of(largest));
}
