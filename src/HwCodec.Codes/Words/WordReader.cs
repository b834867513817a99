using System.Text.RegularExpressions;
using HwCodec.Codes.Tables;
using HwCodec.Codes.Words.Soft;

namespace HwCodec.Codes.Words;

/// <summary>Reads the words of one code from a file, one at a time, and refuses any that does not fit the code.</summary>
internal sealed partial class WordReader
{
    private const int LongestLevel = 3;

    private readonly TextSource source;
    private readonly Code code;
    private readonly WordFormat format;
    private readonly WordLengths lengths;
    private readonly TextWords hard;
    private readonly SoftText softText;
    private SoftWords? soft;
    private bool hasReadAOne;

    public WordReader(TextSource source, Code code, WordKind kind, WordFormat format)
    {
        this.source = source;
        this.code = code;
        this.format = format;
        lengths = new(code, kind, format.IsLengthVariable);
        hard = new(source, lengths, format);
        softText = new(source, code, format);
        if (format.Soft is { } form && kind == WordKind.Received)
        {
            soft = code.AlphabetSize == 2
                ? new(source, lengths, format, form)
                : throw new InputException($"--soft is for binary codes, and {code.ShortName} has larger symbols");
        }
    }

    public Code Code => code;

    /// <summary>Whether the file is text. With --raw, levels are a byte each.</summary>
    public bool ReadsText => Soft is SoftForm.Llr || (!format.IsRaw && Soft is null or SoftForm.Levels);

    /// <summary>How words are packed into bytes.</summary>
    public RawFormat Packing => hard.Packing;

    /// <summary>Whether the text so far gave binary words as bytes.</summary>
    public bool IsInBytes => hard.IsInBytes;

    /// <summary>The form of the soft values so far, whether it was stated or recognized; null if there were none.</summary>
    public SoftForm? Soft => soft?.Form;

    private bool MayBeSoft => lengths.Kind == WordKind.Received && code.AlphabetSize == 2;

    public IEnumerable<Word> Read()
    {
        var isEmpty = true;
        foreach (var word in ReadsText ? ReadText() : ReadBinary())
        {
            isEmpty = false;
            yield return word;
        }

        hard.Finish();
        softText.Finish();
        if (isEmpty)
        {
            source.Notes?.Invoke($"{source.Name} holds no words");
        }
    }

    /// <summary>A word as a line: in bytes if the input was, and else in the radix that was asked for.</summary>
    public string Spell(int[] symbols)
    {
        if (IsInBytes)
        {
            return WordText.InRadix([.. Packing.Pack(symbols)], 256, format.Radix ?? 16);
        }

        if (code.AlphabetSize > 2)
        {
            return WordText.InRadix(symbols, code.AlphabetSize, format.Radix ?? 16);
        }

        return format.Radix == 16 ? WordText.AsNumber(symbols) : WordText.Format(symbols, 2);
    }

    /// <summary>Parts the bytes of 7c-d2-15 and 7c:d2:15. Where LLRs may come, 1e-01 is one of those.</summary>
    private TextRow SplitJoinedBytes(TextRow row)
    {
        return Array.Exists(row.Cells, IsJoined) ? row with { Cells = [.. row.Cells.SelectMany(Split)] } : row;

        bool IsJoined(Cell cell) => cell.Text is [_, _, '-' or ':', ..] && JoinedBytes().IsMatch(cell.Text)
            && !(MayBeSoft && (row.Cells.Length > 1 || !code.IsWrittenInBytes) && SoftText.IsNumber(cell));

        IEnumerable<Cell> Split(Cell cell) => IsJoined(cell)
            ? cell.Text.ToString().Split('-', ':').Select(digits => new Cell(cell.Line, digits))
            : [cell];
    }

    private IEnumerable<Word> ReadBinary() => soft is null
        ? new ByteWords(lengths, Packing).Read(source.Bytes, source.Name)
        : soft.Cut(Samples.Read(source.Bytes, source.Name, soft.Form, source.Notes));

    private IEnumerable<Word> ReadText()
    {
        var rule = code.AlphabetSize == 2 ? BitText.Rule : hard.Symbols.Rule;
        using var rows = new Lookahead<TextRow>(Table.Rows(source, rule).Select(SplitJoinedBytes));
        if (!rows.TryPeek(0, out var first))
        {
            yield break;
        }

        foreach (var word in AsImage(first, rows.Rest()) is { } image ? ReadImage(image) : rows.Rest().Select(ReadRow))
        {
            yield return word;
        }
    }

