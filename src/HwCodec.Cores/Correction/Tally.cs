using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Correction;

/// <summary>
/// Judges a frame. It is good only if the locator has as many roots within the word as its degree says: that one test
/// rules out repeated roots, roots in the shortened part and roots outside the field.
/// </summary>
internal static class Tally
{
    /// <summary>Cycles from a frame's last beat to its verdict.</summary>
    public static int Latency(Schedule schedule, bool countsErrors) => 2 + (schedule.Lanes > 1 ? 1 : 0) + (countsErrors ? 1 : 0);

    /// <param name="parent">The decoder's pipeline.</param>
    /// <param name="schedule">The decoder's sizes.</param>
    /// <param name="forecast">What the solver expects, any time before the first beat.</param>
    /// <param name="scan">The beats.</param>
    /// <param name="roots">A bit a lane, in step with the beats.</param>
    /// <param name="errors">Their values, where a root need not be a change or a change a root; else null.</param>
    /// <returns>A verdict that is 0 while it is not valid.</returns>
    public static Flow<Verdict> Build(
        Circuit parent, Schedule schedule, Flow<Forecast> forecast, Flow<Place> scan, Signal roots, Signal? errors)
    {
        var circuit = parent.Submodule(
            "tally", "Counts the roots and the corrections. A frame fails unless the roots match the locator's degree.");
        (forecast, scan) = (circuit.Input("forecast", forecast), circuit.Input("beat", scan));
        var (degreeBits, countBits) = (forecast.Data.Degree.Width, Math.Max(schedule.CountBits, 1));

        var found = circuit.Wire("roots_in_word", circuit.Input("roots", roots) & scan.Data.InWord);
        var beat = scan.With(new Hits(scan.Data.Last, found, found));
        if (errors is not null)
        {
            var nonzero = circuit.Input("errors", errors).Split(errors.Width / schedule.Lanes).Select(error => error.Any());
            beat = beat.With(beat.Data with { Changes = Signal.Pack(nonzero) & scan.Data.InWord }).Delayed(circuit, "marked");
        }

        beat = beat.With(beat.Data with
        {
            Roots = beat.Data.Roots.CountOnes(Math.Min(degreeBits, Signal.BitsFor(schedule.Lanes))),
            Changes = beat.Data.Changes.CountOnes(Math.Min(countBits, Signal.BitsFor(schedule.Lanes))),
        });
        beat = schedule.Lanes > 1 ? beat.Delayed(circuit, "counted") : beat;

        var doomed = forecast.Data with { IsHopeless = forecast.Data.IsHopeless | forecast.Data.Frame.Broken };
        var (first, expected, _) = forecast.With(doomed).Until(circuit, "forecast", beat.Cycle, schedule.Period);
        var hopeless = circuit.Hold("hopeless", first, expected.IsHopeless);
        var missing = circuit.Register("missing", degreeBits, note: "Roots still to be found");
        var corrected = circuit.Register("corrected", countBits);
        missing.Next(Signal.Mux(first, expected.Degree, missing) - beat.Data.Roots.ZeroExtend(degreeBits));
        corrected.Next(corrected.OnlyIf(~first) + beat.Data.Changes.ZeroExtend(countBits));

        var ended = circuit.Delay("ended", beat.Valid & beat.Data.Last, reset: 0);
        var failed = circuit.Wire("failed", hopeless | missing.Any());
        var status = schedule.CountBits == 0 ? failed & ended : Signal.Pack(failed & ended, corrected.OnlyIf(ended & ~failed));
        return circuit.Output("", new Flow<Verdict>(ended, new(status), beat.Cycle + schedule.Beats).Delayed(circuit, ""));
    }

    private sealed record Hits(Signal Last, Signal Roots, Signal Changes) : IBundle<Hits>
    {
        public Hits Select(SignalMap map) => new(map("last", Last), map("roots", Roots), map("changes", Changes));
    }
}
