using HwCodec.Rtl;

namespace HwCodec.Cores.Blocks;

/// <summary>Renames or replaces one signal of a bundle.</summary>
internal delegate Signal SignalMap(string name, Signal signal);

/// <summary>Named signals that travel together, through ports and registers.</summary>
internal interface IBundle<out TSelf>
{
    /// <summary>The same bundle with every signal passed through <paramref name="map"/>, always in the same order.</summary>
    TSelf Select(SignalMap map);
}

/// <summary>What a circuit does with one signal, for a whole bundle. Constants cost no port and no register.</summary>
internal static class Bundles
{
    public static T Input<T>(this Circuit circuit, string prefix, T bundle) where T : IBundle<T> =>
        bundle.Select(Prefixed(prefix, (name, signal) => circuit.Input(name, signal)));

    public static T Output<T>(this Circuit circuit, string prefix, T bundle) where T : IBundle<T> =>
        bundle.Select(Prefixed(prefix, (name, signal) => circuit.Output(name, signal)));

    public static T Wire<T>(this Circuit circuit, string prefix, T bundle) where T : IBundle<T> =>
        bundle.Select(Prefixed(prefix, (name, signal) => circuit.Wire(name, signal)));

    public static T Delay<T>(this Circuit circuit, string prefix, T bundle) where T : IBundle<T> =>
        bundle.Select(Prefixed(prefix, (name, signal) => circuit.Delay(name, signal)));

    /// <summary>The bundle as it was when <paramref name="load"/> was last high.</summary>
    public static T Hold<T>(this Circuit circuit, string prefix, Signal load, T bundle) where T : IBundle<T> =>
        circuit.EnabledBy(load).Delay(prefix, bundle);

    /// <summary>A signal as it was when <paramref name="load"/> was last high.</summary>
    public static Signal Hold(this Circuit circuit, string name, Signal load, Signal value, string? note = null) =>
        circuit.EnabledBy(load).Delay(name, value, note: note);

    /// <summary>Joins the signals of two bundles of one shape, pair by pair.</summary>
    public static T Zip<T>(this T left, T right, Func<Signal, Signal, Signal> join) where T : IBundle<T>
    {
        Queue<Signal> others = [];
        right.Select((_, signal) =>
        {
            others.Enqueue(signal);
            return signal;
        });
        return left.Select((_, signal) => join(signal, others.Dequeue()));
    }

    public static T Mux<T>(Signal condition, T whenHigh, T whenLow) where T : IBundle<T> =>
        whenHigh.Zip(whenLow, (high, low) => Signal.Mux(condition, high, low));

    public static SignalMap Prefixed(string prefix, SignalMap map) => (name, signal) => map(Join(prefix, name), signal);

    public static string Join(string prefix, string name) => prefix.Length == 0 ? name : $"{prefix}_{name}";
}

/// <summary>Two bundles side by side.</summary>
internal sealed record Pair<TFirst, TSecond>(TFirst First, TSecond Second) : IBundle<Pair<TFirst, TSecond>>
    where TFirst : IBundle<TFirst>
    where TSecond : IBundle<TSecond>
{
    public Pair<TFirst, TSecond> Select(SignalMap map) => new(First.Select(map), Second.Select(map));
}
