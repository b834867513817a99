using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables;

/// <summary>An array as C or SystemVerilog declares it.</summary>
/// <param name="IsFlat">Whether it has one dimension.</param>
/// <param name="Length">The number of values, if the declaration gives all its sizes as numbers.</param>
internal sealed record Declaration(bool IsFlat, long? Length);

/// <summary>A line of a pasted program, such as <c>G = np.array([[1, 0],</c> or <c>const uint8_t word[3] = {</c>.</summary>
/// <param name="Data">The numbers and their brackets.</param>
/// <param name="Name">The name that they are given, if one starts on this line.</param>
/// <param name="Array">Its declaration, if it has one.</param>
internal sealed partial record Statement(string Data, string? Name = null, Declaration? Array = null)
{
    public static Statement Parse(TextSource source, TextLine line, bool isInBrackets)
    {
        var text = line.Text;
        if (text.AsSpan().Count('\'') == 1 && Transposed().IsMatch(text))
        {
            throw source.Error(line.Number, "the ' transposes this matrix; write it with a row a line");
        }

        if (!text.AsSpan().ContainsAny("=()"))
        {
            return new(text);
        }

        text = Closing().Replace(text, "]");
        if (isInBrackets)
        {
            return new(text);
        }

        if (Size().IsMatch(text))
        {
            source.Note(line.Number, $"skipped {CodeText.Quote(text.Trim())}, which is no array");
            return new("");
        }

        if (Declared().Match(text) is { Success: true } declared)
        {
            return new(text[declared.Length..], declared.Groups["name"].Value, DeclarationOf(declared.Groups["size"].Captures));
        }

        var opening = Opening().Match(text);
        if (opening.Groups["function"] is { Success: true } function && !KeepsItsNumbers().IsMatch(function.Value))
        {
            source.Note(line.Number, $"{function.Value}(...) is not applied; the numbers are read as they stand");
        }

        return new(text[opening.Length..], opening.Groups["name"] is { Success: true } name ? name.Value : null);
    }

    private static Declaration DeclarationOf(CaptureCollection sizes) => new(
        IsFlat: sizes.Count == 1,
        Length: sizes.Aggregate((long?)1, (product, size) => product * NumberText.Count(size.ValueSpan.Trim())));

    [GeneratedRegex(@"\]\.?'")]
    private static partial Regex Transposed();

    // The end of a call, with any further arguments: ], dtype=int)
    [GeneratedRegex(@"\](, *[A-Za-z'""][ \w=.,^'""()]{0,99}|, *\d{1,5})?\)[\s;]{0,9}$")]
    private static partial Regex Closing();

    // The length that xxd -i and people declare beside an array.
    [GeneratedRegex(@"^(?>\s*)(\w{1,32} ){0,3}(int|size_t|unsigned) \w{1,64} = \w{1,20};\s*$")]
    private static partial Regex Size();

    // Words of the type, among them SystemVerilog's [7:0]; the name; its sizes; attributes such as PROGMEM.
    [GeneratedRegex(
        @"^(?>\s*)((\w{1,32}|\[\w{1,16}:0\])(?>\s+)){1,8}(?<name>\w{1,64}) ?(\[(?<size>[^\[\]]{0,64})\]){1,2}"
        + @"( \w{1,32})?(?>\s*)=(?>\s*)'?(?=\{|$)")]
    private static partial Regex Declared();

    [GeneratedRegex(
        @"^(?>\s*)((?<name>[A-Za-z_]\w{0,63})\s{0,9}=(?>\s*))?((?<function>[A-Za-z_][\w.]{0,63})\((?>\s*))?(?=[\[{]|$)")]
    private static partial Regex Opening();

    [GeneratedRegex(@"(^|\.)((as)?array|mat(rix)?|tensor|gf\d*|u?int\d*|logical|double|sparse)$", RegexOptions.IgnoreCase)]
    private static partial Regex KeepsItsNumbers();
}
