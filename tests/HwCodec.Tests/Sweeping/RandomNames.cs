using System.Globalization;
using System.Text.RegularExpressions;
using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Tests.Cores;

namespace HwCodec.Tests.Sweeping;

/// <summary>
/// Names of small codes for any entry of the catalog. Each starts as the entry's example, and then has its numbers moved and
/// keys added at random, so a new entry needs nothing here.
/// </summary>
internal static partial class RandomNames
{
    private const int Attempts = 6;

    private static readonly string[] SmallNumbers =
        ["0", "1", "1", "2", "2", "3", "3", "4", "5", "7", "8", "9", "12", "16", "24"];

    /// <summary>What to try for the keys that take more than small numbers.</summary>
    private static readonly Dictionary<string, string[]> Values = new()
    {
        ["basis"] = ["dual", "polynomial"],
        ["bordered"] = ["true", "false"],
        ["complements"] = ["true", "false"],
        ["cyclic"] = ["true", "false"],
        ["decoder"] = ["flip", "min-sum", "meggitt", "trapping"],
        ["encoder"] = ["division", "multiplication"],
        ["extend"] = ["true", "false"],
        ["extended"] = ["true", "false"],
        ["flush"] = ["true", "false"],
        ["frame"] = ["normal", "short"],
        ["from"] = ["sylvester", "paley", "golay", "subsets", "forms", "cosets", "z4"],
        ["inverted"] = ["true", "false"],
        ["layout"] = ["bits", "bytes", "nand"],
        ["mask"] = ["erased", "1", "0x5", "0x96"],
        ["mode"] = ["terminated", "continuous", "tail-biting", "plain", "cyclic", "negacyclic"],
        ["odd"] = ["true", "false"],
        ["order"] = ["systematic", "textbook"],
        ["puncture"] = ["1", "2", "3", "2/3", "3/4", "5/6", "7/8"],
        ["rate"] = ["1/4", "1/2", "2/3", "3/4", "5/6", "7/8"],
        ["refin"] = ["true", "false"],
        ["refout"] = ["true", "false"],
        ["roots"] = ["residues", "nonresidues"],
        ["symbol"] = ["1", "8"],
    };

    /// <summary>Other starting points, for what no change to an example's numbers leads to.</summary>
    private static readonly Dictionary<string, string[]> MoreExamples = new()
    {
        ["rs"] = ["rs:7,5", "rs:3,1", "rs:12,8,m=8", "rs:9,5,m=10", "rs:6,4,m=12", "rs:6,4,q=7", "rs:8,4,poly=0x1f,alpha=3"],
        ["bch"] = ["bch:7,4", "bch:k=16,t=2", "bch:k=32,t=5,m=6", "bch:8,4,q=3"],
        ["crc"] = ["crc:crc-7/mmc", "crc:crc-12/umts", "crc:xmodem", "crc:width=3,poly=3", "crc:crc-24/openpgp"],
        ["conv"] =
        [
            "conv:g=7/5,length=16", "conv:g=3/1,length=12", "conv:g=7/7/5,length=8", "conv:g=15/17,length=24",
            "conv:g=13/15,feedback=13,length=16", "conv:polys=[0xf2d05351,-0xe4613c47],length=16",
        ],
        ["nand-bch"] = ["nand-bch:bytes=4,t=5", "nand-bch:bytes=16,t=3"],
    };

    /// <summary>A code of the entry with words of at most so many bits; the example itself, if no attempt gives one.</summary>
    public static string For(CatalogEntry entry, int mostBits, Random random)
    {
        string[] examples = [entry.Example, .. MoreExamples.GetValueOrDefault(entry.Name, [])];
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            var name = random.Pick(examples);
            for (var changes = random.Next(1, 5); changes > 0; changes--)
            {
                var addsKey = entry.Keys.Count > 0 && random.OneIn(2);
                var changed = addsKey ? WithKey(name, entry, random) : WithNumberMoved(name, random);
                name = BitsOf(changed) is null ? name : changed;
            }

            if (BitsOf(name) <= mostBits)
            {
                return name;
            }
        }

        return entry.Example;
    }

    /// <summary>The bits in a word of a code; null for a name that is refused.</summary>
    public static int? BitsOf(string name)
    {
        try
        {
            var code = CodeCatalog.Parse(name);
            return code.N * code.SymbolBits;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static string WithKey(string name, CatalogEntry entry, Random random)
    {
        var key = random.Pick([.. entry.Keys]);
        var setting = $"{key}={random.Pick(Values.GetValueOrDefault(key, SmallNumbers))}";
        return name.EndsWith(')') ? $"{name[..^1]},{setting})" : $"{name}{(name.Contains(':') ? ',' : ':')}{setting}";
    }

    private static string WithNumberMoved(string name, Random random)
    {
        if (Number().Matches(name) is not { Count: > 0 } numbers)
        {
            return name;
        }

        var number = numbers[random.Next(numbers.Count)];
        var value = int.Parse(number.Value, CultureInfo.InvariantCulture);
        var moved = random.Pick(1, 2, 3, value - 2, value - 1, value + 1, value + 2, value / 2, 2 * value, (2 * value) + 1);
        return name[..number.Index] + Math.Max(0, moved) + name[(number.Index + number.Length)..];
    }

    [GeneratedRegex(@"(?<=[:=,/(])\d{1,4}(?=$|[,/)])")]
    private static partial Regex Number();
}
