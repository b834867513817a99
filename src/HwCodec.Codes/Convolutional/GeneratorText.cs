using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Convolutional;

/// <summary>
/// Generators as text: <c>171/133</c> for one input, <c>[23,35,0/0,5,13]</c> for several. An entry is octal, with the
/// highest bit of its row on the newest input, or all are polynomials in D.
/// </summary>
internal static class GeneratorText
{
    public static Generators Read(CodeArguments arguments, GaloisField field)
    {
        var text = arguments.Text("g") ?? throw arguments.Missing("g");
        string[][] entries = text is ['[', .. var inside, ']'] ? [.. inside.Split('/', ';').Select(row => row.Split(','))]
            : [text.Split('/')];
        if (entries.Any(row => row.Length != entries[0].Length) || entries[0].Length <= entries.Length)
        {
            throw arguments.Error("g needs more outputs than inputs, and as many in each row: g=171/133 or g=[23,35,0/0,5,13]");
        }

        var isOctal = field.Order == 2 && !text.Contains('d');
        return new([.. entries.Select(row => isOctal ? FromOctal(arguments, row) : [.. row.Select(InDelays)])]);

        Polynomial InDelays(string entry) =>
            (NumberText.Parse(entry) >= field.Order ? null : PolynomialText.Parse(entry.Replace('d', 'x'), field))
            ?? throw arguments.Error($"{CodeText.Quote(entry)} is no polynomial in D over {field}; write it like 1+D+D^2");
    }

    public static string Format(Generators generators)
    {
        var isOctal = generators.Field.Order == 2 && generators.Rows.All(row => row.Any(generator => generator[0] != 0));
        var rows = generators.Rows.Select((row, input) =>
            row.Select(generator => isOctal ? Octal(generator, generators.MemoryOf(input)) : InDelays(generator)));
        return generators.Inputs == 1 ? string.Join('/', rows.Single())
            : $"[{string.Join('/', rows.Select(row => string.Join(',', row)))}]";
    }

    public static string InDelays(Polynomial polynomial) =>
        string.Join('+', $"{polynomial}".Replace('x', 'D').Split('+').Reverse());

    private static Polynomial[] FromOctal(CodeArguments arguments, string[] row)
    {
        var taps = row.Select(entry => NumberText.Parse(entry, 8) is { Sign: >= 0 } number
            ? Polynomial.FromDigits(GaloisField.Of(2), number)
            : throw arguments.Error($"the taps in g are octal numbers, as in g=171/133, and {CodeText.Quote(entry)} is not"))
                .ToArray();
        var length = taps.Max(tap => tap.Degree) + 1;
        return [.. taps.Select(tap => new Polynomial(tap.Field, tap.ToArray(length).Reverse()))];
    }

    public static string Octal(Polynomial generator, int memory) =>
        Convert.ToString(generator.ToArray(memory + 1).Aggregate(0, (taps, tap) => (2 * taps) + tap), 8);
}
