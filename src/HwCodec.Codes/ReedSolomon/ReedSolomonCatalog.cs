using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.ReedSolomon;

internal static class ReedSolomonCatalog
{
    // CCSDS 131.0-B calls shortening virtual fill. DAB+ has a codeword for each 8 kbit/s of a subchannel.
    private static readonly Standard Ccsds = new() { Shortens = true, Depths = [1, 2, 3, 4, 5, 8] };
    private static readonly Standard DabPlus = new() { Depths = [.. Enumerable.Range(1, 24)] };
    private static readonly Standard G709 = new() { Depths = [1, 16] };
    private static readonly Standard Ethernet = new() { Depths = [1, 2, 4] };

    public static CatalogEntry[] Entries =>
    [
        Family("rs", "Reed-Solomon", "rs:15,11", "n k t m q poly fcr step alpha g basis interleave puncture mask", Plain),
        Family("rs-extended", "Reed-Solomon with one more symbol", "rs-extended:16,12", "n k t m q poly fcr step alpha g",
            Extended),
        Preset("dvb-t", "DVB-T and DVB-S outer code, RS(204,188)", "rs:204,188,poly=0x11d,fcr=0"),
        Preset("atsc", "ATSC 8-VSB, RS(207,187)", "rs:207,187,poly=0x11d,fcr=0"),
        Preset("ccsds", "CCSDS telemetry, RS(255,223), dual basis", "rs:255,223,poly=0x187,fcr=112,step=11,basis=dual", Ccsds),
        Preset("ccsds-e8", "CCSDS telemetry, RS(255,239), dual basis", "rs:255,239,poly=0x187,fcr=120,step=11,basis=dual", Ccsds),
        Preset("dab-plus", "DAB+ audio, RS(120,110)", "rs:120,110,poly=0x11d,fcr=0", DabPlus),
        Preset("g709", "ITU-T G.709 row, 16 of RS(255,239)", "rs:255,239,poly=0x11d,fcr=0,interleave=16", G709),
        Preset("kr4", "IEEE 802.3 KR4, RS(528,514)", "rs:528,514,poly=0x409,fcr=0", Ethernet),
        Preset("kp4", "IEEE 802.3 KP4, RS(544,514)", "rs:544,514,poly=0x409,fcr=0", Ethernet),
        Preset("j83b", "ITU-T J.83 Annex B, extended RS(128,122)", "rs-extended:128,122,poly=0x89,fcr=1"),
    ];

    private static ReedSolomonCode Plain(CodeArguments arguments)
    {
        var code = Read(arguments, extension: 0,
            arguments.Int("interleave", 1, CodeArguments.MaxFrameLength) ?? 1,
            arguments.Int("puncture", 0, GaloisField.MaxOrder) ?? 0,
            arguments.Choice("basis", "polynomial", "conventional", "dual") == "dual");
        return arguments.Number("mask") is { } mask ? code.WithMask(MaskSymbols(arguments, code, mask)) : code;
    }

    private static ExtendedReedSolomonCode Extended(CodeArguments arguments) => new(Read(arguments, extension: 1));

    /// <summary>The code without its <paramref name="extension"/>, which is 0 or 1 symbols.</summary>
    private static ReedSolomonCode Read(
        CodeArguments arguments, int extension, int interleave = 1, int punctured = 0, bool isDualBasis = false)
    {
        var listed = RootsOfGenerator.ListedCoefficients(arguments);
        var (n, k) = Size(arguments, listed?.Length - 1 + extension);
        var field = isDualBasis ? FieldOfDualBasis(arguments, n) : Field(arguments, n - extension);
        if (extension > 0 && (k > n - 2 || n > field.Order))
        {
            throw arguments.Error(
                k > n - 2 ? $"k is at most n - 2 = {n - 2}, not {k}" : $"n is at most {field.Order} over {field}, not {n}");
        }

        var (first, step) = arguments.Has("g")
            ? RootsOfGenerator.Read(arguments, field, n - extension, n - extension - k)
            : (Exponent(arguments, "fcr"), StepOf(arguments, field));
        return new(field, n - extension, k, first, step, interleave, punctured, isDualBasis);
    }

