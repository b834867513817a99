using System.Numerics;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl;

/// <summary>
/// Flip-flops. At each clock edge the first update whose condition is high applies; with none, the value holds.
/// Without a reset value, the register is unknown until it is first written.
/// </summary>
public sealed class Register : Net
{
    private readonly List<Update> updates = [];
    private bool hasNext;

    internal Register(Declaration declaration, int width, BigInteger? reset, Signal? enable) : base(declaration, width)
    {
        ResetValue = reset is { } value ? new Constant(value, width) : null;
        Enable = enable;
    }

    /// <summary>Reset overrides the enable and every update.</summary>
    internal Constant? ResetValue { get; }

    /// <summary>The clock enable, which gates every update.</summary>
    internal Signal? Enable { get; }

    /// <summary>In order of priority. Only the last can lack a condition.</summary>
    internal IReadOnlyList<Update> Updates => updates;

    internal bool IsDriven { get; private set; }

    internal override IEnumerable<Signal> Reads =>
        updates.SelectMany(update => new[] { update.Condition, update.Value }).Append(Enable).OfType<Signal>();

    /// <summary>Takes a value when the condition is high and no earlier one is.</summary>
    public Register When(Signal condition, Signal value)
    {
        condition.RequireWidth(1, "a condition");
        value.RequireWidth(Width, $"the next value of {Name}");
        if (hasNext)
        {
            throw new CircuitException($"{Name} is driven twice: Next must be its last update");
        }

        IsDriven = true;
        if (condition is not Constant { IsZero: true } && updates is not [.., { Condition: null }])
        {
            updates.Add(new(condition is Constant ? null : condition, value));
        }

        return this;
    }

    /// <summary>Takes a number when the condition is high and no earlier one is.</summary>
    public Register When(Signal condition, int value) => When(condition, Constant(value, Width));

    /// <summary>Takes a value in every cycle in which no earlier condition is high.</summary>
    public Register Next(Signal value)
    {
        When(High, value);
        hasNext = true;
        return this;
    }
}
