using System.Runtime.Intrinsics.X86;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Algebraic;

/// <summary>For characteristic 2: divides by tables, and takes the syndromes from the short remainder.</summary>
internal sealed class TableCodec(ConsecutiveRoots roots, Polynomial generator) : CyclicCodec(roots, generator)
{
    private readonly TableDivider divider = new(generator);
    private readonly ShuffleChien? chien = Avx2.IsSupported ? new(roots) : null;

    public override int[] Encode(ReadOnlySpan<int> message) => [.. message, .. divider.Parity(message)];

    public override SymbolError[]? FindErrors(ReadOnlySpan<int> word, ReadOnlySpan<int> erasures)
    {
        var remainder = divider.Parity(word[..^Generator.Degree]);
        Generator.Field.AddScaled(remainder, word[^Generator.Degree..], 1);
        var syndromes = remainder.AsSpan().ContainsAnyExcept(0) ? Roots.Syndromes(remainder) : new int[Roots.Count];
        return Roots.FindErrors(syndromes, word.Length, erasures, chien);
    }
}
