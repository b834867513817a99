namespace HwCodec.Codes.Ldpc;

/// <summary>An iterative decoder, exactly as its circuit works.</summary>
internal abstract record IterativeRule(int Iterations)
{
    /// <summary>Bits in a confidence; 0 for hard decisions.</summary>
    public virtual int SoftBits => 0;

    /// <summary>Its keys and their values, as a spec has them.</summary>
    public abstract (string Key, string Value)[] Arguments { get; }

    /// <summary>About how many steps of work a word with one error takes.</summary>
    public abstract long Cost(ParityChecks matrix);

    /// <summary>The bits that it ends with, which need not be a codeword.</summary>
    public abstract int[] Run(ParityChecks matrix, ReadOnlySpan<int> input, ReadOnlySpan<int> erasures);
}
