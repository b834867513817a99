using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables.Images;

/// <summary>
/// Reads Quartus's .mif file: settings such as <c>WIDTH=8;</c>, and then between <c>CONTENT BEGIN</c> and <c>END;</c> lines
/// such as <c>0 : 2a 2b;</c> and <c>[2..f] : 0;</c>. A later value for an address replaces an earlier one, so the whole memory
/// is read first.
/// </summary>
internal sealed partial class MifFile(TextSource source, IEnumerator<Cell> tokens)
{
    private const int ValuesInARow = 1024;
    private const int MostWrites = 4 * TextRow.MaxLength;

    private readonly Dictionary<string, Cell> settings = new(StringComparer.OrdinalIgnoreCase);
    private Cell token;
    private long writes;

    public static ImageFormat Format { get; } = new(Setting(), Read);

    private static IEnumerable<TextRow> Read(TextSource source, IEnumerable<TextLine> lines)
    {
        using var tokens = Tokens(lines).GetEnumerator();
        var (memory, dialect) = new MifFile(source, tokens).Read();
        for (var address = 0; address < memory.Length;)
        {
            var values = memory.AsSpan(address, Math.Min(ValuesInARow, memory.Length - address));
            var count = values.IndexOf(default(Cell)) is >= 0 and var unset ? unset : values.Length;
            if (count > 0)
            {
                yield return new([.. values[..count]], dialect) { Address = address };
            }

            address += Math.Max(1, count);
        }
    }

    /// <summary>A comment runs from -- to the end of the line, or from one % to the next.</summary>
    private static IEnumerable<Cell> Tokens(IEnumerable<TextLine> lines)
    {
        var isInComment = false;
        foreach (var line in lines.Where(line => !line.Text.StartsWith("```", StringComparison.Ordinal)))
        {
            for (var match = Token().Match(line.Text); match.Success; match = match.NextMatch())
            {
                if (match.ValueSpan is "%")
                {
                    isInComment = !isInComment;
                }
                else if (!isInComment && match.ValueSpan is "--" or "#")
                {
                    break;
                }
                else if (!isInComment)
                {
                    yield return new(line.Number, line.Text, match.Index, match.Length);
                }
            }
        }
    }

    private (Cell[] Memory, Dialect Dialect) Read()
    {
        for (Advance(); !Accept("CONTENT");)
        {
            var name = Take().Text.ToString();
            Expect("=");
            settings[name] = Take();
            Expect(";");
        }

        Expect("BEGIN");
        var memory = new Cell[Count("DEPTH", TextRow.MaxLength)];
        var dialect = new Dialect
        {
            Image = "a .mif file",
            Radix = Radix("DATA_RADIX"),
            Width = Count("WIDTH", CodeArguments.MaxFrameLength),
        };
        while (!Is("END"))
        {
            Fill(memory);
        }

        while (tokens.MoveNext())
        {
            token = tokens.Current;
            Require(Is(";"), $"{CodeText.Quote(token.Text)} follows END");
        }

        return (memory, dialect);
    }

    /// <summary>Reads one line of the content. Values run on from a single address, and repeat to fill a range.</summary>
    private void Fill(Cell[] memory)
    {
        var isRange = Accept("[");
        var first = Address(memory.Length);
        var last = first;
        if (isRange)
        {
            Expect("..");
            last = Address(memory.Length);
            Expect("]");
        }

        Expect(":");
        List<Cell> values = [];
        while (!Is(";") && values.Count <= memory.Length)
        {
            Require(!Is(":"), "a ; is missing before this address");
            values.Add(Take());
        }

        last = isRange ? last : first + values.Count - 1;
        writes += last - first + 1;
        Require(values.Count > 0, "the address has no value");
        Require(last < memory.Length && values.Count <= last - first + 1, "there are more values than addresses for them");
        Require(writes <= MostWrites, $"a .mif file sets at most {MostWrites} values");
        for (var address = first; address <= last; address++)
        {
            memory[address] = values[(address - first) % values.Count];
        }

        Advance();
    }

    private int Address(int depth)
    {
        var address = Numeral.ValueOf(token.Text, Radix("ADDRESS_RADIX"), depth);
        Require(address is not null, $"{CodeText.Quote(token.Text)} is no address in a memory of depth {depth}");
        Advance();
        return address.GetValueOrDefault();
    }

    private int Count(string name, int most)
    {
        Require(settings.TryGetValue(name, out var cell), $"{name} must be set before CONTENT");
        return NumberText.Count(cell.Text) is { } value && value >= 1 && value <= most
            ? value
            : throw source.Error(cell.Line, $"{name} is from 1 to {most}, not {CodeText.Quote(cell.Text)}");
    }

    private int Radix(string name) =>
        (settings.TryGetValue(name, out var cell) ? cell.Text.ToString().ToUpperInvariant() : "HEX") switch
        {
            "BIN" => 2,
            "OCT" => 8,
            "DEC" or "UNS" => 10,
            "HEX" => 16,
            _ => throw source.Error(cell.Line, $"{name} is BIN, OCT, DEC, UNS or HEX, not {CodeText.Quote(cell.Text)}"),
        };

    private bool Is(string word) => token.Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private bool Accept(string word)
    {
        var isNext = Is(word);
        if (isNext)
        {
            Advance();
        }

        return isNext;
    }

    private void Expect(string word) => Require(Accept(word), $"{CodeText.Quote(token.Text)} stands where {word} belongs");

    private Cell Take()
    {
        var taken = token;
        Advance();
        return taken;
    }

    private void Advance()
    {
        Require(tokens.MoveNext(), "the file ends before END");
        token = tokens.Current;
    }

    private void Require(bool isSo, string objection)
    {
        if (!isSo)
        {
            throw source.Error(token.Line, objection);
        }
    }

    [GeneratedRegex(@"^(?>\s*)(DEPTH|WIDTH|ADDRESS_RADIX|DATA_RADIX)(?>\s*)=(?>\s*)\w+(?>\s*);", RegexOptions.IgnoreCase)]
    private static partial Regex Setting();

    [GeneratedRegex(@"--|\.\.|-?\w+|\S")]
    private static partial Regex Token();
}
