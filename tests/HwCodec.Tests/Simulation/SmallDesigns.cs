using HwCodec.Rtl;
using HwCodec.Simulation;

namespace HwCodec.Tests.Simulation;

internal static class SmallDesigns
{
    /// <summary>Counts from 3 in a submodule, while enabled.</summary>
    public static Module Counter(ResetKind reset)
    {
        var top = new Circuit("counter", "Counts.", reset);
        var core = top.EnabledBy(top.Input("enable", 1)).Submodule("core", "Holds the count.");
        var clear = core.Input("clear", top.Input("clear", 1));
        var count = core.Register("count", 4, reset: 3);
        top.Output("count", core.Output(count.When(clear, 0).Next(count + 1)));
        return top.Build();
    }

    /// <summary>Five bytes with both ports brought out.</summary>
    public static Module Memory()
    {
        var top = new Circuit("memory", "Stores bytes.");
        var ram = top.Ram("store", 8, 5);
        ram.Write(top.Input("write", 1), top.Input("write_address", 3), top.Input("data", 8));
        ram.Read(top.Input("read", 1), top.Input("read_address", 3));
        top.Output("word", ram);
        return top.Build();
    }

    public static void Step(this ISimulator simulator, params (string Port, int Value)[] inputs)
    {
        Array.ForEach(inputs, input => simulator.Set(input.Port, input.Value));
        simulator.Tick();
    }
}
