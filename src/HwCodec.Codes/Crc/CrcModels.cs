using System.Globalization;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Crc;

/// <summary>
/// The named CRCs. Names and parameters are those of Greg Cook's Catalogue of parametrised CRC algorithms,
/// https://reveng.sourceforge.io/crc-catalogue/, in its edition of 11 December 2024.
/// </summary>
internal static class CrcModels
{
    // By width and polynomial. The columns: width/name, poly, init, what is reflected, xorout, and other names.
    private const string Table = """
        3/gsm                3        0      none ones
        3/rohc               3        ones   both 0
        4/g-704              3        0      both 0    crc-4/itu
        4/interlaken         3        ones   none ones
        5/usb                5        ones   both ones
        5/epc-c1g2           9        9      none 0    crc-5/epc
        5/g-704              15       0      both 0    crc-5/itu
        6/g-704              3        0      both 0    crc-6/itu
        6/cdma2000-b         7        ones   none 0
        6/darc               19       0      both 0
        6/cdma2000-a         27       ones   none 0
        6/gsm                2f       0      none ones
        7/mmc                9        0      none 0    crc-7
        7/umts               45       0      none 0
        7/rohc               4f       ones   both 0
        8/i-432-1            7        0      none 55   crc-8/itu
        8/rohc               7        ones   both 0
        8/smbus              7        0      none 0    crc-8
        8/gsm-a              1d       0      none 0
        8/hitag              1d       ones   none 0
        8/i-code             1d       fd     none 0
        8/mifare-mad         1d       c7     none 0
        8/sae-j1850          1d       ones   none ones
        8/tech-3250          1d       ones   both 0    crc-8/aes crc-8/ebu
        8/autosar            2f       ones   none ones
        8/opensafety         2f       0      none 0
        8/maxim-dow          31       0      both 0    crc-8/maxim dow-crc
        8/nrsc-5             31       ones   none 0
        8/darc               39       0      both 0
        8/gsm-b              49       0      none ones
        8/cdma2000           9b       ones   none 0
        8/lte                9b       0      none 0
        8/wcdma              9b       0      both 0
        8/bluetooth          a7       0      both 0
        8/dvb-s2             d5       0      none 0
        10/gsm               175      0      none ones
        10/atm               233      0      none 0    crc-10 crc-10/i-610
        10/cdma2000          3d9      ones   none 0
        11/umts              307      0      none 0
        11/flexray           385      1a     none 0    crc-11
        12/dect              80f      0      none 0    x-crc-12
        12/umts              80f      0      out  0    crc-12/3gpp
        12/gsm               d31      0      none ones
        12/cdma2000          f13      ones   none 0
        13/bbc               1cf5     0      none 0
        14/darc              805      0      both 0
        14/gsm               202d     0      none ones
        15/can               4599     0      none 0    crc-15
        15/mpt1327           6815     0      none 1
        16/dect-r            589      0      none 1    r-crc-16
        16/dect-x            589      0      none 0    x-crc-16
        16/nrsc-5            80b      ones   both 0
        16/genibus           1021     ones   none ones crc-16/darc crc-16/epc crc-16/epc-c1g2 crc-16/i-code
        16/gsm               1021     0      none ones
        16/ibm-3740          1021     ones   none 0    crc-16/autosar crc-16/ccitt-false
        16/ibm-sdlc          1021     ones   both ones crc-16/iso-hdlc crc-16/iso-iec-14443-3-b crc-16/x-25 crc-b x-25
        16/iso-iec-14443-3-a 1021     c6c6   both 0    crc-a
        16/kermit 1021 0 both 0 crc-16/bluetooth crc-16/ccitt crc-16/ccitt-true crc-16/v-41-lsb crc-ccitt kermit
        16/mcrf4xx           1021     ones   both 0
        16/riello            1021     b2aa   both 0
        16/spi-fujitsu       1021     1d0f   none 0    crc-16/aug-ccitt
        16/tms37157          1021     89ec   both 0
        16/xmodem            1021     0      none 0    crc-16/acorn crc-16/lte crc-16/v-41-msb xmodem zmodem
        16/profibus          1dcf     ones   none ones crc-16/iec-61158-2
        16/dnp               3d65     0      both ones
        16/en-13757          3d65     0      none ones
        16/m17               5935     ones   none 0
        16/opensafety-a      5935     0      none 0
        16/lj1200            6f63     0      none 0
        16/opensafety-b      755b     0      none 0
        16/arc               8005     0      both 0    arc crc-16 crc-16/lha crc-ibm
        16/cms               8005     ones   none 0
        16/dds-110           8005     800d   none 0
        16/maxim-dow         8005     0      both ones crc-16/maxim
        16/modbus            8005     ones   both 0    modbus
        16/umts              8005     0      none 0    crc-16/buypass crc-16/verifone
        16/usb               8005     ones   both ones
        16/t10-dif           8bb7     0      none 0
        16/teledisk          a097     0      none 0
        16/cdma2000          c867     ones   none 0
        17/can-fd            1685b    0      none 0
        21/can-fd            102899   0      none 0
        24/ble               65b      555555 both 0
        24/interlaken        328b63   ones   none ones
        24/flexray-a         5d6dcb   fedcba none 0
        24/flexray-b         5d6dcb   abcdef none 0
        24/lte-b             800063   0      none 0
        24/os-9              800063   ones   none ones
        24/lte-a             864cfb   0      none 0
        24/openpgp           864cfb   b704ce none 0    crc-24
        30/cdma              2030b9c7 ones   none ones
        31/philips           4c11db7  ones   none ones
        32/xfer              af       0      none 0    xfer
        32/bzip2             4c11db7  ones   none ones crc-32/aal5 crc-32/dect-b b-crc-32
        32/cksum             4c11db7  0      none ones cksum crc-32/posix
        32/iso-hdlc          4c11db7  ones   both ones crc-32 crc-32/adccp crc-32/v-42 crc-32/xz pkzip
        32/jamcrc            4c11db7  ones   both 0    jamcrc
        32/mpeg-2            4c11db7  ones   none 0
        32/iscsi             1edc6f41 ones   both ones crc-32/base91-c crc-32/castagnoli crc-32/interlaken crc-32c crc-32/nvme
        32/mef               741b8cd7 ones   both 0
        32/cd-rom-edc        8001801b 0      both 0
        32/aixm              814141ab 0      none 0    crc-32q
        32/base91-d          a833982b ones   both ones crc-32d
        32/autosar           f4acfb13 ones   both ones
        40/gsm               4820009  0      none ones
        64/go-iso            1b       ones   both ones
        64/ms                259c84cba6426349 ones   both 0
        64/ecma-182          42f0e1eba9ea3693 0      none 0    crc-64
        64/we                42f0e1eba9ea3693 ones   none ones
        64/xz                42f0e1eba9ea3693 ones   both ones crc-64/go-ecma
        64/redis             ad93d23594c935a9 0      both 0
        64/nvme              ad93d23594c93659 ones   both ones
        82/darc              308c0111011401440411 0      both 0
        """;

