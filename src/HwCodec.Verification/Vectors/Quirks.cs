using HwCodec.Cores;

namespace HwCodec.Verification.Vectors;

/// <summary>A use of <c>tkeep</c> that the symbols of a frame alone would not lead to.</summary>
internal enum Quirk
{
    None,

    /// <summary><c>tlast</c> comes on a beat of its own, which keeps nothing. That is a fault, except with byte lanes.</summary>
    EmptyLastBeat,

    /// <summary>A beat that keeps nothing comes somewhere before the last. It is only for byte lanes, which drop it.</summary>
    EmptyBeatWithin,

    /// <summary>The last beat leaves out a lane below one that it keeps.</summary>
    GapInLastBeat,

    /// <summary>The first of several beats leaves out its top lane.</summary>
    PartialFirstBeat,
}

/// <summary>Puts quirks into the beats of a frame.</summary>
internal static class Quirks
{
    public static Beats Apply(Quirk quirk, Beats beats, CoreView view, int symbols, Random junk)
    {
        var layout = view.Core.Input;
        return quirk switch
        {
            Quirk.EmptyLastBeat => WithEmptyBeat(beats, view.Input, beats.Count, junk),
            Quirk.EmptyBeatWithin => WithEmptyBeat(beats, view.Input, junk.Next(beats.Count), junk),
            Quirk.GapInLastBeat => LeftOut(beats.Count - 1, junk.Next(layout.KeptIn(beats.Count - 1, symbols) - 1)),
            Quirk.PartialFirstBeat => LeftOut(0, layout.KeepBits - 1),
            _ => beats,
        };

        Beats LeftOut(int beat, int lane)
        {
            beats[beat, view.Input.Find(PortNames.InKeep)!][lane / 64] &= ~(1UL << lane);
            return beats;
        }
    }

    private static Beats WithEmptyBeat(Beats beats, BeatFormat format, int place, Random junk)
    {
        var longer = new Beats(format, beats.Count + 1);
        for (var beat = 0; beat < beats.Count; beat++)
        {
            beats[beat].CopyTo(longer[beat < place ? beat : beat + 1]);
        }

        foreach (var port in format.Fields.Where(port => port.Name is not (PortNames.InKeep or PortNames.InLast)))
        {
            longer.PutJunk(place, port, 0, port.Width, junk);
        }

        return longer;
    }
}
