using HwCodec.Rtl;

namespace HwCodec.Cores.Blocks;

/// <summary>
/// Data that passes between two stages in each cycle in which <paramref name="Valid"/> is high. There is no ready:
/// the stages of a core keep to a fixed schedule, and back-pressure stops them all at once.
/// </summary>
/// <param name="Valid">Low after reset.</param>
/// <param name="Data">Meaningless, and maybe unknown, while <paramref name="Valid"/> is low.</param>
/// <param name="Cycle">When a frame first shows here, if its first beat enters in cycle 0 and nothing stalls.</param>
internal sealed record Flow<T>(Signal Valid, T Data, int Cycle) : IBundle<Flow<T>> where T : IBundle<T>
{
    /// <summary>
    /// Valid and the pipeline's enable as one register, where the source has it. Logic in front of the clock enable of
    /// hundreds of flip-flops would be the critical path.
    /// </summary>
    public Signal? Strobe { get; init; }

    public Flow<T> Select(SignalMap map) =>
        new(map("valid", Valid), Data.Select(map), Cycle) { Strobe = Strobe is null ? null : map("strobe", Strobe) };

    /// <summary>The circuit for registers that change only when an item of this flow moves on.</summary>
    public Circuit Stepping(Circuit circuit) => Strobe is null ? circuit.EnabledBy(Valid) : circuit.EnabledOnlyBy(Strobe);

    public Flow<TOther> With<TOther>(TOther data) where TOther : IBundle<TOther> => new(Valid, data, Cycle) { Strobe = Strobe };

    /// <summary>The flow one cycle later.</summary>
    public Flow<T> Delayed(Circuit circuit, string name) =>
        new(circuit.Delay(Bundles.Join(name, "valid"), Valid, reset: 0),
            (Strobe is null ? circuit : Stepping(circuit)).Delay(name, Data), Cycle + 1);

    /// <summary>The flow at a later cycle of the schedule.</summary>
    /// <param name="circuit">Where the registers go.</param>
    /// <param name="name">The stem of their names.</param>
    /// <param name="cycle">The cycle to arrive in.</param>
    /// <param name="spacing">The fewest cycles between two items; one register can keep an item for so long.</param>
    public Flow<T> Until(Circuit circuit, string name, int cycle, int spacing = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(cycle, Cycle);
        var (valid, data) = (Valid, Data);
        for (var age = 0; age < cycle - Cycle; age++)
        {
            var stage = $"{name}_d{age + 1}";
            data = age % spacing == 0 ? circuit.Hold(stage, spacing > 1 ? valid : Signal.High, data) : data;
            valid = circuit.Delay($"{stage}_valid", valid, reset: 0);
        }

        return new(valid, data, cycle);
    }
}

/// <summary>Flows of two bundles, and of their halves.</summary>
internal static class Flows
{
    public static Flow<Pair<TFirst, TSecond>> With<T, TFirst, TSecond>(this Flow<T> flow, TFirst first, TSecond second)
        where T : IBundle<T> where TFirst : IBundle<TFirst> where TSecond : IBundle<TSecond> =>
        flow.With(new Pair<TFirst, TSecond>(first, second));

    public static (Flow<TFirst> First, Flow<TSecond> Second) Split<TFirst, TSecond>(this Flow<Pair<TFirst, TSecond>> flow)
        where TFirst : IBundle<TFirst> where TSecond : IBundle<TSecond> =>
        (flow.With(flow.Data.First), flow.With(flow.Data.Second));
}
