using System.Runtime.CompilerServices;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification.Driving;

namespace HwCodec.Verification.Batching;

/// <summary>
/// Runs rounds through a core, back to back. Given the same stalls, each lane sees what <see cref="StreamDriver"/>
/// would do with that lane's frames, cycle for cycle.
/// </summary>
/// <typeparam name="T">What the caller keeps with each round.</typeparam>
internal sealed class BatchDriver<T> where T : class
{
    private readonly BatchSimulator simulator;
    private readonly BatchPins pins;
    private readonly Func<T?> next;
    private readonly Func<T, Round> roundOf;
    private readonly StallPattern? stalls;
    private readonly Queue<T> inFlight = [];
    private readonly int inValid, inReady, outValid, outReady, framingError, patience;

    private T? sending;
    private int beatIn, beatOut, cyclesWaited;
    private bool isOffering, offersLast, showsValid, showsReady, isBeatWaiting;

    /// <param name="core">The compiled core.</param>
    /// <param name="next">Gives the next round when the core is about to need it, and null from then on if there is none.</param>
    /// <param name="roundOf">The round within what <paramref name="next"/> gives.</param>
    /// <param name="stalls">Null for none.</param>
    public BatchDriver(BatchCore core, Func<T?> next, Func<T, Round> roundOf, StallPattern? stalls = null)
    {
        (simulator, this.next, this.roundOf, this.stalls) = (core.Design.CreateSimulator(), next, roundOf, stalls);
        pins = new(core, simulator);
        (inValid, inReady) = (pins.Find(PortNames.InValid), pins.Find(PortNames.InReady));
        (outValid, outReady) = (pins.Find(PortNames.OutValid), pins.Find(PortNames.OutReady));
        (framingError, patience) = (pins.Find(PortNames.FramingError), StreamDriver.PatienceFor(core.View));
        if (core.View.IsStreaming)
        {
            simulator.Reset();
        }
    }

    public long LaneCycles => simulator.Cycle * simulator.Lanes;

    /// <summary>The round that is due to come out next.</summary>
    public T? Oldest => inFlight.TryPeek(out var oldest) ? oldest : sending;

    private bool IsExhausted => (sending ??= next()) is null;

    /// <returns>The next round to leave the core, with its result; null when all have.</returns>
    /// <exception cref="LaneFaultException">The core broke the protocol.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T? RunToNextRound()
    {
        T? done = null;
        while (done is null && (inFlight.Count > 0 || !IsExhausted))
        {
            done = inValid == BatchPins.Absent ? Apply() : Step();
            simulator.Tick();
        }

        return done;
    }

    private T? Apply()
    {
        var done = sending;
        if (done is not null)
        {
            pins.Write(roundOf(done), 0);
            pins.Read(roundOf(done), 0);
        }

        sending = null;
        return done;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T? Step()
    {
        stalls?.Advance(isBeatWaiting);
        if (!isOffering && stalls?.SourceOffers != false && (sending ??= next()) is { } round)
        {
            (isOffering, offersLast) = (true, pins.Write(roundOf(round), beatIn));
        }

        Show(inValid, ref showsValid, isOffering);
        Show(outReady, ref showsReady, stalls?.SinkTakes != false);
        if (framingError != BatchPins.Absent && pins.IsHigh(framingError, PortNames.FramingError))
        {
            throw new LaneFaultException(0, $"a pulse on {PortNames.FramingError}, but no frame was bad");
        }

        var done = WatchOutput();
        WatchInput();
        return done;
    }

    private void Show(int port, ref bool shown, bool level)
    {
        if (shown != level)
        {
            shown = level;
            simulator.Write(port, level ? 1UL : 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T? WatchOutput()
    {
        if (!pins.IsHigh(outValid, PortNames.OutValid))
        {
            return isBeatWaiting ? throw new LaneFaultException(0, $"{PortNames.OutValid} fell before its beat was taken") : null;
        }

        if (!inFlight.TryPeek(out var oldest))
        {
            throw new LaneFaultException(0, "a beat comes out, but no frame is in the core");
        }

        if (isBeatWaiting)
        {
            pins.RequireSteady();
        }
        else if (!showsReady)
        {
            pins.Remember();
        }

        isBeatWaiting = !showsReady;
        if (isBeatWaiting)
        {
            return null;
        }

        var isLast = pins.Read(roundOf(oldest), beatOut);
        (beatOut, cyclesWaited) = (isLast ? 0 : beatOut + 1, 0);
        return isLast ? inFlight.Dequeue() : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WatchInput()
    {
        var isCoreAtWork = !isBeatWaiting && (isOffering || IsExhausted);
        if (isOffering && sending is not null && pins.IsHigh(inReady, PortNames.InReady))
        {
            if (beatIn == 0)
            {
                inFlight.Enqueue(sending);
            }

            (sending, beatIn, isOffering) = offersLast ? (null, 0, false) : (sending, beatIn + 1, false);
            cyclesWaited = inFlight.Count <= 1 ? 0 : cyclesWaited;
        }

        if (isCoreAtWork && ++cyclesWaited > patience)
        {
            throw new LaneFaultException(0, $"timeout: no beat came out for {patience} cycles");
        }
    }
}
