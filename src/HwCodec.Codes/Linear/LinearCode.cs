using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Linear;

/// <summary>
/// A linear code given by a matrix. A family with more structure derives from it and overrides what it does better.
/// </summary>
public class LinearCode : LinearBlockCode
{
    private readonly Matrix generator;
    private readonly Matrix? check;
    private readonly Lazy<string> spec;
    private readonly Lazy<Distance> distance;
    private readonly Lazy<StrictDecoder> decoder;
    private readonly int[] informationSet;
    private readonly Matrix? recovery;

    /// <summary>Makes the code that encodes a message to message · <paramref name="generator"/>.</summary>
    /// <param name="generator">Independent rows.</param>
    /// <param name="spec">Its name; by default <c>linear:</c> with the matrix written out.</param>
    /// <param name="distance">Its distance or designed distance; by default it is searched for when first needed.</param>
    /// <param name="check">The check matrix to use, with independent rows; by default one is derived.</param>
    /// <exception cref="InputException">The generator has no rows, or dependent ones.</exception>
    public LinearCode(Matrix generator, string? spec = null, Distance? distance = null, Matrix? check = null)
    {
        (this.generator, this.check) = (generator, check);
        (informationSet, recovery) = FindInformationSet(generator);
        this.spec = new(() => spec ?? SpecOf("g", generator));
        this.distance = new(() => distance ?? MinimumDistance.Of(this));
        decoder = new(() => new(this));
    }

    /// <inheritdoc/>
    public override string Spec => spec.Value;

    /// <inheritdoc/>
    public sealed override int N => generator.ColumnCount;

    /// <inheritdoc/>
    public sealed override int K => generator.RowCount;

    /// <inheritdoc/>
    public sealed override GaloisField SymbolField => generator.Field;

    /// <inheritdoc/>
    public override Distance Distance => distance.Value;

    /// <summary>K positions that determine the message. Where the code is systematic, they are the message.</summary>
    public IReadOnlyList<int> InformationSet => informationSet;

    /// <summary>
    /// The message is the symbols of <see cref="InformationSet"/> times this matrix; null stands for the identity.
    /// </summary>
    public Matrix? Recovery => recovery;

    /// <summary>Makes the code of a check matrix, whose rows may be dependent. The message comes as early as it can.</summary>
    public static LinearCode FromCheckMatrix(Matrix check, string? spec = null, Distance? distance = null) =>
        new(SystematicGenerator(check), spec ?? SpecOf("h", check), distance, check.IndependentRows());

    /// <summary>The generator for a check matrix that puts the message, unchanged, in the earliest positions possible.</summary>
    public static Matrix SystematicGenerator(Matrix check)
    {
        var backwards = Enumerable.Range(0, check.ColumnCount).Reverse();
        var basis = check.SelectColumns(backwards).NullSpace().SelectColumns(backwards);
        return basis.SelectRows(Enumerable.Range(0, basis.RowCount).Reverse());
    }

    internal override int BoundedDistanceWords => 1;

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return generator.CombineRows(message);
    }

    /// <inheritdoc/>
    /// <exception cref="InputException">Every way to decode the word takes over 2^20 entries or guesses.</exception>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return decoder.Value.Decode([.. received], [.. erasures]) is { } codeword
            ? DecodeResult.Success(received, codeword, MessageOf(codeword))
            : DecodeResult.Failure(received, MessageOf(received));
    }

    /// <summary>The message of a codeword; for any other word, that of the codeword that agrees on the information set.</summary>
    public override int[] MessageOf(ReadOnlySpan<int> word)
    {
        var symbols = new int[K];
        for (var i = 0; i < symbols.Length; i++)
        {
            symbols[i] = word[informationSet[i]];
        }

        return recovery?.CombineRows(symbols) ?? symbols;
    }

    /// <inheritdoc/>
    protected sealed override Matrix MakeGeneratorMatrix() => generator;

    /// <inheritdoc/>
    protected sealed override Matrix MakeCheckMatrix() => check ?? base.MakeCheckMatrix();

    private static string SpecOf(string key, Matrix matrix) =>
        $"linear:{key}={InlineMatrix.Format(matrix)}{LinearCatalog.FieldKeys(matrix.Field)}";

    private static (int[] Positions, Matrix? Recovery) FindInformationSet(Matrix generator)
    {
        if (generator.RowCount == 0)
        {
            throw new InputException("the code has no word but zero, so it carries no message");
        }

        // Prefer columns that copy a message symbol, wherever they stand.
        var copies = Enumerable.Repeat(-1, generator.RowCount).ToArray();
        for (var position = generator.ColumnCount - 1; position >= 0; position--)
        {
            if (generator.Column(position) is var column && column.AsSpan().Count(0) == column.Length - 1 && column.Contains(1))
            {
                copies[Array.IndexOf(column, 1)] = position;
            }
        }

        if (!copies.Contains(-1))
        {
            return (copies, null);
        }

        var pivots = generator.RowReduce().Pivots;
        return pivots.Length == generator.RowCount
            ? (pivots, generator.SelectColumns(pivots).Inverse())
            : throw new InputException(
                $"the generator matrix has {generator.RowCount} rows but rank {pivots.Length}; remove the dependent rows");
    }
}
