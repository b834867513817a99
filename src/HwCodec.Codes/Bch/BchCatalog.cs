using System.Numerics;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Bch;

internal static class BchCatalog
{
    /// <summary>The default field polynomials of Linux's lib/bch.c, for m from 5.</summary>
    private static readonly int[] LinuxFields = [0x25, 0x43, 0x83, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x402b, 0x8003];

    /// <summary>The outer codes of ETSI EN 302 307. A short frame always has t = 12.</summary>
    private static readonly (string Rate, int NormalK, int NormalT, int? ShortK)[] DvbS2Rates =
    [
        ("1/4", 16008, 12, 3072), ("1/3", 21408, 12, 5232), ("2/5", 25728, 12, 6312), ("1/2", 32208, 12, 7032),
        ("3/5", 38688, 12, 9552), ("2/3", 43040, 10, 10632), ("3/4", 48408, 12, 11712), ("4/5", 51648, 12, 12432),
        ("5/6", 53840, 10, 13152), ("8/9", 57472, 8, 14232), ("9/10", 58192, 8, null),
    ];

    public static CatalogEntry[] Entries =>
    [
        Family("bch", "BCH, binary unless q is given", "bch:15,7", "n k t d q m poly fcr mask layout", BchFactory.Build),
        Preset("p25-nid", "P25 network identifier, BCH(63,16)", "bch:63,16,poly=0x43", new() { IsMsbFirst = true }),
        Preset("nand-bch", "Linux software ECC for NAND flash", "nand-bch:bytes=512,t=4", "bytes t", Nand,
            new() { OpenKeys = ["m"] }),
        Preset("dvb-s2-bch", "DVB-S2 outer code", "dvb-s2-bch:frame=short,rate=1/4", "frame rate", DvbS2,
            new() { Variants = [.. DvbS2Rates.Select(row => $"rate={row.Rate}")] }),
    ];

    private static string Nand(CodeArguments arguments)
    {
        var bits = 8 * (arguments.Int("bytes", 2, 4095) ?? 512);
        var t = arguments.Int("t", 1, BchDesign.MaxRootCount / 2) ?? 4;
        var m = arguments.Int("m", 5, 15) ?? BitOperations.Log2((uint)bits + 1) + 1;
        return $"bch:k={bits},t={t},poly={LinuxFields[m - 5]},mask=erased,layout=nand";
    }

    private static string DvbS2(CodeArguments arguments)
    {
        var rate = arguments.Choice("rate", [.. DvbS2Rates.Select(row => row.Rate)]) ?? "1/2";
        var row = DvbS2Rates.First(row => row.Rate == rate);
        return arguments.Choice("frame", "normal", "short") != "short"
            ? $"bch:k={row.NormalK},t={row.NormalT},poly=0x1002d,layout=bytes"
            : row.ShortK is { } k ? $"bch:k={k},t=12,poly=0x402b,layout=bytes"
            : throw arguments.Error($"rate {rate} has no short frame; use frame=normal or rate=8/9");
    }
}
