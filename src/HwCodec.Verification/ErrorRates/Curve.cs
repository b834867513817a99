using System.Text.Json.Serialization;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Channels;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.ErrorRates;

/// <summary>A codec under test, with all that a report needs, so that stored results open without building it.</summary>
/// <param name="Label">The code as the user named it.</param>
/// <param name="Spec">The resolved code.</param>
/// <param name="Options">The core options, as they are typed.</param>
/// <param name="N">Symbols in a frame.</param>
/// <param name="K">Message symbols in a frame.</param>
/// <param name="Q">How many values a symbol can take.</param>
/// <param name="SoftBits">Bits in the input symbols of a soft decoder, or 0.</param>
/// <param name="FrameBits">Bits that the decoder puts out for a frame.</param>
/// <param name="BlockFrames">Frames in a block: the unit of the stop rule, of threads and of shards.</param>
/// <param name="Reach">What a bounded-distance decoder corrects; null for any other.</param>
internal sealed record Curve(
    string Label, string Spec, string Options, int N, int K, int Q, int SoftBits, int FrameBits, int BlockFrames,
    Reach? Reach = null)
{
    // A block takes some milliseconds.
    private const int BitsInABlockOfOneLane = 1 << 15;
    private const int MostRoundsInABlock = 64;

    [JsonIgnore]
    public Signalling Signal => new(Q, (double)K / N, SoftBits);

    [JsonIgnore]
    public string Title => $"{Label} {Options}".TrimEnd();

    /// <param name="label">The code as the user named it.</param>
    /// <param name="codec">Its circuits.</param>
    /// <param name="asked">The options that they were asked for with.</param>
    public static Curve Of(string label, Codec codec, CoreOptions asked)
    {
        var code = codec.Code;
        var rounds = Math.Clamp(BitsInABlockOfOneLane / (code.N * code.SymbolBits), 1, MostRoundsInABlock);
        var reach = codec.Capability switch
        {
            { Kind: DecoderKind.Detects } => new(1, 0, 0),
            { ExactWords: > 0 } exact => new Reach(exact.ExactWords, exact.Corrects, code.Distance.Value - 1),
            _ => null,
        };
        var options = string.Join(' ', CoreOptionTable.ArgumentsFor(asked));
        var (frameBits, block) = (new Oracle(codec).DecodedLength(code) * code.SymbolBits, rounds * BatchCore.MostLanes);
        return new(label, code.Spec, options, code.N, code.K, code.AlphabetSize, code.SoftBits, frameBits, block, reach);
    }

    public bool IsSameCodec(Curve other) => (Spec, Options, BlockFrames) == (other.Spec, other.Options, other.BlockFrames);

    /// <exception cref="InputException">The code or an option is not one that this release knows.</exception>
    public Codec Build()
    {
        var options = new CoreOptions();
        foreach (var words in $" {Options}".TrimEnd().Split(" --").Skip(1).Select(option => option.Split(' ', 2)))
        {
            var option = CoreOptionTable.All.FirstOrDefault(option => option.Name == words[0])
                ?? throw new InputException($"there is no core option --{words[0]}");
            options = option.Apply(options, words.ElementAtOrDefault(1) ?? "true");
        }

        var code = CodeCatalog.Parse(Spec);
        return (code.N, code.K, code.AlphabetSize, code.SoftBits) == (N, K, Q, SoftBits)
            ? CoreCatalog.Build(code.DefaultName, code, options)
            : throw new InputException($"n, k, q or soft_bits are not those of {Spec}");
    }

    /// <summary>The exact frame error rate; null where there is no formula.</summary>
    public double? ClosedForm(ChannelModel model, double noise)
    {
        if (Reach is null || model.At(noise, Signal) is not { } channel || (Reach.Words > 1 && !channel.IsMemoryless))
        {
            return null;
        }

        var hits = model.Kind == ChannelKind.Erasure ? Reach.Erasures : Reach.Errors;
        return Probability.AnyOf(Reach.Words, channel.MoreThan(hits, N / Reach.Words));
    }

    /// <summary>The channel as the bare message would meet it.</summary>
    public Channel Uncoded(ChannelModel model, double noise) => model.At(noise, new(Q, 1, 0));
}

/// <summary>A frame comes out right exactly when none of its interleaved words has more errors, or more erasures.</summary>
internal sealed record Reach(int Words, int Errors, int Erasures);
