using HwCodec.Cores.Blocks;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Crc;

/// <summary>The shift register of a CRC, a whole beat at a step. Dead lanes pass through it as zeros.</summary>
internal static class CrcRegister
{
    /// <returns>The beats, and in step with each the register after it.</returns>
    public static (Flow<CrcBeat> Beats, Signal Remainder) Build(Circuit parent, CrcPlan plan, Flow<CrcBeat> outside)
    {
        var circuit = parent.Submodule("divider", "Divides the frame by the generator, a beat at a step.");
        var beats = circuit.Input("in", outside);
        var state = circuit.Register("state", plan.Width, reset: plan.Model.Init);

        // The share of a wide beat is summed a cycle early, which keeps it out of the feedback loop.
        Signal sum;
        if (plan.BeatBits > (plan.Options.Optimize == Optimization.Speed ? 8 : 64) && plan.Options.Optimize != Optimization.Area)
        {
            sum = state.Map("advance", plan.Shift(plan.BeatBits))
                ^ circuit.Delay("share", beats.Data.Bits.Map("share_of", plan.Beat()));
            beats = beats.Delayed(circuit, "summed");
        }
        else
        {
            sum = Signal.Pack(state, beats.Data.Bits).Map("step", plan.Step());
        }

        var next = circuit.Wire("remainder", sum);
        state.When(beats.Valid & beats.Data.Ends, plan.Constant(plan.Model.Init)).When(beats.Valid & beats.Data.Given, next);
        return (beats.Cycle == outside.Cycle ? outside : circuit.Output("", beats), circuit.Output("remainder", next));
    }

    /// <summary>Takes back the zeros of the dead lanes that one bit of their count stands for.</summary>
    public static Signal Rewind(Circuit circuit, CrcPlan plan, Signal remainder, Signal deadLanes, int bit)
    {
        var zeros = plan.SymbolBits << bit;
        return deadLanes[bit] is Constant { IsZero: true } ? remainder : circuit.Wire(
            $"rewound_by_{zeros}", Signal.Mux(deadLanes[bit], remainder.Map($"over_x_{zeros}", plan.Shift(-zeros)), remainder));
    }
}
