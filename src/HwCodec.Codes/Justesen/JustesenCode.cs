using HwCodec.Algebra;
using HwCodec.Codes.Alternant;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Justesen;

/// <summary>The values a(j) of a polynomial at each nonzero j, each in the inner code (a, j·a).</summary>
internal sealed class JustesenCode : DesignedCode
{
    private readonly WozencraftBlock[] blocks;
    private readonly int[] distances;
    private readonly AlternantChecks outer;

    /// <param name="blocks">The inner codes for j from 1 up.</param>
    /// <param name="terms">The coefficients of the polynomial.</param>
    /// <param name="spec">The code's name.</param>
    public JustesenCode(WozencraftBlock[] blocks, int terms, string spec) : base(Generator(blocks, terms), spec)
    {
        var fields = blocks[0].Field.Over(blocks[0].Field);
        int[] locators = [.. blocks.Select(block => fields.Embed(block.C))];
        (this.blocks, outer) = (blocks, new(fields, locators, locators, blocks.Length - terms));
        distances = [.. blocks.Select(block => block.Distance)];
    }

    /// <summary>A word has more nonzero blocks than the outer code has checks, at worst in the weakest codes.</summary>
    public override Distance Designed => new(distances.Order().Take(outer.Rows + 1).Sum(), IsExact: false);

    /// <summary>Forney's generalized minimum distance decoding: erases ever more of the least reliable blocks.</summary>
    protected override IEnumerable<int[]> Guesses(MarkedWord word)
    {
        var nearest = blocks.Select((block, i) => block.Nearest(word.Slice(i * block.Length, block.Length))).ToArray();
        int[] symbols = [.. nearest.Select(block => block.Symbol)];
        int[] byReliability = [.. Enumerable.Range(0, blocks.Length).OrderBy(i => distances[i] - nearest[i].Cost)];
        return Enumerable.Range(0, outer.Rows + 1)
            .Select(erased => outer.Decode(symbols, byReliability[..erased])).OfType<int[]>()
            .Select(values => blocks.SelectMany((block, i) => block.Bits(values[i])).ToArray());
    }

    private static Matrix Generator(WozencraftBlock[] blocks, int terms)
    {
        var field = blocks[0].Field;
        var rows =
            from power in Enumerable.Range(0, terms)
            from bit in Enumerable.Range(0, field.Degree)
            select blocks.SelectMany(block => block.Bits(field.Multiply(1 << bit, field.Power(block.C, power))));
        return Matrix.FromRows(GaloisField.Of(2), rows).RowReduce().Echelon;
    }
}
