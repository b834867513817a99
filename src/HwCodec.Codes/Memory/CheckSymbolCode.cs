using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Memory;

/// <summary>A code whose word is the message and then check symbols, some of which a binary code may store inverted.</summary>
internal class CheckSymbolCode : LinearCode
{
    private readonly Matrix checks;
    private readonly int inversion;

    /// <param name="checks">A row for each check symbol, which makes the row's sum with the message zero.</param>
    /// <param name="spec">The code's name.</param>
    /// <param name="distance">Its distance.</param>
    /// <param name="inversion">Bit j inverts check bit j.</param>
    public CheckSymbolCode(Matrix checks, string spec, Distance distance, int inversion = 0)
        : base(GeneratorOf(checks), spec, distance, checks.Beside(Matrix.Identity(checks.Field, checks.RowCount))) =>
        (this.checks, this.inversion) = (checks, inversion);

    public override IReadOnlyList<CodeFact> Facts => AlphabetSize > 2 ? base.Facts :
    [
        .. base.Facts,
        new("check_masks", string.Join(' ', checks.Rows.Select(MaskText))),
        .. inversion == 0 ? [] : new CodeFact[] { new("inverted_checks", NumberText.Hex(inversion)) },
    ];

    /// <summary>A binary row as one hex number, with message bit 0 lowest.</summary>
    public static string MaskText(int[] row) =>
        NumberText.Hex(Enumerable.Reverse(row).Aggregate(BigInteger.Zero, (mask, bit) => (mask << 1) + bit));

    public override int[] Encode(ReadOnlySpan<int> message) => Invert(base.Encode(message));

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        var result = base.Decode(Invert([.. received]), erasures);
        return result with { Codeword = Invert([.. result.Codeword]) };
    }

    private static Matrix GeneratorOf(Matrix checks) => Matrix.Identity(checks.Field, checks.ColumnCount)
        .Beside(new(
            checks.Field, checks.ColumnCount, checks.RowCount, (symbol, check) => checks.Field.Negate(checks[check, symbol])));

    private int[] Invert(int[] word)
    {
        for (var check = 0; inversion >> check != 0; check++)
        {
            word[K + check] ^= (inversion >> check) & 1;
        }

        return word;
    }
}
