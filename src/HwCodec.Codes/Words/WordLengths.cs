namespace HwCodec.Codes.Words;

/// <summary>The lengths that the messages or the received words of a code may have.</summary>
internal sealed class WordLengths(Code code, WordKind kind, bool isVariable)
{
    /// <summary>The most symbols in an input that is one frame.</summary>
    public const int MaxFrame = 1 << 25;

    public Code Code => code;

    public WordKind Kind => kind;

    /// <summary>The code's own length.</summary>
    public int Usual => kind == WordKind.Message ? code.K : code.N;

    /// <summary>Whether every word has the usual length.</summary>
    public bool IsFixed => code.HasSetLength && !(isVariable && code is IShortenable);

    public string Noun => kind == WordKind.Message ? "message" : "word";

    private string Unit => code.AlphabetSize == 2 ? "bits" : "symbols";

    /// <summary>The code for a word of that length; null if there is none.</summary>
    public Code? CodeFor(int length)
    {
        if (length < 1)
        {
            return null;
        }

        if ((kind == WordKind.Message ? code.ForMessageLength(length) : code.ForWordLength(length)) is { } own)
        {
            return own;
        }

        var k = length - (Usual - code.K);
        return isVariable && code is IShortenable longer && k >= 1 && k < code.K && k % longer.LengthStep == 0
            ? longer.WithMessageLength(k)
            : null;
    }

    /// <summary>
    /// The length of a binary word that was filled up to whole groups of bits, such as bytes, where the length varies. The
    /// message is taken to be whole groups. So the fill is the code's own, unless puncturing makes it vary with the length.
    /// </summary>
    public int WithoutFill(int bits, int groupBits, int usualFill)
    {
        if (kind == WordKind.Message)
        {
            return bits;
        }

        var lengths = code.HasSetLength ? [] : Enumerable.Range(bits - groupBits + 1, groupBits);
        return lengths.Select(code.ForWordLength).FirstOrDefault(fitting => fitting?.K % groupBits == 0)?.N ?? bits - usualFill;
    }

    /// <summary>Why no word has that length.</summary>
    public string Objection(int length, bool isSoft = false)
    {
        var unit = isSoft ? "values" : Unit;
        if (!code.HasSetLength)
        {
            return $"no {Noun} of this code has {length} {unit}";
        }

        var guess = kind switch
        {
            WordKind.Message when length == code.N => "; is it a codeword?",
            WordKind.Received when length == code.K => "; is it a message?",
            _ => "",
        };
        return $"a {Noun} has {(IsFixed ? "" : "up to ")}{Usual} {unit}, but this one has {length}{guess}";
    }
}
