namespace HwCodec.Verification.Proofs.Logic;

/// <summary>One case: the given variables are 1, and all others 0. It knows the value of every bit made before it.</summary>
internal sealed class Example
{
    private readonly Cone everything;

    public Example(LogicGraph graph, IEnumerable<Bit> setVariables)
    {
        everything = new(graph, Enumerable.Range(0, graph.Count).Select(Bit.OfNode));
        setVariables.ToList().ForEach(variable => everything.Set(variable, 1));
        everything.Run();
    }

    public bool this[Bit bit] => Number([bit]) == 1;

    public int Number(Bit[] bits) => everything.Number(bits, 0);

    public int[] Symbols(Bit[] bits, int symbolBits) => [.. bits.Chunk(symbolBits).Select(Number)];

    /// <summary>The value of a port, as a waveform viewer shows it.</summary>
    public string Hex(Bit[] bits) => string.Concat(Enumerable.Reverse(Symbols(bits, 4)).Select(digit => $"{digit:x}"));
}
