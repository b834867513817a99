using System.Text.RegularExpressions;
using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Nonlinear;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Rings;

internal static partial class Z4Catalog
{
    private static readonly int[] RingDegrees = [3, 5, 7, 9];

    public static CatalogEntry[] Entries =>
    [
        Family("z4", "Your own generator or check matrix over Z4", "z4:g=[1.1.1.1/0.2.0.2/0.0.2.2]", "g h",
            arguments => LeeCatalog.FromMatrix(arguments, 4, "")),
        Family("z4-cyclic", "Cyclic over Z4, by a generator or a lift", "z4-cyclic:n=7,lift=0xb", "n g lift extend", Cyclic),
        Family("z4-kerdock", "Kerdock over Z4", "z4-kerdock:n=8", "n poly",
            arguments => OverRing(arguments, isKerdock: true, 1)),
        Family("z4-preparata", "Preparata over Z4", "z4-preparata:n=32", "n poly",
            arguments => OverRing(arguments, isKerdock: false, 1)),
        Family("kerdock", "Kerdock: the Gray image of z4-kerdock", "kerdock:n=16", "n poly",
            arguments => OverRing(arguments, isKerdock: true, 2)),
        Family("preparata", "Preparata: the Gray image of z4-preparata", "preparata:n=16", "n poly",
            arguments => OverRing(arguments, isKerdock: false, 2)),
        Construction("gray", "The binary image of a code over Z4", "gray(octacode)", "", Gray),
        Preset("octacode", "The self-dual (8,4) code over Z4", "z4-cyclic:n=7,g=x^3+2x^2+x+3,extend=true"),
    ];

    private static Code Gray(CodeArguments arguments)
    {
        var code = arguments.Codes(1, 1)[0];
        var spec = CodeText.Construction("gray", [code]);
        return code switch
        {
            RingCode { AlphabetSize: 4 } linear => new GrayImage(spec, linear),
            ListedCode { AlphabetSize: 4 } listed => new ListedCode(spec, listed.Words.Select(GrayImage.Map)),
            _ => throw arguments.Error("it takes a code over Z4, or a list of words with q=4"),
        };
    }

    private static RingCode Cyclic(CodeArguments arguments)
    {
        var n = arguments.Bare("n").Int("n", 2, RingCode.MostSymbols - 1) ?? throw arguments.Missing("n");
        var g = arguments.Has("g") == arguments.Has("lift")
            ? throw arguments.Error("give either g, over Z4, or lift, a binary polynomial")
            : arguments.Polynomial("lift", GaloisField.Of(2)) is not { } binary ? Generator(arguments)
            : binary.Degree is var degree && degree > 0 && degree < n ? [.. GaloisRing.HenselLift(binary)]
            : [];
        if (g is not [_, .., 1] || g.Length > n)
        {
            throw arguments.Error($"the generator must lead with 1, and have a degree from 1 to {n - 1}");
        }

        int[][] rows =
        [
            .. Enumerable.Range(0, n - g.Length + 1)
                .Select(int[] (shift) => [.. new int[shift], .. Enumerable.Reverse(g), .. new int[n - g.Length - shift]]),
        ];
        var (span, text) = (RingSpan.Of(4, n, rows), RingArguments.Format(g));
        if (span.Syndrome([.. rows[0][1..], 1]).Any(symbol => symbol != 0))
        {
            throw arguments.Error(
                $"{CodeText.Quote(text)} does not divide x^{n}-1 over Z4; for odd n, lift= takes any binary divisor");
        }

        return arguments.Flag("extend") ?? false
            ? new($"z4-cyclic:n={n},g={text},extend=true", RingSpan.Of(4, n + 1, rows.Select(row => WordLists.Extended(row, 4))))
            {
                Shape = RingShape.ExtendedCyclic,
            }
            : new($"z4-cyclic:n={n},g={text}", span) { Shape = RingShape.Cyclic };
    }

    // GF(4) has the same symbols as Z4, but other negatives.
    private static int[] Generator(CodeArguments arguments)
    {
        var text = arguments.Text("g")!;
        var positive = NegativeTerm().Replace(text, term => term.Value switch { "-3" => "+1", "-2" => "+2", _ => "+3" });
        return PolynomialText.Parse(positive, GaloisField.Of(4)) is { } parsed && !positive.Contains('-')
            ? [.. parsed.Coefficients]
            : throw arguments.Error($"g={CodeText.Quote(text)} is no polynomial over Z4; write it like x^3+2x^2+x-1");
    }

    /// <summary>Ones above the coordinates of ξ^(2^m-2), ..., ξ, 1, 0 generate Kerdock's code and check Preparata's.</summary>
    private static Code OverRing(CodeArguments arguments, bool isKerdock, int bitsOrSymbols)
    {
        var n = arguments.Bare("n").Int("n", 1, CodeArguments.MaxFrameLength) ?? throw arguments.Missing("n");
        var m = Array.Find(RingDegrees, degree => bitsOrSymbols << degree == n);
        if (m == 0)
        {
            throw arguments.Error(
                $"n is one of {string.Join(", ", RingDegrees.Select(degree => bitsOrSymbols << degree))}, not {n}");
        }

        var ring = new GaloisRing(arguments.FieldOfPolynomial("poly", 2, 1 << m) ?? GaloisField.Of(1 << m));
        var elements = Enumerable.Range(1, (1 << m) - 1).Select(i => ring.Exp(-i)).Append(0);
        var span = RingSpan.OfColumns(4, [.. elements.Select(int[] (element) => [1, .. ring.Coordinates(element)])]);

        var (name, poly) = (isKerdock ? "kerdock" : "preparata", PolynomialText.ModulusOf(ring.Field));
        var distance = new Distance(isKerdock ? (1 << m) - (1 << (m / 2)) : 6, IsExact: true);
        var code = new RingCode($"z4-{name}:n={1 << m},poly={poly}", isKerdock ? span : span.Dual, distance)
        {
            Shape = RingShape.ExtendedCyclic,
        };
        return bitsOrSymbols == 1 ? code : new GrayImage($"{name}:n={n},poly={poly}", code);
    }

    [GeneratedRegex("-(?:[1-3](?![0-9])|(?=x))")]
    private static partial Regex NegativeTerm();
}
