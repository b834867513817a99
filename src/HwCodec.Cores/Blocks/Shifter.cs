using HwCodec.Rtl;

namespace HwCodec.Cores.Blocks;

/// <summary>Barrel shifters, with a rank of multiplexers for each bit of the distance.</summary>
internal static class Shifter
{
    /// <summary>The <paramref name="width"/> bits that start so many units up. Those past the top are zeros.</summary>
    public static Signal Window(Circuit circuit, string name, Signal bits, Signal units, int unitBits, int width)
    {
        bits = bits.Resize(width + (((1 << units.Width) - 1) * unitBits));
        for (var rank = units.Width - 1; rank >= 0; rank--)
        {
            var distance = unitBits << rank;
            var kept = bits.Width - distance;
            var moved = Signal.Mux(units[rank], bits.Slice(distance, kept), bits.Slice(0, kept));
            bits = circuit.Wire($"{name}_down_{distance}", moved);
        }

        return bits;
    }

    /// <summary>The bits moved up by so many units, with copies of <paramref name="below"/> under them and zeros above.</summary>
    public static Signal Raise(Circuit circuit, string name, Signal bits, Signal units, int unitBits, Signal below)
    {
        for (var rank = 0; rank < units.Width; rank++)
        {
            var distance = unitBits << rank;
            var raised = Signal.Pack(Enumerable.Repeat(below, distance).Append(bits));
            bits = circuit.Wire($"{name}_up_{distance}", Signal.Mux(units[rank], raised, bits.ZeroExtend(raised.Width)));
        }

        return bits;
    }
}
