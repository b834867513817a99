using System.Numerics;
using System.Runtime.CompilerServices;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Batching;

/// <summary>A lane of a batch broke the rules of its ports.</summary>
internal sealed class LaneFaultException : CheckFailedException
{
    public LaneFaultException(int lane, string message) : base(message)
    {
        Lane = lane;
        IsOwnFault = true;
    }

    public int Lane { get; }
}

/// <summary>Moves the beats of a round to and from the ports of a batch, with no transposition.</summary>
internal sealed class BatchPins
{
    public const int Absent = -1;

    private readonly CoreView view;
    private readonly BatchSimulator simulator;
    private readonly BeatLayout input, output;
    private readonly int groups;
    private readonly int inData, inErased, inKeep, inLast, inParity;
    private readonly int outData, outKeep, outLast, outStatus, outFailed, outCorrected, outSyndrome;
    private readonly (string Name, int Port, ulong[] Planes)[] offered;
    private readonly ulong[] keep;

    public BatchPins(BatchCore core, BatchSimulator simulator)
    {
        (view, this.simulator, groups) = (core.View, simulator, core.Lanes / SymbolPlanes.GroupLanes);
        (input, output) = (view.Core.Input, view.Core.Output);
        (inData, inErased) = (Find(core.Data), Find(core.Erased));
        (inKeep, inLast, inParity) = (Find(PortNames.InKeep), Find(PortNames.InLast), Find(PortNames.InParity));
        outData = Find(view.Output.Find(PortNames.OutData, WordPortNames.Codeword, WordPortNames.Message)?.Name);
        (outKeep, outLast, outStatus) = (Find(PortNames.OutKeep), Find(PortNames.OutLast), Find(PortNames.OutStatus));
        (outFailed, outCorrected) = (Find(WordPortNames.Failed), Find(WordPortNames.Corrected));
        outSyndrome = Find(WordPortNames.Syndrome);
        offered = [.. view.Output.Fields.Select(field => (field.Name, Find(field.Name), new ulong[field.Width * groups]))];
        keep = new ulong[Words.For(input.KeepBits)];
    }

    public int Find(string? port) => port is not null && view.Has(port) ? simulator.Find(port) : Absent;

    /// <summary>Reads a one-bit port that must not depend on the data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsHigh(int port, string name)
    {
        if (simulator.Batch.IsUniform(port))
        {
            return simulator.ReadUniform(port) != 0;
        }

        var planes = simulator.Planes(port);
        var isHigh = (planes[0] & 1) != 0;
        Require(planes, isHigh, name, "differs between lanes: timing depends on the data");
        return isHigh;
    }

    /// <summary>Puts a beat on the input ports. Dead lanes keep what they held before, as junk.</summary>
    /// <returns>Whether it is the last.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Write(Round round, int beat)
    {
        var (first, count) = input.SymbolsIn(beat, round.InputLength);
        var isLast = beat == input.BeatsFor(round.InputLength) - 1;
        var data = simulator.InputPlanes(inData);
        var symbols = round.Input.Slice(first, count);
        for (int bit = 0, bits = count * input.SymbolBits, run = IsInOrder(input) ? bits : 1; bit < bits; bit += run)
        {
            if (input.PlaceOf(first + (bit / input.SymbolBits), bit % input.SymbolBits) is var place && place.Beat == beat)
            {
                symbols.Slice(bit * groups, run * groups).CopyTo(data[(place.Offset * groups)..]);
            }
        }

        round.Erased?.Slice(first, count).CopyTo(simulator.InputPlanes(inErased));
        if (beat == 0 || isLast)
        {
            WriteFraming(round, input.KeptIn(beat, round.InputLength), isLast);
        }

        return isLast;
    }

