using HwCodec.Rtl;
using HwCodec.Rtl.Pipelining;

namespace HwCodec.Benchmarks.Cores;

/// <summary>A combinational core with a plain register on every input and output, so that it has a clock rate.</summary>
internal static class BetweenRegisters
{
    public static Subject Of(Module core)
    {
        var top = new Circuit($"{CoreRow.Prefix}_top", "A combinational core between registers.");
        var inner = top.Submodule("core", core.Summary);
        var outputs = StagedCopy.Build(inner, core, new Pipeliner(core).Into(0), port =>
            inner.Input(port.Name, top.Delay($"{port.Name}_q", top.Input(port.Name, port.Width))));
        foreach (var (name, value) in outputs)
        {
            top.Output(name, top.Delay(name, inner.Output($"out_{name}", value)));
        }

        return new(top.Build());
    }
}