    // What standards and programs call some of them, beyond the catalogue's aliases. None means another CRC anywhere else.
    private static readonly (string Name, string Others)[] EverydayNames =
    [
        ("crc-8/maxim-dow", "crc-8/dallas crc-8/1-wire"),
        ("crc-8/sae-j1850", "crc-8/j1850"),
        ("crc-16/arc", "crc-16/ibm"),
        ("crc-16/ibm-3740", "crc-16/ccsds"),
        ("crc-16/ibm-sdlc", "crc-16/hdlc crc-16/ax-25"),
        ("crc-16/xmodem", "crc-16/zmodem"),
        ("crc-24/lte-a", "crc-24q crc-24/rtcm crc-24a"),
        ("crc-24/lte-b", "crc-24b"),
        ("crc-32/iso-hdlc", "crc-32/ethernet crc-32/ieee crc-32/zlib crc-32/zip crc-32/png"),
        ("crc-32/jamcrc", "crc-32/jam"),
    ];

    private static readonly (string Name, string[] Aliases, CrcModel Model)[] All = [.. Table.Split('\n').Select(Parse)];

    private static readonly Dictionary<string, CrcModel> ByName = (
        from row in All
        let everyday = EverydayNames.Where(known => known.Name == row.Name).SelectMany(known => known.Others.Split(' '))
        from name in row.Aliases.Concat(everyday).Append(row.Name)
        select (Letters(name), row.Model)).ToDictionary();

    public static IEnumerable<string> Names => All.Select(row => row.Name);

    public static IEnumerable<CrcModel> Models => All.Select(row => row.Model);

    /// <summary>The model of a whole name or alias in lower case. Its punctuation does not matter.</summary>
    public static CrcModel? FindWhole(string name) => ByName.GetValueOrDefault(Letters(name));

    /// <summary>The same, where the leading "crc-" may be left out.</summary>
    public static CrcModel? Find(string name) => FindWhole(name) ?? FindWhole($"crc{name}");

    /// <summary>The names that a mistyped one may have meant: those spelled much like it, and then those of its width.</summary>
    public static IEnumerable<string> Near(string name) => Names.Where(known => Spelling.IsNear(name, known))
        .Union(Names.Where(known => known.Split('/')[0] == name.Split('/')[0]));

    public static string? NameOf(CrcModel model) => All.FirstOrDefault(row => row.Model == model).Name;

    private static string Letters(string name) => string.Concat(name.Where(letter => letter is not ('-' or '/' or '_')));

    private static (string, string[], CrcModel) Parse(string line)
    {
        var cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var width = int.Parse(cells[0].Split('/')[0], CultureInfo.InvariantCulture);
        var model = new CrcModel(width, Value(1), Value(2), cells[3] is "in" or "both", cells[3] is "out" or "both", Value(4));
        return ($"crc-{cells[0]}", cells[5..], model);

        UInt128 Value(int cell) => cells[cell] == "ones"
            ? UInt128.MaxValue >> (CrcModel.MaxWidth - width)
            : UInt128.Parse(cells[cell], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }
}
