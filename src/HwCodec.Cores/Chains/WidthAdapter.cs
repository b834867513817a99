using HwCodec.Algebra;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Chains;

/// <summary>Beats on their way from one stage to the next. Whoever takes them drives <paramref name="Ready"/>.</summary>
internal sealed record Handshake(Signal Valid, Signal Data, Wire Ready)
{
    public Signal Moves => Valid & Ready;
}

/// <summary>Cuts a stream of bits, the first in the highest place, into beats of another width. It wastes no cycle.</summary>
internal static class WidthAdapter
{
    public static Handshake Build(Circuit top, string instance, Handshake source, int width)
    {
        var circuit = top.Submodule("width_adapter", $"Regroups beats of {source.Data.Width} bits into {width}.", instance);
        var unit = NumberTheory.Gcd(source.Data.Width, width);
        var (takes, gives) = (source.Data.Width / unit, width / unit);
        var ready = top.Wire($"{instance}_taken", 1);

        var count = circuit.Register("count", Signal.BitsFor(takes + gives - 1), reset: 0, $"What is held, in {unit}-bit units");
        var valid = circuit.Wire("out_valid", ~count.IsBelow(gives));
        var left = circuit.Wire("left", Signal.Mux(valid & circuit.Input("out_ready", ready), count - gives, count));
        var hasRoom = circuit.Wire("in_ready", left.IsBelow(gives));
        var loads = circuit.Wire("loads", circuit.Input("in_valid", source.Valid) & hasRoom);
        count.When(loads, left + takes).Next(left);

        var held = circuit.Register("held", (takes + gives - 1) * unit, note: "The newest bits are the lowest");
        held.When(loads, Signal.Pack(circuit.Input("in_data", source.Data), held).Slice(0, held.Width));
        var oldest = Enumerable.Range(0, takes).Select(spare =>
            held.Slice(spare * unit, width).OnlyIf(takes == 1 ? Signal.High : count.Is(gives + spare)));

        source.Ready.Drive(circuit.Output("in_ready", hasRoom));
        var data = Numbers.Tree(oldest, (one, other) => one | other);
        return new(circuit.Output("out_valid", valid), circuit.Output("out_data", data), ready);
    }
}
