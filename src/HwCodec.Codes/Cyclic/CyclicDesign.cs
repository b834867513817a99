using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Cyclic;

/// <summary>The parameters of a <see cref="CyclicCode"/>.</summary>
/// <param name="Generator">Monic, with a constant term.</param>
/// <param name="Length">The coefficients in a word, without the overall parity bit.</param>
internal sealed record CyclicDesign(Polynomial Generator, int Length)
{
    /// <summary>The c for which the generator divides x^Length - c; null for a shortened code.</summary>
    public int? Constant { get; init; } = 1;

    /// <summary>The longest burst to correct; 0 to correct random errors.</summary>
    public int Burst { get; init; }

    /// <summary>The most random errors to correct; null for as many as the distance allows.</summary>
    public int? Radius { get; init; }

    /// <summary>Only errors that fit in as many neighbouring places as there are parity symbols are corrected.</summary>
    public bool TrapsErrors { get; init; }

    /// <summary>A codeword is the message times the generator.</summary>
    public bool Multiplies { get; init; }

    /// <summary>What is added to the parity.</summary>
    public Polynomial Mask { get; init; } = new(Generator.Field);

    /// <summary>A last bit makes the weight of the word even.</summary>
    public bool IsExtended { get; init; }

    public bool IsByteOriented { get; init; }

    /// <summary>The start of the spec, for a code that is better known by its construction than by its generator.</summary>
    public string? Origin { get; init; }

    /// <summary>What that construction guarantees.</summary>
    public int LeastDistance { get; init; } = 1;

    public GaloisField Field => Generator.Field;

    public int Degree => Generator.Degree;

    public int MessageLength => Length - Degree;

    /// <summary>Whether a burst may run from the end of a word round to its start.</summary>
    public bool Wraps => Constant is not null;

    /// <summary>The stretch in which a trapping decoder finds errors; 0 for a decoder that finds them anywhere.</summary>
    public int Window => Burst > 0 ? Burst : TrapsErrors ? Degree : 0;

    public string Spec => string.Join(',', new[]
    {
        Origin ?? $"cyclic:n={Length},g={PolynomialText.Format(Generator)}",
        Field.Order == 2 ? null : $"q={Field.Order}",
        Field.Degree == 1 ? null : $"poly={PolynomialText.ModulusOf(Field)}",
        Constant switch { null => "shortened=true", 1 => null, var c => $"constant={c}" },
        Burst == 0 ? null : $"burst={Burst}",
        Radius is null ? null : $"t={Radius}",
        TrapsErrors ? "decoder=trapping" : null,
        Multiplies ? "encoder=multiplication" : null,
        Mask.IsZero ? null : $"mask={PolynomialText.Format(Mask)}",
        IsExtended ? "extend=true" : null,
        IsByteOriented ? "layout=bytes" : null,
    }.OfType<string>());
}
