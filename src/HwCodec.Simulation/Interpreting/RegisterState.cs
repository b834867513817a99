using HwCodec.Rtl;

namespace HwCodec.Simulation.Interpreting;

/// <summary>A register in the interpreter. All registers sample before any commits, as one may feed another.</summary>
internal sealed class RegisterState(Register register, Func<Signal, Logic> valueOf)
{
    private readonly Logic value = valueOf(register);
    private readonly Logic next = new(register.Width);
    private readonly Logic enable = valueOf(register.Enable ?? Signal.High);
    private readonly Logic? resetValue = register.ResetValue is null ? null : valueOf(register.ResetValue);
    private readonly (Logic Condition, Logic Value)[] updates =
        [.. register.Updates.Select(update => (valueOf(update.Condition ?? Signal.High), valueOf(update.Value)))];

    /// <summary>Finds the value after the edge. A null reset is unknown.</summary>
    public void Sample(bool? reset)
    {
        if (Choice(reset) is { } choice)
        {
            next.Set(choice);
        }
        else
        {
            next.Forget();
        }
    }

    public void Commit() => value.Set(next);

    /// <summary>Applies a reset that is asserted or unknown, with no clock edge.</summary>
    public void ResetAtOnce(bool? reset)
    {
        if (resetValue is not null)
        {
            Sample(reset);
            Commit();
        }
    }

    private Logic? Choice(bool? reset)
    {
        if (resetValue is not null && reset != false)
        {
            return reset is null ? null : resetValue;
        }

        if (!enable.IsHigh)
        {
            return enable.IsLow ? value : null;
        }

        foreach (var (condition, update) in updates)
        {
            if (!condition.IsLow)
            {
                return condition.IsHigh ? update : null;
            }
        }

        return value;
    }
}
