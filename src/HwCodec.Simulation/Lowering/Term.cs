namespace HwCodec.Simulation.Lowering;

/// <summary>
/// One C# expression of a kernel. It is either a word (a <c>ulong</c> that holds up to 64 bits of a signal) or a plane
/// (a vector that holds one bit of every lane). Words live in the array <c>s</c>, planes in <c>v</c>.
/// </summary>
/// <param name="id">Higher than the ids of its operands.</param>
/// <param name="bits">How many low bits of a word can be set; 0 for a plane.</param>
/// <param name="format">The C# text, with {0}, {1} and so on for the operands.</param>
/// <param name="operands">What it is computed from.</param>
internal sealed class Term(int id, int bits, string format, Term[] operands)
{
    public int Id => id;

    public int Bits => bits;

    public string Format { get; private set; } = format;

    public Term[] Operands => operands;

    public ulong? Constant { get; init; }

    public bool IsPlane => bits == 0;

    /// <summary>A constant or a place. It needs no statement of its own.</summary>
    public bool IsLeaf => operands.Length == 0;

    /// <summary>A fixed element of the state.</summary>
    public bool IsPlace => IsLeaf && Constant is null;

    /// <summary>Puts a place elsewhere, for all that read or store it.</summary>
    public void MoveTo(string element) => Format = element;
}

/// <summary>
/// One bit of a signal: a bit of a word, a plane, or with no term a constant. As a signal is a list of these, slicing,
/// packing and inverting cost nothing.
/// </summary>
internal readonly record struct Bit(Term? Term, int Index = 0, bool IsInverted = false)
{
    public static Bit Zero => default;

    public static Bit One => ~Zero;

    public bool IsPlane => Term is { IsPlane: true };

    public static Bit operator ~(Bit bit) => bit.InvertedIf(true);

    /// <summary>The lowest bits of a word. Those of a constant have no term, so gates and guards can fold them.</summary>
    public static Bit[] Of(Term word, int count) =>
    [
        .. Enumerable.Range(0, count).Select(index =>
            word.Constant is { } value ? Zero.InvertedIf(ulong.IsOddInteger(value >> index))
            : index < word.Bits ? new(word, index)
            : Zero),
    ];

    public Bit InvertedIf(bool invert) => this with { IsInverted = IsInverted != invert };
}
