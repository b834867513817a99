using System.Collections.Immutable;

namespace HwCodec.Rtl.Netlist;

/// <summary>
/// A linear map as sums that share common terms. Operands below the matrix's input width are input bits, and operand
/// InputWidth + i is <see cref="Terms"/>[i].
/// </summary>
/// <param name="Terms">Each sums two to four inputs or earlier terms, and so is one LUT.</param>
/// <param name="Rows">The operands that each output bit sums, shallowest first.</param>
/// <param name="Levels">How many LUTs lie between the inputs and each operand.</param>
internal sealed record XorNetwork(ImmutableArray<int[]> Terms, ImmutableArray<int[]> Rows, ImmutableArray<int> Levels)
{
    public const int LutInputs = 4;

    /// <summary>The LUTs of the terms and of a tree for each row.</summary>
    public int Luts => Terms.Length + Rows.Sum(row => LutsFor(row.Length));

    /// <summary>Finds common terms greedily. The result is the same on every machine.</summary>
    /// <param name="matrix">The map.</param>
    /// <param name="slack">How many levels of LUTs deeper than the longest unshared row any row may become.</param>
    public static XorNetwork Share(BitMatrix matrix, int slack = 0) => new XorSharing(matrix, slack).Run();

    public static int LutsFor(int operands) => (operands + LutInputs - 3) / (LutInputs - 1);
}