    /// <summary>Takes a beat from the output ports.</summary>
    /// <returns>Whether it is the last.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Read(Round round, int beat)
    {
        var (first, count) = output.SymbolsIn(beat, round.OutputLength);
        var isLast = beat == output.BeatsFor(round.OutputLength) - 1;
        var data = simulator.Planes(outData);
        var symbols = round.Result.Data.Slice(first, count);
        for (int bit = 0, bits = count * output.SymbolBits, run = IsInOrder(output) ? bits : 1; bit < bits; bit += run)
        {
            if (output.PlaceOf(first + (bit / output.SymbolBits), bit % output.SymbolBits) is var place && place.Beat == beat)
            {
                data.Slice(place.Offset * groups, run * groups).CopyTo(symbols[(bit * groups)..]);
            }
        }

        RequireFraming(output.KeptIn(beat, round.OutputLength), isLast);
        if (isLast)
        {
            ReadStatus(round.Result);
        }

        return isLast;
    }

    /// <summary>Notes the beat on offer, for <see cref="RequireSteady"/>.</summary>
    public void Remember()
    {
        foreach (var (_, port, planes) in offered)
        {
            simulator.Planes(port).CopyTo(planes);
        }
    }

    public void RequireSteady()
    {
        foreach (var (name, port, before) in offered)
        {
            var now = simulator.Planes(port);
            if (now.CommonPrefixLength(before) is var at && at < now.Length)
            {
                throw Fault(at, now[at] ^ before[at], $"a beat changed before it was taken: {name}");
            }
        }
    }

    /// <summary>Whether a beat holds whole symbols side by side, the first lowest, so that they can be copied at once.</summary>
    private static bool IsInOrder(BeatLayout layout) =>
        layout.BitOrder == BitOrder.Lsb && layout.SlotBits == layout.SymbolBits && layout.Width % layout.SymbolBits == 0;

    private void WriteFraming(Round round, int count, bool isLast)
    {
        if (inLast != Absent)
        {
            simulator.Write(inLast, isLast ? 1UL : 0);
        }

        if (inParity != Absent)
        {
            simulator.Write(inParity, (ulong)round.ParityCount);
        }

        if (inKeep != Absent)
        {
            for (var word = 0; word < keep.Length; word++)
            {
                keep[word] = SymbolPlanes.LaneMask(0, count - (64 * word));
            }

            simulator.Write(inKeep, keep);
        }
    }

    private void RequireFraming(int count, bool isLast)
    {
        if (outLast != Absent && IsHigh(outLast, PortNames.OutLast) != isLast)
        {
            throw new LaneFaultException(0, $"{PortNames.OutLast} is {(isLast ? "low on" : "high before")} the last beat");
        }

        if (outKeep != Absent)
        {
            var planes = simulator.Planes(outKeep);
            Require(planes[..(count * groups)], true, PortNames.OutKeep, "drops a symbol of the frame");
            Require(planes[(count * groups)..], false, PortNames.OutKeep, "keeps a symbol past the end of the frame");
        }
    }

    private void ReadStatus(RoundResult result)
    {
        Copy(outStatus, 0, result.Failed);
        Copy(outStatus, 1, result.Corrected);
        Copy(outFailed, 0, result.Failed);
        Copy(outCorrected, 0, result.Corrected);
        Copy(outSyndrome, 0, result.Syndrome);
    }

    private void Copy(int port, int firstBit, SymbolPlanes into)
    {
        if (port != Absent)
        {
            var planes = simulator.Planes(port)[(firstBit * groups)..];
            planes[..Math.Min(planes.Length, into.Words.Length)].CopyTo(into.Words);
        }
    }

    private void Require(ReadOnlySpan<ulong> planes, bool level, string name, string otherwise)
    {
        var all = level ? ulong.MaxValue : 0;
        if (planes.IndexOfAnyExcept(all) is >= 0 and var at)
        {
            throw Fault(at, planes[at] ^ all, $"{name} {otherwise}");
        }
    }

    private LaneFaultException Fault(int word, ulong lanes, string message) =>
        new((word % groups * SymbolPlanes.GroupLanes) + BitOperations.TrailingZeroCount(lanes), message);
}
