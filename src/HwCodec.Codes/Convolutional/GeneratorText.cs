using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Convolutional;

/// <summary>
/// Generators as text. In <c>g=171/133</c> for one input and <c>g=[23,35,0/0,5,13]</c> for several, an entry is octal with the
/// highest bit of its row on the newest input, or all are polynomials in D. In <c>polys=[79,-109]</c>, as GNU Radio and
/// libfec have it, an entry is decimal with the lowest bit on the newest input, and a minus sign inverts the output.
/// </summary>
internal static class GeneratorText
{
    private static readonly GaloisField Binary = GaloisField.Of(2);

    /// <summary>Much-used generators in octal and in ascending order, whose mirror images few people mean.</summary>
    private static readonly string[] WellKnown = ["133/171", "133/165/171", "133/145/175", "561/753", "557/663/711"];

    public static Generators Read(CodeArguments arguments)
    {
        if (arguments.Has("poly") && !arguments.Has("q") && arguments.Text("g")?.Contains('d') != true)
        {
            throw arguments.Error(
                "poly is for the field of a code over GF(q); taps go in g, as in conv:g=171/133, or in polys");
        }

        var field = arguments.SymbolField();
        if (arguments.Has("polys"))
        {
            return arguments.Has("g") || arguments.Has("feedback") || field != Binary
                ? throw arguments.Error("polys takes the place of g, for a binary code without feedback")
                : new([[.. Polys(arguments).Select(entry => FromLowestBit(arguments, entry))]]);
        }

        var text = arguments.Text("g") ?? throw arguments.Missing("g");
        string[][] entries = text is ['[', .. var inside, ']'] ? [.. inside.Split('/', ';').Select(row => row.Split(','))]
            : [text.Split('/')];
        if (entries.Any(row => row.Length != entries[0].Length) || entries[0].Length <= entries.Length)
        {
            throw arguments.Error(
                "g needs more outputs than inputs, and as many in each row, as in conv:g=171/133 or conv:g=[23,35,0/0,5,13]");
        }

        var feedback = arguments.Text("feedback")?.Trim('[', ']').Split('/', ';', ',');
        if (feedback is not null && feedback.Length != entries.Length)
        {
            throw arguments.Error($"feedback needs one entry for each input, so {entries.Length} and not {feedback.Length}");
        }

        if (field == Binary && entries is [var taps] && LooksHex(taps))
        {
            throw arguments.Error($"hex taps need 0x; write g={string.Join('/', taps.Select(entry => $"0x{entry}"))}");
        }

        var isOctal = field == Binary && !entries.SelectMany(row => row).Concat(feedback ?? []).Any(HasDelay);
        if (isOctal && entries is [var only])
        {
            WarnOfOtherNotation(arguments, only);
        }

        // The feedback is read as one more entry of its row, as it taps the same register.
        var rows = entries.Select((row, input) => feedback is null ? row : [.. row, feedback[input]])
            .Select(row => isOctal ? FromOctal(arguments, row) : [.. row.Select(entry => FromDelays(arguments, entry, field))])
            .ToArray();
        if (feedback is null)
        {
            return new(rows);
        }

        return rows.All(row => row[^1][0] == 1)
            ? new([.. rows.Select(row => row[..^1])], [.. rows.Select(row => row[^1])])
            : throw arguments.Error("feedback must tap the newest input: "
                + (isOctal ? "it needs as many bits as the longest entry of g" : "it needs the term 1"));
    }

    /// <summary>A bit for each output that <c>polys</c> gives a minus sign.</summary>
    public static int InvertedBySign(CodeArguments arguments) =>
        Polys(arguments).Select((entry, output) => entry.StartsWith('-') ? 1 << output : 0).Sum();

    /// <summary>The value of the key <c>g</c>.</summary>
    public static string Format(Generators generators)
    {
        var rows = generators.Rows.Select((row, input) => row.Select(taps => Entry(generators, input, taps)));
        return generators.Inputs == 1 ? string.Join('/', rows.Single())
            : $"[{string.Join('/', rows.Select(row => string.Join(',', row)))}]";
    }

    /// <summary>The key <c>g</c> and, for a recursive encoder, <c>feedback</c>.</summary>
    public static string Arguments(Generators generators)
    {
        var feedback = generators.Feedback.Select((taps, input) => Entry(generators, input, taps));
        return $"g={Format(generators)}" + (generators.IsRecursive ? $",feedback={string.Join('/', feedback)}" : "");
    }

    public static string InDelays(Polynomial polynomial) =>
        string.Join('+', $"{polynomial}".Replace('x', 'D').Split('+').Reverse());

