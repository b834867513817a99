using HwCodec.Codes.Convolutional;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>
/// The decisions of the latest steps, in two banks, for a traceback that goes back a pair of steps a cycle. The states of
/// the two steps differ in one digit only, so the digits that they share choose from both rows alike.
/// </summary>
/// <remarks>
/// With 64 states or more, the newest shared bit is known before a pair is read, and half of each row is enough. The two
/// halves that belong together then go to different banks, and the memory is no wider than one row.
/// </remarks>
internal sealed class SurvivorMemory
{
    /// <summary>Cycles from a read to its decisions.</summary>
    public const int Latency = 2;

    private readonly Circuit circuit;
    private readonly int memory;
    private readonly int digitBits;
    private readonly bool isFolded;
    private readonly Ram[] banks;

    public SurvivorMemory(Circuit parent, Trellis trellis, int pairs)
    {
        circuit = parent.Submodule(
            "survivor_memory", "Keeps each step's decisions, and picks those of one path, two steps a cycle.");
        (memory, digitBits) = (trellis.Memory, trellis.DigitBits);
        isFolded = digitBits == 1 && memory >= 2 * (Latency + 1);
        var fold = isFolded ? 2 : 1;
        banks = [.. Enumerable.Range(0, 2)
            .Select(bank => circuit.Ram($"bank_{bank}", trellis.States * digitBits / fold, pairs * fold))];
    }

    /// <param name="decisions">A digit for each state.</param>
    /// <param name="isLater">Their step is the later one of its pair.</param>
    /// <param name="write">A cycle after those two: they are to be kept.</param>
    /// <param name="slot">Then too: the pair, and below it <paramref name="isLater"/>.</param>
    public void Write(Signal decisions, Signal isLater, Signal write, Signal slot)
    {
        (decisions, write, slot) =
            (circuit.Input("decisions", decisions), circuit.Input("write", write), circuit.Input("write_slot", slot));
        if (isFolded)
        {
            isLater = circuit.Input("is_later", isLater);
            var (earlier, later) =
                (decisions.Split(banks[0].Width), circuit.Wire("rotated", Rotated(decisions)).Split(banks[0].Width));
            for (var bank = 0; bank < 2; bank++)
            {
                banks[bank].Write(
                    write, slot, circuit.Delay($"half_{bank}", Signal.Mux(isLater, later[1 - bank], earlier[bank])));
            }
        }
        else
        {
            var (row, pair) = (circuit.Delay("row", decisions), slot.Slice(1, slot.Width - 1));
            banks[0].Write(write & ~slot[0], pair, row);
            banks[1].Write(write & slot[0], pair, circuit.Wire("rotated", Rotated(row)));
        }
    }

    /// <summary>
    /// The two digits that the path drops in a pair, the earlier lowest, <see cref="Latency"/> cycles after its read.
    /// </summary>
    /// <param name="read">A pair is read.</param>
    /// <param name="pair">Its address.</param>
    /// <param name="lacksLater">A cycle after the read: the pair has no later step, which counts as dropping a zero.</param>
    /// <param name="state">
    /// The path's state after the pair whose digits are due. Its older digits steer the pairs under way.
    /// </param>
    public Signal Read(Signal read, Signal pair, Signal lacksLater, Signal state)
    {
        (read, pair, state) = (circuit.Input("read", read), circuit.Input("read_pair", pair), circuit.Input("state", state));
        for (var bank = 0; bank < 2; bank++)
        {
            banks[bank].Read(read, isFolded ? Signal.Pack(bank == 0 ? state[memory - 6] : ~state[memory - 6], pair) : pair);
        }

        var known = Math.Max(0, memory - 3) * digitBits;
        var rows = banks.Select(bank => Narrowed(bank.Name, bank, state, isFolded ? known - 1 : known)).ToArray();
        var isSwapped = isFolded ? state[known - 1] : Signal.Low;
        var earlier = circuit.Delay("earlier_row", Signal.Mux(isSwapped, rows[1], rows[0]));
        var later = circuit.Delay(
            "later_row", Signal.Mux(isSwapped, rows[0], rows[1]).OnlyIf(~circuit.Input("lacks_later", lacksLater)));

        var shared = Math.Min(2, memory - 1) * digitBits;
        var newest = state.Slice(state.Width - digitBits, digitBits);
        var laterDigit = Narrowed("later_digit", Narrowed("later", later, state, shared), newest, digitBits);
        var earlierDigit = Narrowed("earlier_digit", Narrowed("earlier", earlier, state, shared), laterDigit, digitBits);
        return circuit.Output("dropped", Signal.Pack(earlierDigit, laterDigit));
    }

    /// <summary>A row in the order of the step before: each state's newest digit moves to the bottom of its index.</summary>
    private Signal Rotated(Signal row)
    {
        var (digits, radix) = (row.Split(digitBits), 1 << digitBits);
        return Signal.Pack(digits.Select((_, index) => digits[(index % radix * (digits.Length / radix)) + (index / radix)]));
    }

    /// <summary>The part of a row that the lowest bits of a signal number.</summary>
    private Signal Narrowed(string name, Signal row, Signal index, int bits)
    {
        for (var bit = bits - 1; bit >= 0; bit--)
        {
            var halves = row.Split(row.Width / 2);
            row = circuit.Wire($"{name}_of_{row.Width / 2}", Signal.Mux(index[bit], halves[1], halves[0]));
        }

        return row;
    }
}
