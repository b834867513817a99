using System.Numerics;

namespace HwCodec.Codes;

/// <summary>
/// An immutable error-correcting code with its software encoder and decoder. A word is one frame: an array of
/// symbols from 0 to <see cref="AlphabetSize"/> - 1, first transmitted symbol first.
/// </summary>
public abstract class Code
{
    /// <summary>The name with every parameter spelled out. It parses back to the same code in every release.</summary>
    public abstract string Spec { get; }

    /// <summary>Symbols in a transmitted frame, all interleaved codewords together.</summary>
    public abstract int N { get; }

    /// <summary>Message symbols in a frame.</summary>
    public abstract int K { get; }

    /// <summary>How many values a symbol can take.</summary>
    public abstract int AlphabetSize { get; }

    /// <summary>The minimum distance, or a lower bound on it.</summary>
    public abstract Distance Distance { get; }

    /// <summary>How many symbol errors the decoder corrects wherever they fall.</summary>
    public virtual int T => (Distance.Value - 1) / 2;

    /// <summary>Bits that hold one symbol.</summary>
    public int SymbolBits => BitOperations.Log2((uint)AlphabetSize - 1) + 1;

    /// <summary>Whether the code's standard packs bits into bytes, highest bit first.</summary>
    public virtual bool IsByteOriented => false;

    /// <summary>Makes the codeword for a message of <see cref="K"/> symbols.</summary>
    public abstract int[] Encode(ReadOnlySpan<int> message);

    /// <summary>Decodes a word of <see cref="N"/> symbols.</summary>
    /// <param name="received">The word as it arrived.</param>
    /// <param name="erasures">The distinct positions that are known to be unreliable.</param>
    public abstract DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default);

    /// <inheritdoc/>
    public override string ToString() => Spec;
}

/// <summary>A minimum distance.</summary>
/// <param name="Value">The distance, or a lower bound on it.</param>
/// <param name="IsExact">False when <paramref name="Value"/> is only a lower bound.</param>
public readonly record struct Distance(int Value, bool IsExact);

/// <summary>A code whose frames may be cut short, as if they began with zeros that are not sent.</summary>
public interface IShortenable
{
    /// <summary>The same code with <paramref name="k"/> message symbols in a frame, from 1 to its own K.</summary>
    Code WithMessageLength(int k);
}

/// <summary>A code that can trade parity symbols for message symbols.</summary>
public interface IVariableParity
{
    /// <summary>Parity symbols in one codeword.</summary>
    int ParityCount { get; }

    /// <summary>The code of the same N that has only the first <paramref name="count"/> roots.</summary>
    Code WithParityCount(int count);
}
