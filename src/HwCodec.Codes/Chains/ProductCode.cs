using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Chains;

/// <summary>
/// Tables whose rows belong to one code and whose columns to another, sent row by row. A pass of the decoder corrects
/// every row and then every column, and leaves a line that it cannot correct. It fails unless it ends at a codeword.
/// </summary>
public sealed class ProductCode : LinearBlockCode
{
    internal ProductCode(LinearBlockCode rowCode, LinearBlockCode columnCode, int passes, bool erasesRows) =>
        (RowCode, ColumnCode, Passes, ErasesRows) = (rowCode, columnCode, passes, erasesRows);

    /// <summary>The code of each row.</summary>
    public LinearBlockCode RowCode { get; }

    /// <summary>The code of each column.</summary>
    public LinearBlockCode ColumnCode { get; }

    /// <summary>How often the decoder visits all rows and columns.</summary>
    public int Passes { get; }

    /// <summary>Whether the columns take the rows that fail as erasures, if there are few enough to fill.</summary>
    public bool ErasesRows { get; }

    /// <inheritdoc/>
    public override string Spec =>
        CodeText.Construction("product", [RowCode, ColumnCode], $"passes={Passes}", $"erase={(ErasesRows ? "true" : "false")}");

    /// <inheritdoc/>
    public override int N => RowCode.N * ColumnCode.N;

    /// <inheritdoc/>
    public override int K => RowCode.K * ColumnCode.K;

    /// <inheritdoc/>
    public override GaloisField SymbolField => RowCode.SymbolField;

    /// <inheritdoc/>
    public override Distance Distance =>
        new(RowCode.Distance.Value * ColumnCode.Distance.Value, RowCode.Distance.IsExact && ColumnCode.Distance.IsExact);

    /// <summary>Fewer errors cannot spoil more rows than a column corrects. That is often under half the distance.</summary>
    public override int T
    {
        get
        {
            // So many errors make a row fail, and so many make it another codeword, which a column counts twice.
            var (failing, d) = (RowCode.T + 1, ColumnCode.Distance.Value);
            var fooling = RowCode.BoundedDistanceWords == 1 ? RowCode.Distance.Value - RowCode.T : failing;
            return ErasesRows
                ? Enumerable.Range(0, d + 1).Min(fooled => (fooled * fooling) + (Math.Max(0, d - (2 * fooled)) * failing)) - 1
                : (failing * (ColumnCode.T + 1)) - 1;
        }
    }

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts =>
        [.. base.Facts, new("row_code", RowCode.Spec), new("column_code", ColumnCode.Spec), new("passes", Passes)];

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        var rows = Turn([.. message], RowCode.K, (row, _) => RowCode.Encode(row));
        return Turn(rows, ColumnCode.K, (column, _) => ColumnCode.Encode(column));
    }

    /// <summary>Decodes by rows and columns. A symbol stays erased until a line through it is corrected.</summary>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        int[] word = [.. received];
        HashSet<int> erased = [.. erasures];
        for (var pass = 0; pass < Passes; pass++)
        {
            DecodeResult[] rows =
                [.. word.Chunk(RowCode.N).Select((row, index) => Correct(RowCode, row, [], at => (index * RowCode.N) + at))];
            int[] lost = [.. Enumerable.Range(0, rows.Length).Where(row => rows[row].Status == DecodeStatus.Failed)];
            lost = ErasesRows && lost.Length < ColumnCode.Distance.Value ? lost : [];
            word = Turn(
                Turn(word, RowCode.N, (_, index) => rows[index].Codeword), ColumnCode.N,
                (column, index) => Correct(ColumnCode, column, lost, at => (at * RowCode.N) + index).Codeword);
        }

        var message = MessageOf(word);
        return erased.Count == 0 && Encode(message).SequenceEqual(word)
            ? DecodeResult.Success(received, word, message)
            : DecodeResult.Failure(received, MessageOf(received));

        DecodeResult Correct(Code code, int[] line, int[] lost, Func<int, int> positionOf)
        {
            int[] unknown = [.. Enumerable.Range(0, line.Length).Where(at => erased.Contains(positionOf(at))).Union(lost)];
            var result = code.Decode(line, unknown);
            erased.ExceptWith(result.Status == DecodeStatus.Failed ? [] : unknown.Select(positionOf));
            return result;
        }
    }

    /// <inheritdoc/>
    public override int[] MessageOf(ReadOnlySpan<int> word)
    {
        var rows = Turn([.. word], RowCode.N, (row, _) => RowCode.MessageOf(row));
        return Turn(rows, ColumnCode.N, (column, _) => ColumnCode.MessageOf(column));
    }

    /// <summary>Changes each row of a table, and gives the result column by column. Twice visits rows, then columns.</summary>
    internal static TSymbol[] Turn<TSymbol>(TSymbol[] table, int rowLength, Func<TSymbol[], int, TSymbol[]> change)
    {
        TSymbol[][] rows = [.. table.Chunk(rowLength).Select(change)];
        return [.. Enumerable.Range(0, rows[0].Length).SelectMany(column => rows.Select(row => row[column]))];
    }

    /// <summary>The checks of all rows, and those of the columns that do not follow from them.</summary>
    protected override Matrix MakeCheckMatrix() => Matrix.Identity(SymbolField, ColumnCode.N).Kronecker(RowCode.CheckMatrix)
        .Above(ColumnCode.CheckMatrix.Kronecker(Matrix.Identity(SymbolField, RowCode.N)))
        .IndependentRows();
}
