using HwCodec.Rtl;

namespace HwCodec.Cores.Blocks;

/// <summary>A signal of a free-running pipeline, and the cycle of the schedule in which it shows a frame's first beat.</summary>
internal readonly record struct Staged(Signal Value, int Cycle)
{
    public Staged Input(Circuit circuit, string name, string? note = null) => new(circuit.Input(name, Value, note), Cycle);

    /// <summary>The signal at a later cycle of the schedule.</summary>
    public Signal At(Circuit circuit, string name, int cycle)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(cycle, Cycle);
        return Enumerable.Range(1, cycle - Cycle).Aggregate(Value, (value, age) => circuit.Delay($"{name}_d{age}", value));
    }
}
