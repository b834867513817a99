using System.Numerics;
using HwCodec.Rtl;

namespace HwCodec.Cores.Blocks;

/// <summary>Delays in block RAM.</summary>
internal static class DelayLine
{
    private const int SmallestBlockBits = 4096;

    /// <summary>
    /// A queue with no flags, for a reader that knows from the schedule when a word is there. A word shows in the
    /// cycle after its <paramref name="read"/>. Fewer than <paramref name="depth"/> words may wait at a time.
    /// </summary>
    public static Signal Queue(Circuit parent, string name, int depth, Signal write, Signal word, Signal read)
    {
        var circuit = parent.Submodule(name, "Keeps the beats of a frame in block RAM until the decoder is ready for them.");
        (write, word, read) = (circuit.Input("write", write), circuit.Input("write_data", word), circuit.Input("read", read));

        // Addresses wrap for free at a power of two, which is worth less than a block of RAM.
        var rounded = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(depth, 2));
        var memory =
            circuit.Ram("stored", word.Width, (long)(rounded - depth) * word.Width < SmallestBlockBits ? rounded : depth);
        memory.Write(write, new Counter(circuit, "write_address", memory.Depth, write).Value, word);
        memory.Read(read, new Counter(circuit, "read_address", memory.Depth, read).Value);
        return circuit.Output("read_data", memory, "The oldest word, in the cycle after a read");
    }

    /// <summary>A value so many enabled cycles later, at least two. It is unknown until then.</summary>
    public static Signal Fixed(Circuit circuit, string name, Signal value, int cycles, string? note = null)
    {
        var memory = circuit.Ram(name, value.Width, (int)BitOperations.RoundUpToPowerOf2((uint)cycles), note);
        var address = new Counter(circuit, $"{name}_address", memory.Depth, Signal.High).Value;
        memory.Write(Signal.High, address + (cycles - 1), value);
        memory.Read(Signal.High, address);
        return memory;
    }
}
