using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Cyclic;

/// <summary>
/// The multiples of a generator polynomial: a cyclic, constacyclic or shortened cyclic code over any field. The first symbol
/// sent is the coefficient of the highest degree.
/// </summary>
public sealed class CyclicCode : LinearBlockCode, IShortenable
{
    private readonly Lazy<Distance> distance;
    private readonly Lazy<CyclicDecoder> decoder;

    /// <summary>
    /// Makes the systematic code of length <paramref name="n"/>, which is shortened unless g divides some x^n - c.
    /// </summary>
    /// <exception cref="InputException">The generator has no constant term, or its degree is not from 1 to n - 1.</exception>
    public CyclicCode(Polynomial generator, int n) : this(DesignOf(generator, n))
    {
    }

    internal CyclicCode(CyclicDesign design)
    {
        Design = design;
        distance = new(() => design.IsExtended ? Extended(Plain.Distance) : CyclicDistance.Of(this));
        decoder = new(() => new(this));
    }

    /// <summary>The monic generator polynomial.</summary>
    public Polynomial Generator => Design.Generator;

    /// <summary>The c for which the generator divides x^n - c: 1 for a cyclic code, and null for a shortened one.</summary>
    public int? Constant => Design.Constant;

    /// <summary>Whether the code is shortened, so that a rotated codeword need not be one.</summary>
    public bool IsShortened => Constant is null;

    /// <summary>Whether a last bit, which is no coefficient, makes the weight of each codeword even.</summary>
    public bool IsExtended => Design.IsExtended;

    /// <summary>The longest burst that the decoder corrects; 0 if it corrects random errors instead.</summary>
    public int Burst => Design.Burst;

    /// <inheritdoc/>
    public override GaloisField SymbolField => Design.Field;

    /// <inheritdoc/>
    public override string Spec => Design.Spec;

    /// <inheritdoc/>
    public override int N => Design.Length + (IsExtended ? 1 : 0);

    /// <inheritdoc/>
    public override int K => Design.MessageLength;

    /// <inheritdoc/>
    public override Distance Distance => distance.Value;

    /// <inheritdoc/>
    public override int T => Burst > 0 ? 1 : Design.TrapsErrors ? Math.Min(Radius, AlwaysTrapped) : Radius;

    /// <inheritdoc/>
    public override bool IsByteOriented => Design.IsByteOriented || base.IsByteOriented;

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts =>
    [
        .. base.Facts,
        CodeFact.OfPolynomial("generator", Generator),
        new("form", Constant switch { null => "shortened cyclic", 1 => "cyclic", var c => $"constacyclic, x^n = {c}" }
            + (IsExtended ? ", then an overall parity bit" : "")),
        new("encoding", Design.Multiplies ? "message times generator" : "systematic, message first"),
        .. Design.Mask.IsZero ? [] : new[] { CodeFact.OfPolynomial("parity_mask", Design.Mask) },
        .. Burst == 0 ? [] : new[] { new CodeFact("burst", Burst) },
        new("corrects", Reach),
    ];

    internal CyclicDesign Design { get; }

    /// <summary>The most random errors that the decoder ever corrects.</summary>
    internal int Radius => Design.Radius ?? base.T;

    /// <summary>So many errors leave a gap of K places wherever they fall.</summary>
    internal int AlwaysTrapped => Design.Wraps ? (Design.Length - 1) / K : 1;

    /// <summary>The code without its overall parity bit.</summary>
    internal CyclicCode Plain => IsExtended ? field ??= new(Design with { IsExtended = false }) : this;

    internal string Reach =>
        Burst > 0 ? $"one burst of up to {Burst} symbols{Wrapping}"
        : T == Radius ? $"any {T} error{(T == 1 ? "" : "s")}"
        : $"any {T}, but up to {Radius} errors only within {Design.Degree} neighbouring places{Wrapping}";

    private string Wrapping => Design.Wraps ? ", counted round the end of the word" : "";

    internal override int BoundedDistanceWords => Design.Window == 0 && Radius == base.T ? 1 : 0;

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        var word = Design.Multiplies
            ? Word(PolynomialOf(message) * Generator, Design.Length)
            : Masked(SystematicEncoder.Encode(Generator, message));
        return IsExtended ? [.. word, word.Sum() % 2] : word;
    }

    /// <summary>Decodes a word. A trapping decoder takes erased symbols as they stand.</summary>
    /// <inheritdoc/>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return decoder.Value.Correct([.. received], [.. erasures]) is { } codeword
            ? DecodeResult.Success(received, codeword, MessageOf(codeword))
            : DecodeResult.Failure(received, MessageOf(received));
    }

    /// <inheritdoc/>
    public override int[] MessageOf(ReadOnlySpan<int> word) =>
        Design.Multiplies ? Word(PolynomialOf(word[..Design.Length]) / Generator, K) : base.MessageOf(word);

    /// <summary>The shortened code with <paramref name="k"/> message symbols, from 1 to its own K. It corrects no more.</summary>
    public Code WithMessageLength(int k) =>
        k == K ? this
        : k < 1 || k > K ? throw new InputException($"a message has from 1 to {K} symbols, not {k}")
        : new CyclicCode(
            Design with { Length = k + Design.Degree, Constant = null, Origin = null, Radius = Burst > 0 ? null : Radius });

    internal static CyclicDesign DesignOf(Polynomial generator, int n)
    {
        if (generator[0] == 0 || generator.Degree < 1 || generator.Degree >= n)
        {
            throw new InputException($"a generator needs a constant term and a degree from 1 to n - 1 = {n - 1}, "
                + $"so it cannot be {CodeText.Quote(PolynomialText.Format(generator))}");
        }

        var design = new CyclicDesign(generator.Monic(), n);
        return design with { Constant = design.Generator.XTo(n) is { Degree: 0 } power ? power[0] : null };
    }

    /// <summary>The remainder of a word, without its mask and its overall parity bit.</summary>
    internal Polynomial RemainderOf(ReadOnlySpan<int> word) => (PolynomialOf(word[..Design.Length]) - Design.Mask) % Generator;

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures) =>
        base.DirectedWords(random, withErasures).Concat(CyclicTestWords.Of(this, random));

    private static Distance Extended(Distance plain) => plain with { Value = plain.Value + (plain.Value % 2) };

    private static int[] Word(Polynomial polynomial, int length) => [.. polynomial.ToArray(length).Reverse()];

    private Polynomial PolynomialOf(ReadOnlySpan<int> word) => new(SymbolField, word.ToArray().Reverse());

    private int[] Masked(int[] word)
    {
        SymbolField.AddScaled(word.AsSpan(K), Word(Design.Mask, Design.Degree), 1);
        return word;
    }
}
