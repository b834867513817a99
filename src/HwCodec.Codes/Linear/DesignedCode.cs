using HwCodec.Algebra;

namespace HwCodec.Codes.Linear;

/// <summary>
/// A linear code whose construction proves a distance, and has a decoder of any size that reaches it. The code states a
/// greater distance only if it is small enough for the general decoder.
/// </summary>
internal abstract class DesignedCode : LinearCode
{
    private readonly Lazy<Distance> distance;
    private readonly Lazy<bool> decodesByGuesses;

    protected DesignedCode(Matrix generator, string spec) : base(generator, spec) =>
        (distance, decodesByGuesses) = (new(FindDistance), new(() => DecodesByGuesses));

    public sealed override Distance Distance => distance.Value;

    /// <summary>The distance that the construction proves.</summary>
    public abstract Distance Designed { get; }

    public override IReadOnlyList<CodeFact> Facts => [.. base.Facts, new("designed_distance", Designed.Value)];

    /// <summary>False if the construction has no decoder after all.</summary>
    protected virtual bool CanGuess => true;

    protected virtual bool DecodesByGuesses => CanGuess && Distance.Value == Designed.Value;

    public sealed override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default) =>
        decodesByGuesses.Value ? DecodeByGuesses(received, erasures) : base.Decode(received, erasures);

    /// <summary>The one codeword with 2·errors + erasures below the designed distance, or a failure.</summary>
    public DecodeResult DecodeByGuesses(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures)
    {
        CheckWord(received, erasures);
        var word = MarkedWord.Of(received, erasures);
        foreach (var message in erasures.Length < Designed.Value ? Guesses(word).Select(guess => MessageOf(guess)) : [])
        {
            if (Encode(message) is var codeword && word.CostOf(codeword) < Designed.Value)
            {
                return DecodeResult.Success(received, codeword, message);
            }
        }

        return DecodeResult.Failure(received, MessageOf(received));
    }

    /// <summary>Any words at all, as long as the codeword within the designed distance is among them.</summary>
    protected abstract IEnumerable<int[]> Guesses(MarkedWord word);

    private Distance FindDistance()
    {
        bool IsOutOfReach(int value) => CanGuess && !StrictDecoder.Fits(this, value);

        var designed = Designed with { IsExact = Designed.IsExact || Designed.Value == N - K + 1 };
        var found = designed.IsExact || IsOutOfReach(designed.Value) ? designed : MinimumDistance.Of(this, designed.Value);
        return found.Value > designed.Value && IsOutOfReach(found.Value) ? designed : found;
    }
}
