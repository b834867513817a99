using System.Numerics;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes;

/// <summary>
/// An immutable error-correcting code with its software encoder and decoder. A word is one frame: an array of
/// symbols from 0 to <see cref="AlphabetSize"/> - 1, first transmitted symbol first.
/// </summary>
public abstract class Code
{
    private string? presetName;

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
    public virtual bool IsByteOriented => HasPresetBitOrder;

    /// <summary>False if frames may have any length. N and K are then those of a typical one.</summary>
    public virtual bool HasSetLength => true;

    /// <summary>A name for files and modules: the preset's, or one like rs_255_239.</summary>
    public string DefaultName => presetName ?? $"{CodeText.Identifier(Spec)}_{N}_{K}";

    /// <summary>What a user should know of how the name was read: a skipped line, or a parameter that looks mistaken.</summary>
    public IReadOnlyList<string> Notes { get; private set; } = [];

    /// <summary>
    /// Whether the highest bit comes first only because a preset says so. The <see cref="Spec"/> does not show that, and
    /// beats that are not whole bytes do not follow it.
    /// </summary>
    internal bool HasPresetBitOrder { get; private protected set; }

    /// <summary>What messages call the code: its name as it was typed, and never a whole matrix.</summary>
    internal string ShortName => CodeText.Shorten(TypedName ?? Spec);

    /// <summary>The name as it was typed. A frame of another length keeps it.</summary>
    private protected string? TypedName { get; set; }

    /// <summary>What sets the code apart beyond N, K and its distance, in the order to show: field, generator, roots.</summary>
    public virtual IReadOnlyList<CodeFact> Facts => [];

    /// <summary>
    /// Ones that follow a binary codeword when it is stored in bytes. Zeros fill up what is left of the last byte.
    /// </summary>
    internal virtual int StoredPadding => 0;

    /// <summary>Those ones themselves.</summary>
    internal int[] StoredFill => [.. Enumerable.Repeat(1, StoredPadding)];

    /// <summary>Whether hex digits in a file are its bytes, in their own bit order, rather than one number.</summary>
    internal virtual bool IsWrittenInBytes => false;

    /// <summary>
    /// For a bounded-distance decoder, which returns the sent word exactly when at most <see cref="T"/> of its symbols
    /// are wrong, the number of such words that are interleaved in a frame. 0 for any other decoder.
    /// </summary>
    internal virtual int BoundedDistanceWords => 0;

    /// <summary>
    /// For a decoder that finds the nearest codeword, about how many ways a frame has to go wrong at each of the least
    /// distances. Empty for any other decoder.
    /// </summary>
    internal virtual IReadOnlyList<(int Distance, double Count)> Neighbours => [];

    /// <summary>How other tools spell the same parameters, for the datasheet.</summary>
    internal virtual IEnumerable<ToolSpelling> Spellings => [];

    /// <summary>Whether the decoder takes the one codeword within a radius, in whatever metric, or else fails.</summary>
    internal virtual bool IsStrict => BoundedDistanceWords > 0;

    /// <summary>The number of codewords.</summary>
    internal virtual BigInteger WordCount => BigInteger.Pow(AlphabetSize, K);

    /// <summary>All <see cref="WordCount"/> codewords, where they are not just the encodings of every message.</summary>
    internal virtual IEnumerable<int[]>? ListedWords => null;

    /// <summary>Makes the codeword for a message of <see cref="K"/> symbols.</summary>
    public abstract int[] Encode(ReadOnlySpan<int> message);