    /// <summary>n and k from any two of n, k and t, or from one of n and k and the parity that a generator shows.</summary>
    private static (int N, int K) Size(CodeArguments arguments, int? shownParity)
    {
        var (n, k) = arguments.Size();
        var t = arguments.Int("t", 1, GaloisField.MaxOrder);
        var parity = shownParity ?? (2 * t);
        if ((n ?? (k + parity), k ?? (n - parity)) is not ({ } length, { } dimension))
        {
            throw arguments.Error($"give two of n, k and t, as in {arguments.Entry.Example}");
        }

        return t is null || t == (length - dimension) / 2
            ? (length, dimension)
            : throw arguments.Error($"n = {length} and k = {dimension} give t = {(length - dimension) / 2}, not {t}");
    }

    private static int Exponent(CodeArguments arguments, string key) =>
        arguments.Int(key, -GaloisField.MaxOrder, GaloisField.MaxOrder) ?? 1;

    /// <summary>The step in powers of the field's own alpha, of which the user's is one power.</summary>
    private static int StepOf(CodeArguments arguments, GaloisField field)
    {
        var alpha = arguments.Int("alpha", 1, field.Order - 1) ?? field.Alpha;
        return field.OrderOf(alpha) == field.Order - 1
            ? NumberTheory.Mod((long)field.Log(alpha) * Exponent(arguments, "step"), field.Order - 1)
            : throw arguments.Error(
                $"alpha={alpha} is not primitive: its powers repeat after {field.OrderOf(alpha)}; use alpha={field.Alpha}");
    }

    private static int[] MaskSymbols(CodeArguments arguments, ReedSolomonCode code, BigInteger mask)
    {
        var (count, bits) = (code.ParityCount - code.Punctured, code.SymbolBits);
        if (code.Field.Characteristic != 2)
        {
            throw arguments.Error($"mask is XORed onto symbols of GF(2^m), and these are of {code.Field}");
        }

        return mask.Sign >= 0 && mask.GetBitLength() <= count * bits
            ? [.. Enumerable.Range(1, count).Select(place => (int)((mask >> ((count - place) * bits)) % code.AlphabetSize))]
            : throw arguments.Error($"mask is a number of at most {count * bits} bits, for {count} parity symbols of {bits}");
    }

    private static GaloisField FieldOfDualBasis(CodeArguments arguments, int n)
    {
        const string Reason = "basis=dual is the basis of CCSDS";
        if (n >= DualBasis.Field.Order)
        {
            throw arguments.Error($"{Reason}, in whose field n is at most {DualBasis.Field.Order - 1}, not {n}");
        }

        return arguments.Polynomial("poly", GaloisField.Of(2))?.ToDigits() == DualBasis.Field.Modulus
            ? Field(arguments, n)
            : throw arguments.Error($"{Reason}, which has one field; use poly={PolynomialText.ModulusOf(DualBasis.Field)}");
    }

    private static GaloisField Field(CodeArguments arguments, int n)
    {
        var (m, named) = (arguments.Int("m", 2, 16), arguments.Field());
        if (named is not null && m is not null && named.Degree != m)
        {
            throw arguments.Error($"q is the size of the whole field, and {named} has m = {named.Degree}, not {m}");
        }

        var order = named?.Order ?? 1 << m;
        if (order is null && n >= GaloisField.MaxOrder)
        {
            throw arguments.Error($"n is at most {GaloisField.MaxOrder - 1}, not {n}");
        }

        var smallest = Math.Max(4, 2 << BitOperations.Log2((uint)Math.Max(n, 1)));
        var rules = new FieldRules(named?.Characteristic ?? 2, order) { LeastOrder = order ?? smallest, TakesAlpha = true };
        return rules.Read(arguments, "poly") ?? GaloisField.Of(order ?? smallest);
    }
}
