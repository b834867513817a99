using HwCodec.Algebra;
using HwCodec.Codes.Bch;
using HwCodec.Codes.Convolutional;
using HwCodec.Codes.Crc;
using HwCodec.Codes.ReedSolomon;

namespace HwCodec.Codes;

/// <summary>How another tool spells the parameters of a code.</summary>
/// <param name="Tool">Its name.</param>
/// <param name="Language">The language of the lines.</param>
/// <param name="Lines">The calls.</param>
internal sealed record ToolSpelling(string Tool, string Language, IReadOnlyList<string> Lines);

/// <summary>The calls of MATLAB's Communications Toolbox and of libfec, for the codes that they have.</summary>
internal static class OtherTools
{
    private const int MatlabSmallestField = 3;

    public static IEnumerable<ToolSpelling> For(ReedSolomonCode code)
    {
        var (field, roots) = (code.Field, code.ParityCount);
        if (field.Characteristic != 2 || !field.HasPrimitiveModulus)
        {
            yield break;
        }

        var (m, full, n) = (field.Degree, field.Order - 1, code.CodewordLength);
        string[] notes =
        [
            .. If(code.IsDualBasis, "Symbols here are in the polynomial basis; the cores' are in the dual basis."),
            .. If(code.Punctured > 0, $"The last {code.Punctured} parity symbols are not sent."),
            .. If(code.Interleave > 1, $"Symbol i of a frame, counted from 0, belongs to word i mod {code.Interleave}."),
            .. If(code.ParityMask is not [], "The parity mask is then XORed onto the parity."),
        ];
        if (m >= MatlabSmallestField)
        {
            // rsenc takes neither a step between the roots nor an odd number of them.
            yield return Matlab(notes, code.RootStep == 1 && roots % 2 == 0
                ? [
                    $"g = rsgenpoly({full}, {full - roots}, {field.Modulus}, {code.FirstRoot});",
                    $"code = rsenc(gf(msg, {m}, {field.Modulus}), {n}, {n - roots}, g);",
                ]
                : [
                    $"g = gf({Row(code.Generator.Coefficients.Reverse())}, {m}, {field.Modulus});",
                    $"padded = gf([msg zeros(1, {roots})], {m}, {field.Modulus});",
                    "[~, rest] = deconv(padded, g);",
                    "code = padded + rest;",
                ]);
        }

        if (NumberTheory.Gcd(code.RootStep, full) == 1)
        {
            var type = m <= 8 ? "char" : "int";
            yield return Libfec(notes,
            [
                $"void *rs = init_rs_{type}({m}, 0x{field.Modulus:x}, {code.FirstRoot}, {code.RootStep}, {roots}, {full - n});",
                $"encode_rs_{type}(rs, msg, parity);",
            ]);
        }
    }

    public static IEnumerable<ToolSpelling> For(BchCode code)
    {
        var (field, full) = (code.Field, code.Field.Order - 1);
        var k = full - code.Generator.Degree;
        return If(code.FirstRoot == 1 && field.Degree >= MatlabSmallestField && field.HasPrimitiveModulus, Matlab(
            If(code.ParityMask.Contains(1), "The parity mask is then XORed onto the parity."),
            [
                $"g = bchgenpoly({full}, {k}, {field.Modulus});",
                $"encoder = comm.BCHEncoder({full}, {k}, g, {code.K});",
                "encoder.PrimitivePolynomialSource = 'Property';",
                $"encoder.PrimitivePolynomial = {Bits((uint)field.Modulus, field.Degree + 1)};",
                "code = encoder(msg(:));",
            ]));
    }

    public static IEnumerable<ToolSpelling> For(CrcModel model) =>
    [
        Matlab(
            ["msg has each byte's highest bit first, and the CRC follows with its highest bit first."],
            [
                $"crc = comm.CRCGenerator('Polynomial', {Row(model.Generator.Coefficients.Reverse())}, ...",
                $"    'InitialConditions', {Bits(model.Init, model.Width)}, 'DirectMethod', true, ...",
                $"    'ReflectInputBytes', {Truth(model.RefIn)}, 'ReflectChecksums', {Truth(model.RefOut)}, ...",
                $"    'FinalXOR', {Bits(model.XorOut, model.Width)});",
                "code = crc(msg(:));",
            ]),
    ];

