using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Crc;

internal static class CrcCatalog
{
    public static CatalogEntry[] Entries =>
    [
        CatalogEntry.Family(
            "crc", "CRC by catalogue name or by parameters", "crc:crc-32/iso-hdlc",
            "model width poly init refin refout xorout symbol k", Build),
    ];

    private static Code Build(CodeArguments arguments)
    {
        var named = arguments.Bare("model").Text("model") is { } name
            ? CrcModels.Find(name) ?? throw Unknown(arguments, name)
            : null;
        var width = arguments.Int("width", 1, CrcModel.MaxWidth) ?? named?.Width
            ?? throw arguments.Error(
                "name a model, as in crc:crc-32/iso-hdlc, or give width and poly, as in crc:width=16,poly=0x1021");
        var refIn = arguments.Flag("refin") ?? named?.RefIn ?? false;
        var poly = arguments.Polynomial("poly", GaloisField.Of(2))?.ToDigits() ?? named?.Poly;
        var model = new CrcModel(
            width,
            Value("poly", poly ?? throw arguments.Missing("poly")),
            Value("init", arguments.Number("init") ?? named?.Init ?? 0),
            refIn,
            arguments.Flag("refout") ?? named?.RefOut ?? refIn,
            Value("xorout", arguments.Number("xorout") ?? named?.XorOut ?? 0));
        CheckNotation(arguments, model, hasTopTerm: poly >> width > 0);
        if (arguments.Text("model")?.EndsWith("ccitt", StringComparison.Ordinal) == true)
        {
            arguments.Notes.Add("CCITT names several CRCs: this is crc-16/kermit, as in the catalogue, "
                + "and many programs mean crc-16/ibm-3740 (CCITT-FALSE) or crc-16/xmodem");
        }

        var symbolBits = arguments.Choice("symbol", "1", "8") == "8" ? 8 : 1;
        if (width % symbolBits != 0)
        {
            throw arguments.Error($"symbol=8 needs a CRC of whole bytes, and this one has {width} bits");
        }

        var bits = new CrcCode(model, arguments.Int("k", 1, CodeArguments.MaxFrameLength / symbolBits) * symbolBits);
        Code code = symbolBits == 1 ? bits : new ByteCrcCode(bits);
        var stem = CrcModels.NameOf(model)?.Replace('-', '_').Replace('/', '_') ?? $"crc_{width}";
        return code.AsPreset(code.HasSetLength ? $"{stem}_{code.N}_{code.K}" : stem);

        // A polynomial may come with its top term.
        UInt128 Value(string key, BigInteger value) =>
            value >> width is var above && (above.IsZero || (above.IsOne && key == "poly"))
            ? (UInt128)(value - (above << width))
            : throw arguments.Error($"{key} must fit in {width} bits");
    }

    /// <summary>
    /// Software that shifts right writes a polynomial reflected, and Koopman's tables drop the term 1 in place of the top one.
    /// Either is taken to be meant where it gives a polynomial of the catalogue, and the one that was typed is none.
    /// </summary>
    private static void CheckNotation(CodeArguments arguments, CrcModel model, bool hasTopTerm)
    {
        bool IsKnown(UInt128 poly) => CrcModels.Models.Any(known => known.Width == model.Width && known.Poly == poly);

        var typed = $"poly={model.Hex(model.Poly)}";
        var reflected = model.Reflect(model.Poly);
        var shifted = ((model.Poly << 1) | 1) & (UInt128.MaxValue >> (CrcModel.MaxWidth - model.Width));
        var mayBeOther = !hasTopTerm && UInt128.IsOddInteger(reflected) && !IsKnown(model.Poly);
        var ifReflected = $"if it is the reflected form, write poly={model.Hex(reflected)},refin=true";
        var ifShifted = $"if it is in Koopman's notation, write poly={model.Hex(shifted)}";
        if (UInt128.IsEvenInteger(model.Poly))
        {
            var remedy = IsKnown(shifted) && !IsKnown(reflected) ? ifShifted : ifReflected;
            throw arguments.Error($"{typed} lacks the term 1; {(mayBeOther ? remedy : "a CRC's polynomial is an odd number")}");
        }

        if (mayBeOther && IsKnown(reflected))
        {
            arguments.Warn($"{typed} looks reflected, but is read as it stands; {ifReflected}");
        }
        else if (mayBeOther && IsKnown(shifted))
        {
            arguments.Warn($"{typed} looks shifted by one bit, but is read as it stands; {ifShifted}");
        }
    }

    private static InputException Unknown(CodeArguments arguments, string name)
    {
        string[] near = [.. CrcModels.Near(name)];
        return arguments.Error($"there is no model {CodeText.Quote(name)}; " + (near is []
            ? "names are those of the CRC catalogue, such as crc-32/iso-hdlc"
            : $"try {string.Join(", ", near.Take(32))}"));
    }
}
