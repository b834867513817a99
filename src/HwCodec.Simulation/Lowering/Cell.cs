using System.Numerics;

namespace HwCodec.Simulation.Lowering;

/// <summary>
/// The room for a port, a register or the words of a RAM: a plane for each bit that varies, and words for the rest.
/// </summary>
internal sealed class Cell
{
    private readonly Terms terms;
    private readonly int width;
    private readonly int firstWord;
    private readonly int firstPlane;
    private readonly int wordCount;
    private readonly int[] varyingBits;

    public Cell(Terms terms, Layout layout, int width, BigInteger varying, int entries = 1)
    {
        (this.terms, this.width) = (terms, width);
        var mask = Words.From(varying, width);
        varyingBits = [.. Enumerable.Range(0, width).Where(bit => Words.Bit(mask, bit))];
        wordCount = varyingBits.Length == width ? 0 : mask.Length;
        firstWord = layout.AddWords(checked(wordCount * entries));
        firstPlane = layout.AddPlanes(checked(varyingBits.Length * entries));
    }

    /// <summary>For a cell whose bits are all uniform or all varying.</summary>
    public Location Location => wordCount > 0 ? new(true, firstWord, width) : new(false, firstPlane, width);

    /// <summary>The words of an entry, with the bits that each holds.</summary>
    public IEnumerable<(Term Place, Range Bits)> WordsAt(Term? address = null) => Enumerable.Range(0, wordCount).Select(word =>
    {
        var bits = Math.Min(64, width - (64 * word));
        var (index, operands) = Index(firstWord + word, wordCount, address);
        return (terms.Word(bits, $"s[{index}]", operands), new Range(64 * word, (64 * word) + bits));
    });

    /// <summary>The planes of an entry, with the bit that each holds.</summary>
    public IEnumerable<(Term Place, int Bit)> PlanesAt(Term? address = null) => varyingBits.Select((bit, plane) =>
    {
        var (index, operands) = Index(firstPlane + plane, varyingBits.Length, address);
        return (terms.Plane($"v[{index}]", operands), bit);
    });

    public Bit[] Read(Term? address = null)
    {
        var bits = new Bit[width];
        foreach (var (place, range) in WordsAt(address))
        {
            Bit.Of(place, place.Bits).CopyTo(bits.AsSpan(range));
        }

        foreach (var (place, bit) in PlanesAt(address))
        {
            bits[bit] = new(place);
        }

        return bits;
    }

    private (string Index, Term[] Operands) Index(int offset, int stride, Term? address) =>
        address is null ? ($"{offset}", []) : ($"{{0}} + {offset}", [terms.Word(64, $"{{0}} * {stride}", address)]);
}
