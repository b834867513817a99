namespace HwCodec.Cores.Blocks;

/// <summary>A bundle for each interleaved codeword of a frame. A lone one keeps its plain names.</summary>
internal sealed record Many<T>(T[] Items) : IBundle<Many<T>> where T : IBundle<T>
{
    public Many<T> Select(SignalMap map) =>
        new([.. Items.Select((item, index) => item.Select(Items.Length == 1 ? map : Bundles.Prefixed($"word{index}", map)))]);
}
