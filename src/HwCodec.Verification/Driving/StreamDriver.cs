using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>Clocks a streaming core between a source and a sink that stall, resets it, and holds it to the protocol.</summary>
internal sealed class StreamDriver
{
    /// <summary>Cycles that counters may take to show a frame or a clear.</summary>
    internal const int SettleCycles = 8;

    private const int Absent = -1;

    private readonly CoreView view;
    private readonly ISimulator simulator;
    private readonly StreamSource source;
    private readonly Scoreboard scoreboard;
    private readonly StallPattern stalls;
    private readonly Random resets;
    private readonly int resetPercent;
    private readonly int inReady, outValid, outReady, framingError, reset;
    private readonly long patience;

    private bool isReady;
    private bool isBeatWaiting;
    private bool followsReset;
    private long cyclesWaited;
    private long resetCycle = -1;
    private long misframedEntered;
    private long pulses;

    public StreamDriver(CoreView view, ISimulator simulator, IEnumerator<PackedFrame> frames, CheckSettings settings)
    {
        (this.view, this.simulator, resetPercent) = (view, simulator, settings.ResetPercent);
        (source, scoreboard) = (new(view, simulator, frames), new(view, simulator));
        stalls = new(view, settings.StallPercent, Seeds.For(settings.Seed, Seeds.Stalls));
        resets = Seeds.For(settings.Seed, Seeds.Resets);
        (inReady, outValid, outReady) = (Find(PortNames.InReady), Find(PortNames.OutValid), Find(PortNames.OutReady));
        (framingError, reset) = (Find(PortNames.FramingError), Find(view.Module.ResetName));
        patience = PatienceFor(view);

        source.Drive(wantsToOffer: false);
        Reset();

        int Find(string port) => view.Has(port) ? simulator.Find(port) : Absent;
    }

    /// <summary>How many cycles a core may go without progress that nothing outside holds up.</summary>
    public static int PatienceFor(CoreView view) => (4 * view.TransitCycles) + 100;

    /// <returns>The next frame to leave the core; null when all have.</returns>
    public Delivery? RunToNextFrame()
    {
        if (resetCycle < simulator.Cycle && resets.Next(100) < resetPercent)
        {
            resetCycle = simulator.Cycle + resets.Next(view.TransitCycles + 1);
        }

        while (scoreboard.FramesInFlight > 0 || !source.IsExhausted)
        {
            stalls.Advance(isBeatWaiting);
            source.Drive(stalls.SourceOffers);
            if (simulator.Cycle == resetCycle)
            {
                Reset();
            }
            else if (Step(stalls.SinkTakes) is { } delivery)
            {
                return delivery;
            }
        }

        return null;
    }

    /// <summary>Checks that nothing more comes out, and that the totals are right.</summary>
    public void Finish()
    {
        source.Drive(wantsToOffer: false);
        Idle(view.Core.Latency + SettleCycles);
        RequirePulses(misframedEntered);
        if (view.Counters.Fields is [])
        {
            return;
        }

        RequireCounters(scoreboard.Totals, "at the end");
        var clear = simulator.Find(PortNames.ClearCounters);
        simulator.Write(clear, [1]);
        Idle(1);
        simulator.Write(clear, [0]);
        Idle(SettleCycles);
        RequireCounters(default, $"after {PortNames.ClearCounters}");
    }

    private void Reset()
    {
        var active = view.Module.Reset == ResetKind.High ? 1UL : 0;
        simulator.Write(reset, [active]);
        if (view.Module.Reset == ResetKind.AsyncLow)
        {
            RequireQuiet("in reset");
        }

        Tick();
        simulator.Write(reset, [active ^ 1]);
        source.Restart(scoreboard.Reset());
        (followsReset, isBeatWaiting, cyclesWaited, misframedEntered, pulses) = (true, false, 0, 0, 0);
    }

    private Delivery? Step(bool ready)
    {
        if (ready != isReady)
        {
            isReady = ready;
            simulator.Write(outReady, [ready ? 1UL : 0]);
        }

        if (followsReset)
        {
            followsReset = false;
            RequireQuiet("in the cycle after reset");
        }

        CountPulse();
        var delivery = WatchOutput();
        WatchInput();
        Tick();
        return delivery;
    }

    private void Tick()
    {
        try
        {
            simulator.Tick();
        }
        catch (SimulationException fault)
        {
            throw scoreboard.Failure(fault.Message);
        }
    }

    private void CountPulse()
    {
        if (IsHigh(framingError, PortNames.FramingError) && ++pulses > misframedEntered)
        {
            throw scoreboard.Failure($"pulse {pulses} on {PortNames.FramingError}, after {misframedEntered} bad frames");
        }
    }

    private Delivery? WatchOutput()
    {
        if (!IsHigh(outValid, PortNames.OutValid))
        {
            return isBeatWaiting ? throw scoreboard.Failure($"{PortNames.OutValid} fell before its beat was taken") : null;
        }

        scoreboard.Sample(isBeatWaiting);
        isBeatWaiting = !isReady;
        if (isBeatWaiting)
        {
            return null;
        }

        cyclesWaited = 0;
        RequirePulses(scoreboard.Totals.FramingErrors);
        return scoreboard.Take();
    }

    private void WatchInput()
    {
        var isCoreAtWork = !isBeatWaiting && (source.IsOffering || source.IsExhausted);
        if (IsHigh(inReady, PortNames.InReady) && source.IsOffering)
        {
            if (source.Accept() is { } frame)
            {
                scoreboard.Enter(frame);
                misframedEntered += frame.Frame.Expected.IsMisframed ? 1 : 0;
            }

            // Beats of later frames are no progress: a core that only swallows input must time out too.
            cyclesWaited = scoreboard.FramesInFlight <= 1 ? 0 : cyclesWaited;
        }

        if (isCoreAtWork && ++cyclesWaited > patience)
        {
            throw scoreboard.Failure($"timeout: no beat came out for {patience} cycles");
        }
    }

    private void Idle(int cycles)
    {
        for (var cycle = 0; cycle < cycles; cycle++)
        {
            Step(ready: true);
        }
    }

    private void RequireQuiet(string when)
    {
        (int, string)[] ports =
            [(outValid, PortNames.OutValid), (inReady, PortNames.InReady), (framingError, PortNames.FramingError)];
        foreach (var (port, name) in ports)
        {
            if (IsHigh(port, name))
            {
                throw scoreboard.Failure($"{name} is high {when}");
            }
        }
    }

    private void RequirePulses(long badFrames)
    {
        if (pulses < badFrames)
        {
            throw scoreboard.Failure($"{badFrames} bad frames gave {pulses} pulses on {PortNames.FramingError}");
        }
    }

    private void RequireCounters(Totals totals, string when)
    {
        var (pins, actual) = (new Pins(simulator, view.Counters), new ulong[view.Counters.Words]);
        var fault = pins.Read(actual) is { } unknown
            ? $"{unknown.Name} is X"
            : pins.Difference(actual, totals.On(view.Counters)[0]);
        if (fault is not null)
        {
            throw scoreboard.Failure($"{when}, {fault}");
        }
    }

    private bool IsHigh(int port, string name) =>
        port != Absent
            && (simulator.ReadUnknown(port)[0] == 0 ? simulator.Read(port)[0] != 0 : throw scoreboard.Failure($"{name} is X"));
}