    public static IEnumerable<ToolSpelling> For(ConvolutionalDesign design)
    {
        var generators = design.Generators;
        if (generators.Field.Order != 2 || !design.HasTrellis || generators is { IsRecursive: true, Inputs: > 1 })
        {
            yield break;
        }

        yield return Matlab([], [Poly2Trellis(generators), .. Convenc(design), .. InvertAndPuncture(design)]);

        var isInLibfec = (design.Inputs, design.Outputs, design.Memory + 1) is (1, 2, 7 or 9) or (1, 3, 9) or (1, 6, 15);
        if (isInLibfec && !generators.IsRecursive)
        {
            // libfec has the newest input in the lowest bit, and a minus sign for an inverted output.
            var taps = generators.Rows[0].Select((generator, output) => (((design.Inverted >> output) & 1) == 0 ? "" : "-")
                + $"0x{generator.Coefficients.Reverse().Aggregate(0, (bits, bit) => (2 * bits) + bit):x}");
            yield return Libfec(
                [
                    .. If(design.Termination == Termination.TailBiting, "Tail-biting: start in the state that msg ends in."),
                    .. If(!design.Puncturing.SendsAll, "Give the decoder 128 for each punctured symbol."),
                ],
                [
                    $"int polys[] = {{{string.Join(", ", taps)}}};",
                    $"set_viterbi{design.Outputs}{design.Memory + 1}_polynomial(polys);",
                ]);
        }
    }

    private static string Poly2Trellis(Generators generators)
    {
        var octal = generators.Rows.Select((row, input) =>
            string.Join(' ', row.Select(taps => GeneratorText.Octal(taps, generators.MemoryOf(input)))));
        var lengths = Enumerable.Range(0, generators.Inputs).Select(input => generators.MemoryOf(input) + 1);
        var feedback = generators.IsRecursive ? $", {GeneratorText.Octal(generators.Feedback[0], generators.Memory)}" : "";
        return $"trellis = poly2trellis({Row(lengths)}, [{string.Join("; ", octal)}]{feedback});";
    }

    private static string[] Convenc(ConvolutionalDesign design) => design.Termination switch
    {
        Termination.Continuous => ["code = convenc(msg, trellis);"],
        Termination.TailBiting => ["[~, state] = convenc(msg, trellis);", "code = convenc(msg, trellis, [], state);"],
        _ when design.Generators.IsRecursive =>
        [
            "[code, state] = convenc(msg, trellis);",
            $"for step = 1:{design.TailSteps}  % each tail bit cancels the feedback",
            "    bit = double(trellis.nextStates(state + 1, 1) >= trellis.numStates / 2);",
            "    [tail, state] = convenc(bit, trellis, [], state);",
            "    code = [code, tail(:)'];",
            "end",
        ],
        _ => [$"code = convenc([msg zeros(1, {design.TailSteps * design.Inputs})], trellis);"],
    };

    // convenc can puncture too, but only a word that is a whole number of patterns.
    private static string[] InvertAndPuncture(ConvolutionalDesign design) =>
    [
        .. If(design.Inverted != 0, $"inverted = {Row(design.InvertedText.Select(digit => digit - '0'))};"),
        .. If(design.Inverted != 0, "code = mod(code + inverted(mod(0:numel(code) - 1, numel(inverted)) + 1), 2);"),
        .. If(!design.Puncturing.SendsAll, $"sent = {Row(design.Puncturing.Pattern.Select(digit => digit - '0'))};"),
        .. If(!design.Puncturing.SendsAll, "code = code(sent(mod(0:numel(code) - 1, numel(sent)) + 1) == 1);"),
    ];

    private static ToolSpelling Matlab(string[] notes, string[] calls) =>
        new("MATLAB", "matlab", [.. calls, .. notes.Select(note => $"% {note}")]);

    private static ToolSpelling Libfec(string[] notes, string[] calls) =>
        new("libfec", "c", [.. calls, .. notes.Select(note => $"// {note}")]);

    private static T[] If<T>(bool applies, T item) => applies ? [item] : [];

    private static string Row(IEnumerable<int> numbers) => $"[{string.Join(' ', numbers)}]";

    private static string Bits(UInt128 value, int width) =>
        Row(Enumerable.Range(1, width).Select(place => (int)((value >> (width - place)) & 1)));

    private static string Truth(bool value) => value ? "true" : "false";
}
