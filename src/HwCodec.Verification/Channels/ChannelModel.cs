using System.Text.Json.Serialization;
using HwCodec.Codes;

namespace HwCodec.Verification.Channels;

internal enum ChannelKind
{
    Awgn,
    Bsc,
    Qsc,
    Erasure,
    GilbertElliott,
}

/// <summary>What a channel must know of the words that it carries.</summary>
/// <param name="AlphabetSize">How many values a symbol can take.</param>
/// <param name="Rate">The share of the energy that carries the message.</param>
/// <param name="SoftBits">Bits in the decoder's input symbols; 0 for hard decisions.</param>
internal readonly record struct Signalling(int AlphabetSize, double Rate, int SoftBits);

/// <summary>A kind of channel, with all but the noise that a curve sweeps: Eb/N0 in dB, or a chance p.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="IsHard">Whether a soft decoder gets only hard decisions from the Gaussian channel.</param>
/// <param name="SoftStep">The width of a quantiser level, where the signal is ±1; null for the best at each point.</param>
/// <param name="Bursts">The shape of the bursts of a Gilbert-Elliott channel.</param>
internal sealed record ChannelModel(
    ChannelKind Kind, [property: JsonPropertyName("hard")] bool IsHard = false, double? SoftStep = null, Bursts? Bursts = null)
{
    [JsonIgnore]
    public bool IsGaussian => Kind == ChannelKind.Awgn;

    /// <summary>The name of the swept value, as an option, a JSON field and a CSV column.</summary>
    [JsonIgnore]
    public string Parameter => IsGaussian ? "ebn0" : "p";

    [JsonIgnore]
    public (double Least, double Most) Range =>
        IsGaussian ? (-20, 40) : Bursts is null ? (0, 1) : (Bursts.GoodP, Bursts.HighestMean());

    [JsonIgnore]
    public string Title => Kind switch
    {
        ChannelKind.Awgn => IsHard ? "BPSK over Gaussian noise, hard decisions" : "BPSK over Gaussian noise",
        ChannelKind.Bsc => "Binary symmetric channel",
        ChannelKind.Qsc => "q-ary symmetric channel",
        ChannelKind.Erasure => "Erasure channel",
        _ => $"Gilbert-Elliott channel, bursts of {Bursts?.Length} bits",
    };

    /// <exception cref="InputException">There is no such channel, or it cannot carry such symbols.</exception>
    public void Check(double noise, int alphabetSize)
    {
        var isWhole = Enum.IsDefined(Kind) && (Kind == ChannelKind.GilbertElliott ? Bursts is not null : Bursts is null);
        var objection = !isWhole ? "the channel is not whole"
            : SoftStep is not (null or (>= 1e-6 and <= 1e6)) ? $"--soft-step must be from 1e-6 to 1e6, not {SoftStep}"
            : Bursts is { Length: not (>= 1 and <= 1e9) } ? $"--burst-length must be from 1 to 1e9, not {Bursts.Length}"
            : Bursts is not null && !(Bursts.GoodP >= 0 && Bursts.GoodP < Bursts.BadP && Bursts.BadP <= 1)
                ? $"--good-p ({Bursts.GoodP}) and --bad-p ({Bursts.BadP}) must be chances, the first below the second"
            : !Allows(noise) ? $"--{Parameter} must be from {Range.Least} to {Range.Most:G4}, not {noise}"
            : Kind is not (ChannelKind.Qsc or ChannelKind.Erasure) && !int.IsPow2(alphabetSize)
                ? $"a symbol of {alphabetSize} values is not a whole number of bits; use --channel qsc or erasure"
            : null;
        if (objection is not null)
        {
            throw new InputException(objection);
        }
    }

    public bool Allows(double noise) => noise >= Range.Least && noise <= Range.Most;

    public bool IsSoftFor(Signalling signal) => IsGaussian && !IsHard && signal.SoftBits > 0;

    public Channel At(double noise, Signalling signal)
    {
        var (q, bits) = (signal.AlphabetSize, int.Log2(signal.AlphabetSize));
        var sigma = Math.Sqrt(1 / (2 * signal.Rate * Math.Pow(10, noise / 10)));
        return Kind switch
        {
            ChannelKind.Awgn when IsSoftFor(signal) => new SoftGaussianChannel(sigma, signal.SoftBits, SoftStep),
            ChannelKind.Awgn => new BinarySymmetricChannel(Probability.Q(1 / sigma), bits),
            ChannelKind.Bsc => new BinarySymmetricChannel(noise, bits),
            ChannelKind.Qsc => new SymmetricChannel(noise, q),
            ChannelKind.Erasure => new ErasureChannel(noise, q),
            _ => new BurstChannel(noise, Bursts ?? new(), bits),
        };
    }

    /// <summary>The noise at which the capacity, quantiser included, falls to the code's rate; null if there is none.</summary>
    public double? ShannonLimit(Signalling signal)
    {
        var (clean, noisy) = Kind switch
        {
            ChannelKind.Awgn => (20, -2),
            ChannelKind.Qsc => (0, 1 - (1.0 / signal.AlphabetSize)),
            ChannelKind.Erasure => (0, 1),
            _ => (0.0, 0.5),
        };
        if (Bursts is not null || signal.Rate >= 1)
        {
            return null;
        }

        for (var step = 0; step < (IsGaussian ? 24 : 48); step++)
        {
            var middle = (clean + noisy) / 2;
            (clean, noisy) = At(middle, signal).Capacity > signal.Rate ? (middle, noisy) : (clean, middle);
        }

        return clean;
    }
}
