using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Simulation.Lowering;

/// <summary>
/// Finds the bits that can differ between lanes. It goes bit by bit through wiring, gates, registers and RAM, so that a
/// flag that travels packed with data stays uniform.
/// </summary>
internal sealed class Variation
{
    private readonly Dictionary<Signal, BigInteger> masks = [];

    public Variation(IEnumerable<Signal> signals, IEnumerable<Net> varyingInputs)
    {
        var readers = signals
            .SelectMany(signal => (signal is Net net ? net.Reads : signal.Operands).Select(source => (source, signal)))
            .ToLookup(edge => edge.source, edge => edge.signal);
        Queue<Signal> changed = new(varyingInputs);
        foreach (var input in changed)
        {
            masks[input] = Constant.AllOnes(input.Width);
        }

        while (changed.TryDequeue(out var source))
        {
            foreach (var reader in readers[source])
            {
                if (Spread(reader) is var mask && mask != this[reader])
                {
                    masks[reader] = mask;
                    changed.Enqueue(reader);
                }
            }
        }
    }

    /// <summary>A 1 for each bit that can differ.</summary>
    public BigInteger this[Signal signal] => masks.GetValueOrDefault(signal);

    public bool HasLaneControl(Ram ram) =>
        Any([ram.WritePort!.Enable, ram.WritePort.Address, ram.ReadPort!.Enable, ram.ReadPort.Address]);

    private bool Any(IEnumerable<Signal?> signals) => signals.Any(signal => signal is not null && masks.ContainsKey(signal));

    private BigInteger Union(IEnumerable<Signal> signals) =>
        signals.Aggregate(BigInteger.Zero, (mask, signal) => mask | this[signal]);

    private BigInteger Spread(Signal signal) => signal switch
    {
        Net { Driver: { } driver } => this[driver],
        Slice slice => (this[slice.Source] >> slice.Offset) & Constant.AllOnes(slice.Width),
        Concatenation whole =>
            whole.Parts.Reverse().Aggregate(BigInteger.Zero, (mask, part) => (mask << part.Width) | this[part]),
        Inversion or Binary { Operator: BinaryOperator.And or BinaryOperator.Or or BinaryOperator.Xor } => Union(signal.Operands),
        Multiplexer mux when !Any([mux.Condition]) => Union(mux.Operands),
        Register register when !Any([register.Enable, .. register.Updates.Select(update => update.Condition)]) =>
            Union(register.Reads),
        Ram ram when !HasLaneControl(ram) => this[ram.WritePort!.Data],
        _ => Constant.AllOnes(signal.Width),
    };
}
