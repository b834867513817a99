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
        Family("rs", "Reed-Solomon", "rs:15,11", "n k t m q poly fcr step basis interleave puncture", Plain),
        Family("rs-extended", "Reed-Solomon with one more symbol", "rs-extended:16,12", "n k t m q poly fcr step", Extended),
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
        var (n, k) = Size(arguments);
        return new(
            Field(arguments, n), n, k, Exponent(arguments, "fcr"), Exponent(arguments, "step"),
            arguments.Int("interleave", 1, CodeArguments.MaxFrameLength) ?? 1,
            arguments.Int("puncture", 0, GaloisField.MaxOrder) ?? 0,
            arguments.Choice("basis", "polynomial", "conventional", "dual") == "dual");
    }

    private static ExtendedReedSolomonCode Extended(CodeArguments arguments)
    {
        var (n, k) = Size(arguments);
        var field = Field(arguments, n - 1);
        return k > n - 2 ? throw arguments.Error($"k is at most n - 2 = {n - 2}, not {k}")
            : n > field.Order ? throw arguments.Error($"n is at most {field.Order} over {field}, not {n}")
            : new(new(field, n - 1, k, Exponent(arguments, "fcr"), Exponent(arguments, "step")));
    }

    private static (int N, int K) Size(CodeArguments arguments)
    {
        var ((n, k), t) = (arguments.Size(), arguments.Int("t", 1, GaloisField.MaxOrder));
        if ((n ?? (k + (2 * t)), k ?? (n - (2 * t))) is not ({ } length, { } dimension))
        {
            throw arguments.Error($"give two of n, k and t, as in {arguments.Entry.Example}");
        }

        return t is null || t == (length - dimension) / 2
            ? (length, dimension)
            : throw arguments.Error($"n = {n} and k = {k} give t = {(n - k) / 2}, not {t}");
    }

    private static int Exponent(CodeArguments arguments, string key) =>
        arguments.Int(key, -GaloisField.MaxOrder, GaloisField.MaxOrder) ?? 1;

    private static GaloisField Field(CodeArguments arguments, int n)
    {
        var (m, named) = (arguments.Int("m", 2, 16), arguments.Field());
        if (named is not null && m is not null && named.Degree != m)
        {
            throw arguments.Error($"q is the size of the whole field, and {named} has m = {named.Degree}, not {m}");
        }

        var order = named?.Order ?? 1 << m;
        return arguments.FieldOfPolynomial("poly", named?.Characteristic ?? 2, order)
            ?? (order is null && n >= GaloisField.MaxOrder
                ? throw arguments.Error($"n is at most {GaloisField.MaxOrder - 1}, not {n}")
                : GaloisField.Of(order ?? Math.Max(4, 2 << BitOperations.Log2((uint)n))));
    }
}
