namespace HwCodec.Codes.Chains;

/// <summary>Writes a frame into a table row by row, and sends it column by column.</summary>
public sealed class BlockInterleaver : Interleaver
{
    internal BlockInterleaver(int rows, int columns, int symbolBits) : base(symbolBits) => (Rows, Columns) = (rows, columns);

    /// <summary>The rows: a burst of so many symbols hits each once.</summary>
    public int Rows { get; }

    /// <summary>The symbols in a row.</summary>
    public int Columns { get; }

    /// <inheritdoc/>
    public override string Spec => $"interleaver:rows={Rows},columns={Columns},m={SymbolBits}";

    /// <inheritdoc/>
    public override int N => Rows * Columns;

    /// <inheritdoc/>
    public override int K => N;

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts => [new("rows", Rows), new("columns", Columns)];

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return Gather(message, N, at => (at % Rows * Columns) + (at / Rows));
    }

    /// <inheritdoc/>
    public override int[] MessageOf(ReadOnlySpan<int> word) => Gather(word, K, at => (at % Columns * Rows) + (at / Columns));
}
