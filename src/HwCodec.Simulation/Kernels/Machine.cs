using System.Runtime.InteropServices;
using HwCodec.Rtl;
using HwCodec.Simulation.Lowering;

namespace HwCodec.Simulation.Kernels;

/// <summary>The state of one running copy of a kernel. It starts as zeros.</summary>
internal sealed unsafe class Machine
{
    private const int WordsPerCacheLine = 8;

    private readonly Kernel kernel;
    private readonly ulong[] memory;
    private readonly Extent[] ports;
    private readonly LaneRam[] laneRams;
    private readonly int firstWord;
    private readonly int firstPlane;
    private readonly int planeWords;
    private readonly ulong* words;
    private readonly ulong* planes;
    private readonly int resetPort;
    private readonly ulong resetLevel;
    private bool isSettled;

    public Machine(Kernel kernel)
    {
        var layout = kernel.Source.Layout;
        (this.kernel, planeWords, laneRams) = (kernel, kernel.Source.Lanes / 64, [.. kernel.Source.LaneRams]);

        // Padding aligns the planes, and keeps the machines of two threads off one cache line.
        var size = checked((layout.PlaneCount * planeWords) + layout.WordCount + (2 * WordsPerCacheLine));
        memory = GC.AllocateArray<ulong>(size, pinned: true);
        var start = (ulong*)Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0);
        firstPlane = WordsPerCacheLine - (int)((nuint)start / sizeof(ulong) % WordsPerCacheLine);
        firstWord = firstPlane + (layout.PlaneCount * planeWords);
        words = start + firstWord;
        planes = start + firstPlane;
        memory.AsSpan(firstPlane + planeWords, planeWords).Fill(ulong.MaxValue);
        ports = [.. kernel.Source.Ports.Select(ExtentOf)];
        (resetPort, resetLevel) = (kernel.Ports.Reset, kernel.Design.Reset == ResetKind.High ? 1UL : 0);
        Run(kernel.Start);
    }

    public long Cycle { get; private set; }

    private bool InReset => resetPort >= 0 && memory[ports[resetPort].Start] == resetLevel;

    /// <summary>The words or planes of an input, to be changed before the next read or tick.</summary>
    public Span<ulong> Input(int port)
    {
        isSettled = false;
        return memory.AsSpan(ports[port].Start, ports[port].Length);
    }

    /// <summary>Lets an asynchronous reset act.</summary>
    public void AfterWrite(int port)
    {
        if (port == resetPort && kernel.Design.Reset == ResetKind.AsyncLow && InReset)
        {
            Run(kernel.Reset);
        }
    }

    public ReadOnlySpan<ulong> Read(int port)
    {
        if (!isSettled)
        {
            Run(kernel.Settle);
            isSettled = true;
        }

        return memory.AsSpan(ports[port].Start, ports[port].Length);
    }

    public void Tick()
    {
        Run(kernel.Tick);
        foreach (var ram in laneRams)
        {
            LaneRams.Clock(ram, memory.AsSpan(firstPlane), planeWords);
        }

        if (InReset)
        {
            Run(kernel.Reset);
        }

        isSettled = false;
        Cycle++;
    }

    private Extent ExtentOf(Location location) => location.IsUniform
        ? new(firstWord + location.Offset, Words.For(location.Width))
        : new(firstPlane + (location.Offset * planeWords), location.Width * planeWords);

    private void Run(nint routine)
    {
        ((delegate*<ulong*, ulong*, void>)routine)(words, planes);
        GC.KeepAlive(this);
    }

    private readonly record struct Extent(int Start, int Length);
}