    public static string Octal(Polynomial generator, int memory) =>
        Convert.ToString(generator.ToArray(memory + 1).Aggregate(0L, (taps, tap) => (taps << 1) + tap), 8);

    /// <summary>Octal shows the length of a register only if something taps its newest input.</summary>
    private static string Entry(Generators generators, int input, Polynomial taps)
    {
        var showsLengths = generators.IsRecursive || generators.Rows.All(row => row.Any(generator => generator[0] != 0));
        return generators.Field.Order == 2 && showsLengths ? Octal(taps, generators.MemoryOf(input)) : InDelays(taps);
    }

    private static string[] Polys(CodeArguments arguments) => arguments.Text("polys")?.Trim('[', ']').Split(',', '/') switch
    {
        null => [],
        { Length: < 2 or > Trellis.MaxOutputs } =>
            throw arguments.Error($"polys has an entry for each of 2 to {Trellis.MaxOutputs} outputs, as in polys=[79,-109]"),
        var entries => entries,
    };

    /// <summary>Whether taps can only be hex numbers without their prefix. D alone is a delay.</summary>
    private static bool LooksHex(string[] row) =>
        row.All(entry => entry.Length is > 0 and <= 16 && entry.All(char.IsAsciiHexDigit))
        && row.Any(entry => entry is not ("d" or "1d" or "0d") && NumberText.Parse(entry) is null);

    private static bool HasDelay(string entry) => entry.Contains('d') && !entry.StartsWith("0x", StringComparison.Ordinal);

    private static Polynomial FromLowestBit(CodeArguments arguments, string entry) => NumberText.Parse(entry) is { } taps
        ? Polynomial.FromDigits(Binary, BigInteger.Abs(taps))
        : throw arguments.Error($"{CodeText.Quote(entry)} in polys is no whole number; write it like conv:polys=[79,-109]");

    private static Polynomial FromDelays(CodeArguments arguments, string entry, GaloisField field) =>
        (NumberText.Parse(entry) >= field.Order ? null : PolynomialText.Parse(entry.Replace('d', 'x'), field))
        ?? throw arguments.Error($"{CodeText.Quote(entry)} is no polynomial in D over {field}; write it like 1+D+D^2"
            + (field == Binary ? ", or write all taps as numbers: 171 in octal, 0x79 in hex" : ""));

    private static Polynomial[] FromOctal(CodeArguments arguments, string[] row)
    {
        if (Array.Find(row, entry => NumberText.Parse(entry, 8) is not { Sign: >= 0 }) is { } other)
        {
            var mayBePolys = !arguments.Has("feedback") && row.All(entry => NumberText.Parse(entry) is not null);
            throw arguments.Error($"the taps in g are octal numbers, and {CodeText.Quote(other)} is not; " + (mayBePolys
                ? $"if they are GNU Radio's or libfec's, write conv:polys=[{CodeText.Shorten(string.Join(',', row))}]"
                : "write them like conv:g=171/133"));
        }

        var taps = Array.ConvertAll(row, entry => Polynomial.FromDigits(Binary, NumberText.Parse(entry, 8)!.Value));
        var length = taps.Max(tap => tap.Degree) + 1;
        return [.. taps.Select(tap => new Polynomial(Binary, tap.ToArray(length).Reverse()))];
    }

    /// <summary>Warns of taps that make a code in our notation, but were probably written in another.</summary>
    private static void WarnOfOtherNotation(CodeArguments arguments, string[] row)
    {
        if (row.Any(entry => entry.Length > BitRegister.MaxLength || NumberText.Parse(entry, 8) is not { Sign: > 0 }))
        {
            return;
        }

        var typed = CodeText.Shorten(string.Join('/', row));
        if (row.All(entry => !entry.AsSpan().ContainsAnyExcept('0', '1')) && row.Any(entry => entry.Length > 2))
        {
            var asBits = row.Select(entry => Convert.ToString(Convert.ToInt64(entry, 2), 8));
            arguments.Warn($"g={typed} looks binary, but is read as octal; if it is binary, write g={string.Join('/', asBits)}");
        }
        else if (row.All(entry => entry.StartsWith("0x", StringComparison.Ordinal) && entry.Length <= 5))
        {
            var memory = row.Max(entry => (int)NumberText.Parse(entry)!.Value.GetBitLength()) - 1;
            string[] mirrored = [.. row.Select(entry => Octal(FromLowestBit(arguments, entry), memory))];
            if (WellKnown.Contains(string.Join('/', mirrored.Order(StringComparer.Ordinal))))
            {
                arguments.Warn($"g={typed} has its highest bit on the newest input, which gives the mirror image of "
                    + $"{string.Join('/', mirrored)}; for libfec's and GNU Radio's order, write polys=[{string.Join(',', row)}]");
            }
        }
    }
}
