using System.Runtime.Intrinsics.X86;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Algebraic;

/// <summary>
/// Encodes and finds errors for a Reed-Solomon or binary BCH code of any length. This class is the plain reference;
/// those derived from it give the same results faster.
/// </summary>
internal class CyclicCodec(ConsecutiveRoots roots, Polynomial generator)
{
    public ConsecutiveRoots Roots => roots;

    public Polynomial Generator => generator;

    public static CyclicCodec Fastest(ConsecutiveRoots roots, Polynomial generator) => generator.Field switch
    {
        { Characteristic: not 2 } => new(roots, generator),
        { Order: > 2 and <= 256 } when Avx2.IsSupported => new ShuffleCodec(roots, generator),
        _ => new TableCodec(roots, generator),
    };

    public virtual int[] Encode(ReadOnlySpan<int> message) => SystematicEncoder.Encode(generator, message);

    /// <summary>The errors of a word by ascending position, or null if no codeword is within reach.</summary>
    public virtual SymbolError[]? FindErrors(ReadOnlySpan<int> word, ReadOnlySpan<int> erasures) =>
        roots.FindErrors(roots.Syndromes(word), word.Length, erasures);
}
