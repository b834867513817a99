using HwCodec.Cores.Fields;

namespace HwCodec.Cores.Algebraic.Solver;

/// <summary>
/// How a key equation lies in the array δ of the reformulated inversionless Berlekamp-Massey algorithm (RiBM). Each
/// iteration makes δ_i = γ·δ_(i+1) + Δ·θ_i, which shifts the syndromes out at the bottom, while a 1 placed above them
/// grows into the locator.
/// </summary>
/// <param name="Field">The field of the syndromes.</param>
/// <param name="Syndromes">How many there are.</param>
/// <param name="Capacity">The highest degree of a locator.</param>
/// <param name="IsBinary">
/// The code is a narrow-sense binary one, whose every second discrepancy is 0. Then δ holds the odd syndromes and θ the
/// even ones, and a 1 in each grows into the even and the odd half of the locator.
/// </param>
internal sealed record KeyEquation(SymbolField Field, int Syndromes, int Capacity, bool IsBinary)
{
    public int Iterations => IsBinary ? Capacity : Syndromes;

    public int Cells => IsBinary ? Capacity + EvenTerms : Syndromes + Capacity + 1;

    private int EvenTerms => (Capacity / 2) + 1;

    /// <summary>The general form reads the syndromes backwards, which leaves Forney's formula with small exponents.</summary>
    public Element InitialDelta(Element[] syndromes, int cell) => IsBinary
        ? cell < Capacity ? syndromes[2 * cell] : OneAt(Capacity, cell)
        : cell < Syndromes ? syndromes[^(cell + 1)] : OneAt(Cells - 1, cell);

    /// <summary>For the binary form; in the general one θ starts as δ.</summary>
    public Element InitialTheta(Element[] syndromes, int cell) =>
        cell < Capacity - 1 ? syndromes[(2 * cell) + 1] : OneAt(Cells - 1, cell);

    public ErrorPolynomials ResultIn(Element[] delta) => IsBinary
        ? new([.. Enumerable.Range(0, Capacity + 1).Select(degree => delta[(degree % 2 * EvenTerms) + (degree / 2)])], [])
        : new(delta[Capacity..((2 * Capacity) + 1)], delta[..Capacity]);

    private Element OneAt(int place, int cell) => cell == place ? Field.One : Field.Zero;
}
