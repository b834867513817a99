using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Constructions;

/// <summary>What a construction makes of linear codes.</summary>
/// <param name="Generator">Independent rows.</param>
/// <param name="Distance">What the distances of the parts prove. They may take a search, so it is asked for late.</param>
/// <param name="Guesses">Decodes with the decoders of the parts; null if the construction has no such way.</param>
internal sealed record Blueprint(Matrix Generator, Func<Distance> Distance, Func<MarkedWord, IEnumerable<int[]>>? Guesses = null)
{
    public static Distance AtLeast(int distance) => new(Math.Max(1, distance), IsExact: false);
}

/// <summary>A linear code that is made from others.</summary>
internal sealed class ConstructedCode(Blueprint blueprint, string spec, Code[] parts) : DesignedCode(blueprint.Generator, spec)
{
    private readonly Lazy<Distance> designed = new(blueprint.Distance);

    public override Distance Designed => designed.Value;

    protected override bool CanGuess => blueprint.Guesses is not null
        && parts.All(part => part.BoundedDistanceWords == 1 && part.T == (part.Distance.Value - 1) / 2);

    // A small code may come from one that is too large to decode.
    protected override bool DecodesByGuesses => base.DecodesByGuesses && !StrictDecoder.Fits(this, Distance.Value);

    protected override IEnumerable<int[]> Guesses(MarkedWord word) => blueprint.Guesses?.Invoke(word) ?? [];
}