    /// <summary>The rows as a memory image; null if each is a word.</summary>
    private IEnumerable<TextRow>? AsImage(TextRow first, IEnumerable<TextRow> rows)
    {
        if (first.Dialect.Image is not null)
        {
            return rows;
        }

        if (format.IsFlat)
        {
            return rows.Select(row => row with { Dialect = row.Dialect with { Image = "one run of values" } });
        }

        var length = hard.ShortLength(first);
        if (first.Cells is [var only] && IsOneValue(only, first, length))
        {
            return Runs.Wrapped(source, rows, Runs.Column);
        }

        if (first.Dialect.LooksLikeVerilog && length is null && first.Cells is [{ Text.Length: <= 5 }] && !lengths.IsFixed)
        {
            source.Note(first.Line, $"each line is read as a {lengths.Noun}; if the values run on, add --flat");
        }

        var mayRunOn = first.Dialect.LooksLikeVerilog && first.Cells.Length > 1 && length is not null && length != code.K;
        return mayRunOn ? Runs.Wrapped(source, rows, "a file for $readmemh") : null;
    }

    /// <summary>Whether a lone cell starts a column. A string of bits or of symbols is a word of the wrong length.</summary>
    private bool IsOneValue(Cell cell, TextRow row, int? shortLength)
    {
        if (soft is not null)
        {
            return soft.Form == SoftForm.Llr || Numeral.Of(cell, row.Dialect, mayBeHex: true).Digits.Length <= LongestLevel;
        }

        if (shortLength is null || code.AlphabetSize > 2)
        {
            return shortLength == 1;
        }

        var isReal = MayBeSoft && cell.Text.ContainsAny("-.\u2212");
        return isReal || Numeral.Of(cell, row.Dialect, mayBeHex: true).Digits.Length <= (shortLength == 1 ? LongestLevel : 2);
    }

    private IEnumerable<Word> ReadImage(IEnumerable<TextRow> image)
    {
        using var rows = new Lookahead<TextRow>(image);
        var sample = Runs.Cut(rows.Peek(), lengths.Usual).First();

        // Any byte is a level of eight bits, and the bytes of a dump are those of a raw file.
        if (soft is null && MayBeSoft && !sample.Dialect.IsDump && !BitText.AreBits(sample)
            && softText.Recognize(sample) is { } form && (form == SoftForm.Llr || code.SoftBits < 8))
        {
            Recognized(form, sample.Cells[0].Line);
        }

        var words = soft is null
            ? new ImageWords(source, lengths, format, hard).Read(sample, rows.Rest())
            : soft.Cut(softText.Read(sample, rows.Rest(), soft.Form));
        foreach (var word in words)
        {
            yield return word;
        }
    }

    private Word ReadRow(TextRow row)
    {
        if (soft is null && MayBeSoft && SoftFormOf(row) is { } form)
        {
            Recognized(form, row.Line);
        }

        if (soft is not null)
        {
            return soft.Whole(softText.Read(row, soft.Form).Values, row.Line);
        }

        var word = hard.Read(row);
        hasReadAOne |= word.Symbols.Contains(1);
        return word;
    }

    private SoftForm? SoftFormOf(TextRow row)
    {
        if (row.Cells is [_] || IsInBytes || format.Radix == 16 || BitText.AreBits(row))
        {
            return null;
        }

        var hasAValueABit = lengths.CodeFor(row.Cells.Length) is not null;
        if (!hasAValueABit && hard.ShortLength(row) is null && row.Cells.Length < lengths.Usual)
        {
            return null;
        }

        var form = softText.Recognize(row);
        if (form is null && hasAValueABit && !code.IsWrittenInBytes && code.SoftBits > 0 && row.Cells.All(SoftText.IsNumber))
        {
            throw source.Error(row.Line, $"these numbers are neither bits nor levels from 0 to {(1 << code.SoftBits) - 1}; "
                + "if they are LLRs, add --soft llr");
        }

        return form;
    }

    private void Recognized(SoftForm form, long line)
    {
        var option = $"--soft {(form == SoftForm.Levels ? "levels" : "llr")}";
        if (hasReadAOne)
        {
            throw source.Error(line, $"this line has soft values, but those before it were read as bits; add {option}");
        }

        source.Note(line, form == SoftForm.Levels
            ? $"read as levels, from 0 for the surest 0 to {(1 << code.SoftBits) - 1} for the surest 1 ({option})"
            : $"read as LLRs, where positive means 0 ({option})");
        soft = new(source, lengths, format, form);
    }

    [GeneratedRegex("^[0-9a-f]{2}([-:][0-9a-f]{2})+$", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex JoinedBytes();
}
