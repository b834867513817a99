using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;
using HwCodec.Verification.Synthesis;
using static HwCodec.Verification.Exploring.Estimating.GateGraph;

namespace HwCodec.Verification.Exploring.Estimating;

/// <summary>What Yosys will make of a design on iCE40, from a quick mapping of its netlist.</summary>
internal sealed class AreaEstimate
{
    // Yosys prefers a block RAM to more than so many bits of logic. A bit of a table counts as a fraction of one.
    private const int BitsWorthARam = 64;
    private const int TableBitsInABit = 16;
    private const int RamBits = 4096;

    private readonly BitLogic logic;
    private readonly Dictionary<int, Cell> cells = [];

    private AreaEstimate(Module top)
    {
        logic = new(top);
        foreach (var net in top.Hierarchy.SelectMany(module => module.Nets))
        {
            foreach (var (bit, cell) in logic[net].Zip(CellsOf(net)))
            {
                cells[GateOf(bit)] = cell;
            }
        }

        foreach (var (gate, inputs) in logic.CarryInputs)
        {
            cells[gate] = new(inputs, new(0, 0, 0));
        }
    }

    private GateGraph Gates => logic.Gates;

    public static Area Of(Module top) => new AreaEstimate(top).Behind(top.Nets.OfType<OutputPort>());

    private static int BlockRams(int width, int depth) => Enumerable.Range(1, 4).Select(log => 1 << log)
        .Min(bits => (width + bits - 1) / bits * (((depth * bits) + RamBits - 1) / RamBits));

    private static Signal Origin(Signal signal) => signal is Net { Driver: { } driver } ? Origin(driver) : signal;

    /// <summary>The area of all that the outputs depend on.</summary>
    private Area Behind(IEnumerable<Net> outputs)
    {
        List<int> roots = [.. outputs.SelectMany(port => logic[port]).Select(GateOf)];
        var (live, seen, pending) = (new HashSet<Cell>(), new bool[Gates.Inputs.Count], new Stack<int>(roots));
        while (pending.TryPop(out var gate))
        {
            if (!seen[gate])
            {
                seen[gate] = true;
                var reads = cells.TryGetValue(gate, out var cell) && live.Add(cell) ? Array.ConvertAll(cell.Reads, GateOf) : [];
                roots.AddRange(reads);
                Array.ForEach([.. reads, .. Gates.Inputs[gate]], pending.Push);
            }
        }

        return live.Aggregate(new Area(LutCover.Count(Gates.Inputs, roots), 0, 0), (sum, cell) => sum + cell.Area);
    }

    /// <summary>What holds each bit of a net; nothing for a wire.</summary>
    private IEnumerable<Cell> CellsOf(Net net) => net switch
    {
        Register { Updates: [{ Value: var value }], ResetValue: null } when Origin(value) is Lookup table
            && BlockRams(table.Width, table.Table.Length) is var rams
            && (long)table.Width * table.Table.Length > rams * BitsWorthARam * TableBitsInABit =>
            Enumerable.Repeat(new Cell(logic[table.Address], new(0, 0, rams)), net.Width),
        Register register => Enumerable.Range(0, net.Width).Select(bit => FlipFlop(register, bit)),
        Ram ram => Enumerable.Repeat(new Cell([.. ram.Reads.SelectMany(signal => logic[signal])], AreaOf(ram)), net.Width),
        _ => [],
    };

    private static Area AreaOf(Ram ram) =>
        BlockRams(ram.Width, ram.Depth) is var rams && ram.Width * ram.Depth > rams * BitsWorthARam
            ? new(0, 0, rams)
            : new((ram.Width * ram.Depth * 3 / 4) + ram.Depth, ram.Width * (ram.Depth + 1), 0);

    /// <summary>Its enable takes over the last condition, and its reset the first updates to one constant.</summary>
    private Cell FlipFlop(Register register, int bit)
    {
        (int Condition, int Value)[] updates = [.. register.Updates.Select(update =>
            (update.Condition is null ? One : logic[update.Condition][0], logic[update.Value][bit]))];
        var enable = Gates.And(
            register.Enable is null ? One : logic[register.Enable][0],
            Tree(updates.Select(update => update.Condition), Gates.Or, Zero));
        var constant = register.ResetValue is { } reset ? (int)((reset.Value >> bit) & 1) : updates.FirstOrDefault().Value;
        var cleared = updates.SkipLast(1).TakeWhile(update => update.Value <= One && update.Value == constant).ToArray();
        var next = updates.Skip(cleared.Length).Reverse().Aggregate(
            updates.LastOrDefault().Value, (later, update) => Gates.Mux(update.Condition, update.Value, later));
        return new([next, enable, Tree(cleared.Select(update => update.Condition), Gates.Or, Zero)], new(0, 1, 0));
    }

    /// <summary>Something that is not made of LUTs, with the bits that it reads.</summary>
    private sealed class Cell(int[] reads, Area area)
    {
        public int[] Reads => reads;

        public Area Area => area;
    }
}
