using HwCodec.Rtl;

namespace HwCodec.Cores.Blocks;

/// <summary>
/// Counts steps from 0 to a limit and wraps. Its comparisons are made a step early and kept in registers, so they add
/// nothing to the paths that use them.
/// </summary>
internal sealed class Counter
{
    private readonly Circuit stepped;
    private readonly string name;
    private readonly int modulus;
    private readonly Dictionary<string, Signal> flags = [];

    public Counter(Circuit circuit, string name, int modulus, Signal step, string? note = null)
    {
        (stepped, this.name, this.modulus) = (circuit.EnabledBy(step), name, modulus);
        if (modulus == 1)
        {
            Value = Signal.Low;
            return;
        }

        var count = stepped.Register(name, Signal.BitsFor(modulus - 1), reset: 0, note);
        Value = count;
        count.When(int.IsPow2(modulus) ? Signal.Low : IsLast, 0).Next(count + 1);
    }

    public Signal Value { get; }

    public Signal IsFirst => Is(0);

    public Signal IsLast => Is(modulus - 1);

    public Signal Is(int count) =>
        count < 0 || count >= modulus ? Signal.Low
        : modulus <= 2 ? Value.Is(count)
        : count == 0 ? Flag("is_first", startsHigh: true, _ => IsLast)
        : Flag(count == modulus - 1 ? "is_last" : $"is_{count}", startsHigh: false, _ => Value.Is(count - 1));

    public Signal IsBelow(int count) =>
        count <= 0 ? Signal.Low
        : count >= modulus ? Signal.High
        : count == modulus - 1 ? ~IsLast
        : Flag($"below_{count}", startsHigh: true, flag => IsLast | (flag & ~Value.Is(count - 1)));

    private Signal Flag(string suffix, bool startsHigh, Func<Signal, Signal> next)
    {
        if (!flags.TryGetValue(suffix, out var flag))
        {
            var register = stepped.Register($"{name}_{suffix}", 1, reset: startsHigh ? 1 : 0);
            flags[suffix] = flag = register.Next(next(register));
        }

        return flag;
    }
}
