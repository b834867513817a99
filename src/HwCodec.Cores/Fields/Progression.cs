using HwCodec.Rtl;

namespace HwCodec.Cores.Fields;

/// <summary>
/// Registers that walk along a frame, holding a value that is multiplied by a constant at each position. Interleaved
/// codewords take turns, so there is a register for each, and a step of several symbols rotates them.
/// </summary>
internal sealed class Progression
{
    private readonly SymbolField field;
    private readonly int ratio;

    public Progression(Circuit circuit, string name, SymbolField field, int ratio, int depth)
    {
        (this.field, this.ratio) = (field, ratio);
        Slots = [.. Enumerable.Range(0, depth)
            .Select(slot => circuit.Register(depth == 1 ? name : $"{name}_slot{slot}", field.Bits))];
    }

    /// <summary>The values for the next symbols of the frame, one for each codeword.</summary>
    public Register[] Slots { get; }

    /// <summary>The value for the symbol so many places after the first slot's, or before it.</summary>
    public Element At(int offset)
    {
        var (slot, weight) = TermAt(offset);
        return field.Of(slot) * weight;
    }

    /// <summary><see cref="At"/> as a register and a constant, for a sum of many.</summary>
    public (Signal Slot, int Weight) TermAt(int offset)
    {
        var slot = ((offset % Slots.Length) + Slots.Length) % Slots.Length;
        return (Slots[slot], field.Math.Power(ratio, (offset - slot) / Slots.Length));
    }
}
