using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>The output register, and a spare for the beat that is under way when the output blocks.</summary>
internal static class SkidBuffer
{
    public const int Latency = 1;

    /// <param name="parent">The top module.</param>
    /// <param name="source">Beats that move on in each cycle in which <paramref name="advance"/> is high.</param>
    /// <param name="taken">The output's handshake.</param>
    /// <param name="advance">Driven here, from a register.</param>
    /// <param name="willAdvance">Driven here, with that register's next value.</param>
    public static Flow<T> Build<T>(Circuit parent, Flow<T> source, Signal taken, Wire advance, Wire willAdvance)
        where T : IBundle<T>
    {
        var circuit =
            parent.Submodule("skid_buffer", "Registers the output, and stops the pipeline a cycle after the output blocks.");
        var (offered, data, cycle) = circuit.Input("in", source);
        taken = circuit.Input("taken", taken);

        var ready = circuit.Register("ready", 1, reset: 0, "Low from the cycle after the output blocks, and in reset");
        var spareValid = circuit.Register("spare_valid", 1, reset: 0);
        var valid = circuit.Register("valid", 1, reset: 0);
        var waiting = circuit.Wire("waiting", spareValid | (ready & offered));
        var free = circuit.Wire("free", ~valid | taken);

        ready.Next(free);
        spareValid.Next(waiting & ~free);
        valid.Next(waiting | ~free);
        var spare = circuit.Hold("spare", ready & offered, data);
        var beat = circuit.Hold("", free, Bundles.Mux(spareValid, spare, data));

        advance.Drive(circuit.Output(ready));
        willAdvance.Drive(circuit.Output("next_ready", free));
        return circuit.Output("", new Flow<T>(valid, beat, cycle + Latency));
    }
}
