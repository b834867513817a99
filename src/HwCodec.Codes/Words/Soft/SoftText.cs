using System.Globalization;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Words.Soft;

/// <summary>Tells soft values in text from bits, and reads them.</summary>
internal sealed class SoftText(TextSource source, Code code, WordFormat format)
{
    private readonly int levelCount = 1 << Math.Max(1, code.SoftBits);
    private SymbolParser? levels;

    /// <summary>The form of values that cannot be bits: LLRs if one has a sign or a fraction. Null if not soft.</summary>
    public SoftForm? Recognize(TextRow row)
    {
        var reals = Array.ConvertAll(row.Cells, cell => Real(cell.Text));
        if (2 * reals.Count(real => real is not null) >= reals.Length && reals.Any(real => real < 0 || (real % 1 is > 0)))
        {
            // Among bits, -1 often marks an erasure.
            return reals.Contains(0) && reals.All(real => real is 0 or 1 or -1)
                ? throw source.Error(row.Line, "0, 1 and -1 could be LLRs or bits with erasures; add --soft llr, or write ?")
                : SoftForm.Llr;
        }

        return code.SoftBits > 0 && (AreLevels(row, 16) || AreLevels(row, 10)) ? SoftForm.Levels : null;
    }

    public static bool IsNumber(Cell cell) => Real(cell.Text) is not null;

    public Samples Read(TextRow row, SoftForm form) =>
        new(form == SoftForm.Levels ? Levels(row) : Llrs(row), row.Line, row.StartsRun);

    /// <summary>Reads a memory image, whose first values are in the sample.</summary>
    public IEnumerable<Samples> Read(TextRow sample, IEnumerable<TextRow> rows, SoftForm form)
    {
        levels = form == SoftForm.Levels ? ParserFor(sample) : null;
        return rows.Select(row => Read(row, form));
    }

    /// <summary>To be called at the end of the file.</summary>
    public void Finish() => levels?.Finish();

    /// <returns>NaN for an erasure; null for what is no number.</returns>
    private static float? Real(ReadOnlySpan<char> text)
    {
        if (text is [.. var before, '?'])
        {
            return before is [] || (before is not [.., '?'] && Real(before) is not null) ? float.NaN : null;
        }

        var isNegative = text is ['-' or '\u2212', ..];
        var magnitude = isNegative || text is ['+', ..] ? text[1..] : text;
        magnitude = magnitude is [.., >= '0' and <= '9', 'f'] && magnitude.Contains('.') ? magnitude[..^1] : magnitude;
        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        float? value = magnitude.Equals("inf", StringComparison.OrdinalIgnoreCase) ? float.PositiveInfinity
            : float.TryParse(magnitude, Unsigned, CultureInfo.InvariantCulture, out var parsed) && parsed >= 0 ? parsed
            : null;
        return isNegative ? -value : value;
    }

    private bool AreLevels(TextRow row, int radix) =>
        row.Cells.All(cell => Numeral.Of(cell, row.Dialect, mayBeHex: true).Value(format.Radix ?? radix, levelCount) is not null);

    /// <summary>Levels are hex like other symbols, but scripts print decimal, and the first word may leave no doubt.</summary>
    private SymbolParser ParserFor(TextRow first)
    {
        var isDecimal = !AreLevels(first, 16) && AreLevels(first, 10);
        if (isDecimal)
        {
            source.Note(first.Line, "the levels are too large for hex, and are read as decimal");
        }

        return new(source, levelCount, isDecimal ? 10 : format.Radix, "--radix ") { Noun = "level" };
    }

    private float[] Levels(TextRow row)
    {
        levels ??= ParserFor(row);
        var parsed = levels.Parse(row, mayBeJoined: row.Dialect.Image is null);
        var values = Array.ConvertAll(parsed.Symbols, level => (float)level);
        Array.ForEach(parsed.Erasures, position => values[position] = float.NaN);
        return values;
    }

    private float[] Llrs(TextRow row)
    {
        if (row.MixesGaps)
        {
            throw source.Error(row.Line, "commas stand between only some of these numbers; write 0.5 for 0,5");
        }

        return [.. row.Cells.Select((cell, index) => Llr(cell, row.Dialect) ?? throw source.Error(
            cell.Line, $"value {index + 1} is {CodeText.Quote(cell.Text)}; an LLR is a decimal number, such as -1.5"))];
    }

    /// <summary>A value of a stated width that is not decimal is in two's complement, as a memory holds it.</summary>
    private static float? Llr(Cell cell, Dialect dialect)
    {
        var numeral = Numeral.Of(cell, dialect, mayBeHex: true);
        if (numeral.Radix is null or 10 || dialect.IsC)
        {
            return Real(cell.Text);
        }

        return numeral.Width is { } width and < 31 && numeral.Value(16, int.MaxValue) is { } value && !numeral.IsErased
            ? value - ((value >> (width - 1)) << width)
            : null;
    }
}
