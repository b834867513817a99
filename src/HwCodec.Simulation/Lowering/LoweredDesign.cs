using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Simulation.Lowering;

/// <summary>
/// A design as guarded stores of words and planes. With no varying input there are only words, which is the compiled
/// simulator; otherwise it is the batch simulator.
/// </summary>
internal sealed class LoweredDesign
{
    private readonly Dictionary<Signal, Bit[]> values = [];
    private readonly Dictionary<Signal, Cell> cells = [];
    private readonly Variation variation;
    private readonly WordGates wordGates;
    private readonly WordLogic wordLogic;
    private readonly PlaneGates planeGates;
    private readonly PlaneLogic planeLogic;
    private readonly Branching branching;
    private readonly Guard always;

    public LoweredDesign(Module design, PortTable ports, IEnumerable<Net> varyingInputs)
    {
        var signals = Graph.InEvaluationOrder(design);
        variation = new(signals, varyingInputs);
        (wordGates, Tables) = (new(Terms), new(Terms, Layout));
        (wordLogic, planeGates, always) = (new(Terms, wordGates, Tables), new(Terms, wordGates), new(wordGates));
        (planeLogic, branching) = (new(planeGates), new(planeGates));

        Cell[] portCells =
            [.. ports.Nets.Select(net => net is null ? NewCell(1, 0) : cells[net] = WholeCell(net, !variation[net].IsZero))];
        Ports = [.. portCells.Select(cell => cell.Location)];
        foreach (var state in signals.Where(signal => signal is Register or Ram))
        {
            cells[state] = NewCell(state.Width, variation[state]);
        }

        signals.ForEach(signal => values[signal] = Lower(signal));
        foreach (var output in ports.Nets.OfType<OutputPort>())
        {
            Assign(Settle, always, cells[output], values[output]);
        }

        // The last stage of a pipeline goes first, so that few stores have to wait for a reader.
        signals.OfType<Register>().Reverse().ToList().ForEach(Clock);
        signals.OfType<Ram>().ToList().ForEach(Clock);
        var registerPlanes =
            signals.OfType<Register>().SelectMany(register => cells[register].PlanesAt()).Select(plane => plane.Place);
        Windows = Window.Find(Tick, [.. registerPlanes], Terms, Layout);
    }

    public Terms Terms { get; } = new();

    public Layout Layout { get; } = new();

    public Tables Tables { get; }

    /// <summary>By port handle.</summary>
    public Location[] Ports { get; }

    public List<Window> Windows { get; }

    public List<LaneRam> LaneRams { get; } = [];

    /// <summary>Brings the outputs up to date.</summary>
    public List<Store> Settle { get; } = [];

    /// <summary>A clock edge, as if there were no reset.</summary>
    public List<Store> Tick { get; } = [];

    /// <summary>Gives registers their reset values.</summary>
    public List<Store> Reset { get; } = [];

    private static Bit[] BitsOf(Constant constant)
    {
        var words = Words.From(constant.Value, constant.Width);
        return [.. Enumerable.Range(0, constant.Width).Select(bit => Bit.Zero.InvertedIf(Words.Bit(words, bit)))];
    }

    private Cell NewCell(int width, BigInteger varying, int entries = 1) => new(Terms, Layout, width, varying, entries);

    private Cell WholeCell(Signal like, bool varies) => NewCell(like.Width, varies ? Constant.AllOnes(like.Width) : 0);

    private Bit Condition(Signal? signal) => signal is null ? Bit.One : values[signal][0];

    private Bit[] Lower(Signal signal) => signal switch
    {
        Constant constant => BitsOf(constant),
        Net { Driver: { } driver } => values[driver],
        Net => cells[signal].Read(),
        Slice slice => values[slice.Source][slice.Offset..(slice.Offset + slice.Width)],
        Concatenation whole => [.. whole.Parts.SelectMany(part => values[part])],
        Inversion inversion => [.. values[inversion.Operand].Select(bit => ~bit)],
        _ => LowerLogic(signal, [.. signal.Operands.Select(operand => values[operand])], variation[signal]),
    };

    private Bit[] LowerLogic(Signal signal, Bit[][] operands, BigInteger varying)
    {
        if (varying.IsZero || varying == Constant.AllOnes(signal.Width))
        {
            return varying.IsZero ? wordLogic.Lower(signal, operands) : planeLogic.Lower(signal, operands);
        }

        var (mask, uniform) = (Words.From(varying, signal.Width), wordLogic.Lower(signal, operands));
        return [.. planeLogic.Lower(signal, operands).Select((plane, bit) => Words.Bit(mask, bit) ? plane : uniform[bit])];
    }

    private void Assign(List<Store> routine, Guard? guard, Cell cell, Bit[] value, Term? address = null)
    {
        if (guard is not null)
        {
            AssignWords(routine, guard, cell, value, address);
            routine.AddRange(
                cell.PlanesAt(address).Select(plane => new Store(guard, plane.Place, planeGates.Materialize(value[plane.Bit]))));
        }
    }

    private void AssignWords(List<Store> routine, Guard guard, Cell cell, Bit[] value, Term? address = null) =>
        routine.AddRange(cell.WordsAt(address)
            .Select(word => new Store(guard, word.Place, wordGates.Gather(value.AsSpan(word.Bits))))
            .Where(store => store.Value != store.Place));

    private void Clock(Register register)
    {
        var cell = cells[register];
        if (register.ResetValue is not null)
        {
            Assign(Reset, always, cell, BitsOf(register.ResetValue));
        }

        // A register that has uniform bits has only uniform conditions.
        var guard = cell.Location.IsUniform ? always.And(Condition(register.Enable)) : null;
        foreach (var (condition, value) in register.Updates)
        {
            if (guard?.And(Condition(condition)) is { } taken)
            {
                AssignWords(Tick, taken, cell, values[value]);
            }

            guard = guard?.And(~Condition(condition));
        }

        foreach (var (place, bit) in cell.PlanesAt())
        {
            var next = register.Updates.Reverse().Aggregate(
                new Bit(place),
                (otherwise, update) => planeGates.Mux(Condition(update.Condition), values[update.Value][bit], otherwise));
            Tick.AddRange(branching.Split(always, place, planeGates.Mux(Condition(register.Enable), next, new(place))));
        }
    }

    private void Clock(Ram ram)
    {
        // Every address has a word, so that no misuse can reach outside the state.
        var (write, read, words) = (ram.WritePort!, ram.ReadPort!, NewCell(ram.Width, variation[ram], 1 << ram.AddressBits));
        if (variation.HasLaneControl(ram))
        {
            LaneRams.Add(new(
                words.Location, cells[ram].Location, Expose(write.Enable), Expose(write.Address), Expose(write.Data),
                Expose(read.Enable), Expose(read.Address)));
        }
        else
        {
            Assign(Tick, always.And(Condition(read.Enable)), cells[ram], words.Read(wordGates.Gather(values[read.Address])));
            Assign(Tick, always.And(Condition(write.Enable)), words, values[write.Data], wordGates.Gather(values[write.Address]));
        }
    }

    private Location Expose(Signal signal)
    {
        var cell = WholeCell(signal, varies: true);
        Assign(Tick, always, cell, values[signal]);
        return cell.Location;
    }
}