    /// <summary>Decodes a word of <see cref="N"/> symbols.</summary>
    /// <param name="received">The word as it arrived.</param>
    /// <param name="erasures">The distinct positions that are known to be unreliable.</param>
    public abstract DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default);

    /// <summary>Bits in each input symbol of a soft decoder; 0 for a decoder of hard decisions.</summary>
    public virtual int SoftBits => 0;

    /// <summary>
    /// Decodes <see cref="N"/> confidences of <see cref="SoftBits"/> bits, exactly as the circuit does. They are offset
    /// binary: 0 is the surest 0 and all ones the surest 1. By default only the highest bit counts.
    /// </summary>
    public virtual DecodeResult DecodeSoft(ReadOnlySpan<int> confidences, ReadOnlySpan<int> erasures = default) =>
        Decode([.. confidences.ToArray().Select(confidence => confidence >> Math.Max(0, SoftBits - 1))], erasures);

    /// <summary>The message that a word carries as it stands, with nothing corrected.</summary>
    public virtual int[] MessageOf(ReadOnlySpan<int> word) => [.. word[..K]];

    /// <summary>The code for a message of that length, or null. Codes with no set length, such as a CRC, take many.</summary>
    public virtual Code? ForMessageLength(int k) => k == K ? this : null;

    /// <summary>The code for a received word of that length, or null.</summary>
    public virtual Code? ForWordLength(int n) => n == N ? this : null;

    /// <inheritdoc/>
    public override string ToString() => Spec;

    /// <summary>Words that reach the corners of a decoder. A family adds its own to the general ones.</summary>
    /// <param name="random">The source of messages, positions and values.</param>
    /// <param name="withErasures">Whether the decoder under test takes erasures.</param>
    internal virtual IEnumerable<TestWord> DirectedWords(Random random, bool withErasures) =>
        new TestWordMaker(this, random).General(withErasures);

    internal Code AsPreset(string name, bool isMsbFirst = false)
    {
        var copy = (Code)MemberwiseClone();
        copy.presetName = name;
        copy.HasPresetBitOrder = isMsbFirst && AlphabetSize == 2 && !IsByteOriented;
        return copy;
    }

    internal Code AsTyped(string name, IEnumerable<string> notes)
    {
        var copy = (Code)MemberwiseClone();
        copy.TypedName = name;
        copy.Notes = [.. notes.Distinct()];
        return copy;
    }

    /// <summary>Refuses a message of the wrong length or with a symbol outside the alphabet.</summary>
    protected void CheckMessage(ReadOnlySpan<int> message) => CheckSymbols(message, K, "message");

    /// <summary>Refuses a word of the wrong length or alphabet, and erasures that repeat or lie outside it.</summary>
    protected void CheckWord(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures)
    {
        CheckSymbols(received, N, "word");
        if (!erasures.IsEmpty
            && (erasures.ContainsAnyExceptInRange(0, N - 1) || new HashSet<int>([.. erasures]).Count < erasures.Length))
        {
            throw new InputException($"erasures must be distinct positions from 0 to {N - 1}");
        }
    }

    private void CheckSymbols(ReadOnlySpan<int> symbols, int length, string what)
    {
        if (symbols.Length != length)
        {
            throw new InputException($"a {what} has {length} symbols, not {symbols.Length}");
        }

        if (symbols.IndexOfAnyExceptInRange(0, AlphabetSize - 1) is >= 0 and var i)
        {
            throw new InputException($"symbol {i} of the {what} is {symbols[i]}; symbols run from 0 to {AlphabetSize - 1}");
        }
    }
}

/// <summary>A minimum distance.</summary>
/// <param name="Value">The distance, or a lower bound on it.</param>
/// <param name="IsExact">False when <paramref name="Value"/> is only a lower bound.</param>
public readonly record struct Distance(int Value, bool IsExact);

/// <summary>A code whose frames may be cut short, as if they began with zeros that are not sent.</summary>
public interface IShortenable
{
    /// <summary>Message lengths are multiples of this: the depth of an interleaved code.</summary>
    int LengthStep => 1;

    /// <summary>The fewest symbols in a message.</summary>
    int ShortestMessage => LengthStep;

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

/// <summary>A code whose combinational decoder shows its syndrome.</summary>
public interface IHasSyndrome
{
    /// <summary>The symbols on the <c>syndrome</c> port for a received word, lowest bits first.</summary>
    int[] Syndrome(ReadOnlySpan<int> received);
}
