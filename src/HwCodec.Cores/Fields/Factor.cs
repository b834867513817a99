using System.Numerics;
using HwCodec.Rtl;

namespace HwCodec.Cores.Fields;

/// <summary>
/// One side of a Mastrovito multiplier: an element written out as the matrix that multiplies by it. With the matrix in
/// registers a product is two LUTs deep for m = 8, and all multipliers by the same element share them.
/// </summary>
internal sealed record Factor(SymbolField Field, Signal Columns)
{
    public static Element operator *(Factor factor, Element element) =>
        factor.Field.Of(element.Bits.Combine("gf_multiply", factor.Columns));

    public static Factor Of(Element element) => new(element.Field, element.Bits.Map("gf_matrix", MatrixOf(element.Field)));

    /// <summary>Column j of the matrix is the element times the j-th element of the basis.</summary>
    public static BitMatrix MatrixOf(SymbolField field) =>
        field.MatrixOf(field.Bits, (column, element) => field.Math.Multiply(element, field.ValueOf(1 << column)));
}

/// <summary>
/// A register that feeds multipliers. It may keep, above the element's own bits, the other entries of its matrix.
/// </summary>
internal sealed class FactorRegister
{
    private readonly BitMatrix expansion;

    public FactorRegister(Circuit circuit, string name, SymbolField field, bool keepsMatrix, string? note = null)
    {
        var entries = Factor.MatrixOf(field).Rows;
        var own = Enumerable.Range(0, field.Bits).Select(bit => BigInteger.One << bit);
        expansion = new(field.Bits, keepsMatrix ? own.Concat(entries).Distinct() : own);
        Bits = circuit.Register(name, expansion.OutputWidth, note: note);

        var columns = keepsMatrix
            ? Bits.Map("gf_arrange", new(Bits.Width, entries.Select(entry => BigInteger.One << expansion.Rows.IndexOf(entry))))
            : Factor.Of(field.Of(Bits)).Columns;
        Factor = new(field, circuit.Wire($"{name}_matrix", columns));
    }

    public Register Bits { get; }

    public Factor Factor { get; }

    /// <summary>An element in the form that the register keeps.</summary>
    public Signal Expanded(Element value) => value.Bits.Map("gf_expand", expansion);
}
