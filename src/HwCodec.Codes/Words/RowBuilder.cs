using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Words;

/// <summary>Turns the tokens of one row after another into symbols. A bad token throws <see cref="FormatException"/>.</summary>
internal sealed partial class RowBuilder(int alphabetSize)
{
    private readonly List<int> symbols = [];
    private readonly List<int> erasures = [];
    private readonly int digits = WordText.Digits(alphabetSize);

    // A long first token waits: alone in its row, it is symbols written without spaces.
    private string? waiting;
    private bool isSurelyHex;

    public string Rule =>
        alphabetSize == 2 ? "a binary word is a string of 0 and 1" : $"symbols are hex, from 0 to {alphabetSize - 1:x}";

    private bool IsEmpty => symbols.Count == 0 && waiting is null;

    public void Add(ReadOnlySpan<char> token)
    {
        // A large matrix is millions of these.
        if (alphabetSize == 2 && token is ['0' or '1'])
        {
            Append(token[0] - '0', isErased: false);
            return;
        }

        // NumPy writes 1 as 1. or as 1.000000000000000000e+00, and a spreadsheet as 1E+00.
        token = token is [_, '.', ..] or [_, _, '+', ..] && WholeFloat().IsMatch(token) ? token[..1] : token;
        if (alphabetSize == 2)
        {
            AddBits(token);
        }
        else if (IsEmpty && token.Length > digits && !token.Contains('?') && WithoutPrefix(token).Length % digits == 0)
        {
            waiting = token.ToString();
        }
        else
        {
            Release(isJoined: false);
            AddSymbol(token);
        }
    }

    public Row Take(long number, bool isPasted, bool mayBeJoined)
    {
        Release(mayBeJoined);
        if (isPasted && !isSurelyHex && symbols.Exists(symbol => symbol > 9))
        {
            throw new FormatException("these numbers in brackets could be decimal; write them in hex, with 0x");
        }

        var row = new Row(number, [.. symbols], [.. erasures]);
        symbols.Clear();
        erasures.Clear();
        return row;
    }

    private static ReadOnlySpan<char> WithoutPrefix(ReadOnlySpan<char> token) =>
        token is ['0', 'x' or 'X', _, ..] ? token[2..] : token;

    private void Release(bool isJoined)
    {
        if (waiting is null)
        {
            return;
        }

        var text = isJoined ? WithoutPrefix(waiting) : waiting;
        isSurelyHex |= text.Length < waiting.Length;
        waiting = null;
        for (var width = isJoined ? digits : text.Length; !text.IsEmpty; text = text[width..])
        {
            AddSymbol(text[..width]);
        }
    }

    private void AddBits(ReadOnlySpan<char> token)
    {
        var bits = token is ['0', 'b' or 'B', _, ..] or ['0', 'x' or 'X', _] or ['0', 'x' or 'X', _, '?'] ? token[2..] : token;
        if (bits.IndexOfAnyExcept("01?") is >= 0 and var bad)
        {
            throw new FormatException($"bit {symbols.Count + bad + 1} is {CodeText.Quote(bits.Slice(bad, 1))}; {Rule}");
        }

        for (var i = 0; i < bits.Length; i++)
        {
            var isMarked = bits[i] != '?' && bits[(i + 1)..] is ['?', ..];
            Append(bits[i] == '1' ? 1 : 0, isMarked || bits[i] == '?');
            i += isMarked ? 1 : 0;
        }
    }

    private void AddSymbol(ReadOnlySpan<char> token)
    {
        var isErased = token is [.., '?'];
        var value = 0;
        foreach (var c in WithoutPrefix(isErased ? token[..^1] : token))
        {
            var digit = NumberText.Digit(c);
            value = (16 * value) + digit;
            isSurelyHex |= digit > 9;
            if (digit > 15 || value >= alphabetSize)
            {
                throw new FormatException($"symbol {symbols.Count + 1} is {CodeText.Quote(token)}; {Rule}");
            }
        }

        isSurelyHex |= token is ['0', not '?', ..];
        Append(value, isErased);
    }

    private void Append(int symbol, bool isErased)
    {
        if (symbols.Count == CodeArguments.MaxFrameLength)
        {
            throw new FormatException($"a row has at most {CodeArguments.MaxFrameLength} symbols");
        }

        if (isErased)
        {
            erasures.Add(symbols.Count);
        }

        symbols.Add(symbol);
    }

    [GeneratedRegex(@"^[0-9](\.0*)?([eE]\+00?)?$")]
    private static partial Regex WholeFloat();
}
