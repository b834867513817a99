using HwCodec.Algebra;

namespace HwCodec.Codes.Linear;

/// <summary>
/// A block code that is a subspace of GF(q)^N, or a coset of one where a standard inverts some symbols. The columns of
/// its matrices are in order of transmission. The matrices are made when first asked for.
/// </summary>
public abstract class LinearBlockCode : Code, IHasSyndrome
{
    /// <summary>The most entries in a generator or check matrix.</summary>
    public const int MaxMatrixEntries = 1 << 25;

    private Matrix? generator;
    private Matrix? check;
    private int[]? offset;

    /// <summary>The field that the symbols belong to.</summary>
    public abstract GaloisField SymbolField { get; }

    /// <inheritdoc/>
    public sealed override int AlphabetSize => SymbolField.Order;

    /// <summary>K rows: a message encodes to message · G + <see cref="Offset"/>, all as field elements.</summary>
    public Matrix GeneratorMatrix => generator ??= WithinLimit(K, MakeGeneratorMatrix);

    /// <summary>N - K independent rows that are orthogonal to those of <see cref="GeneratorMatrix"/>.</summary>
    public Matrix CheckMatrix => check ??= WithinLimit(N - K, MakeCheckMatrix);

    /// <summary>The codeword of the all-zero message: zeros, unless the code inverts or masks symbols.</summary>
    public IReadOnlyList<int> Offset => offset ??= [.. Encode(new int[K]).Select(ToField)];

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts => CodeFact.OfField(SymbolField);

    /// <summary>The field element that a transmitted symbol stands for. They differ only in a dual basis.</summary>
    public virtual int ToField(int symbol) => symbol;

    /// <summary>Undoes <see cref="ToField"/>.</summary>
    public virtual int ToSymbol(int element) => element;

    /// <summary>
    /// The check matrix times the word less its <see cref="Offset"/>. Of soft input, only the highest bits count.
    /// </summary>
    public virtual int[] Syndrome(ReadOnlySpan<int> received)
    {
        var hard = received.ToArray().Select(symbol => ToField(symbol >> Math.Max(0, SoftBits - 1)));
        return [.. CheckMatrix.Apply([.. hard.Zip(Offset, SymbolField.Subtract)]).Select(ToSymbol)];
    }

    /// <summary>By default, encodes each unit vector.</summary>
    protected virtual Matrix MakeGeneratorMatrix()
    {
        return Matrix.FromRows(SymbolField, Enumerable.Range(0, K).Select(row =>
        {
            var unit = new int[K];
            unit[row] = ToSymbol(1);
            return Encode(unit).Select((symbol, i) => SymbolField.Subtract(ToField(symbol), Offset[i]));
        }));
    }

    /// <summary>By default, the null space of the generator matrix: (-P'|I) for (I|P).</summary>
    protected virtual Matrix MakeCheckMatrix() => GeneratorMatrix.NullSpace();

    private Matrix WithinLimit(int rows, Func<Matrix> make) => (long)rows * N <= MaxMatrixEntries
        ? make()
        : throw new InputException($"this needs a matrix of {rows} by {N}; the limit is {MaxMatrixEntries} entries");
}
