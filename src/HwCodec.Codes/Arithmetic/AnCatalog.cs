using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Arithmetic;

internal static class AnCatalog
{
    private const int MostRadix = 256;
    private const int MostDigits = 4096;
    private const int MostSingleErrors = 1 << 15;
    private const string Keys = "r k t adder of";

    public static CatalogEntry[] Entries =>
    [
        Family("an", "Arithmetic: the multiples of A, and a checked adder", "an:a=23,n=11", $"a n mode {Keys}", General),
        Family("an-perfect", "Arithmetic, perfect for single errors", "an-perfect:a=47", $"a {Keys}", Perfect),
        Family("mandelbaum-barrows", "Arithmetic, equidistant", "mandelbaum-barrows:b=13", $"b n {Keys}", Equidistant),
        Family("chen-chien-liu", "Arithmetic, of distance min(a,b)", "chen-chien-liu:a=3,b=5", $"a b {Keys}", ChenChienLiu),
    ];

    public static string NameOf(AnMode mode) => mode.ToString().ToLowerInvariant();

    private static AnCode General(CodeArguments arguments)
    {
        var (radix, a) = (Radix(arguments), arguments.Bare("a", "n").Number("a") ?? throw arguments.Missing("a"));
        if (a < 2 || BigInteger.GreatestCommonDivisor(a, radix) != 1)
        {
            throw arguments.Error($"a must be at least 2 and share no factor with the radix {radix}");
        }

        var asked = arguments.Choice("mode", [.. Enum.GetValues<AnMode>().Select(NameOf)]) is { } name
            ? Enum.Parse<AnMode>(name, ignoreCase: true)
            : (AnMode?)null;
        if (!arguments.Has("n") && (asked ?? AnMode.Plain) == AnMode.Plain && arguments.Int("k", 1, MostDigits) is { } k)
        {
            return Build(arguments, Ring(arguments, a, Digits.CountOf(a * (BigInteger.Pow(radix, k) - 1), radix), AnMode.Plain));
        }

        AnMode[] modes = asked is { } mode ? [mode] : [AnMode.Cyclic, AnMode.Negacyclic];
        if (arguments.Int("n", 1, MostDigits) is not { } n)
        {
            // The shortest ring that has more than the zero word.
            var power = BigInteger.One;
            for (n = 1; n <= MostDigits && asked != AnMode.Plain; n++)
            {
                power = power * radix % a;
                if (ModeFor(power) is not AnMode.Plain and var found && new AnRing(a, radix, n, found).B > 1)
                {
                    return Build(arguments, Ring(arguments, a, n, found));
                }
            }

            throw arguments.Error("give the digits of a codeword, n, or those of a message, k");
        }

        var fitting = ModeFor(BigInteger.ModPow(radix, n, a));
        return (asked ?? fitting) == fitting
            ? Build(arguments, Ring(arguments, a, n, fitting))
            : throw arguments.Error($"this mode needs a to divide {radix}^{n}{(asked == AnMode.Cyclic ? "-" : "+")}1");

        AnMode ModeFor(BigInteger power) =>
            modes.FirstOrDefault(mode => power == (mode == AnMode.Cyclic ? 1 : a - 1), AnMode.Plain);
    }

    private static AnCode Perfect(CodeArguments arguments)
    {
        var radix = Radix(arguments);
        var a = arguments.Bare("a").Int("a", 3, MostSingleErrors + 1) ?? throw arguments.Missing("a");
        if (Find(a) is { } ring)
        {
            return Build(arguments, Ring(arguments, a, ring.Length, ring.Mode));
        }

        var next = Enumerable.Range(a, Math.Min(400, MostSingleErrors + 1 - a)).Where(other => Find(other) is not null).Take(3)
            .ToList();
        throw arguments.Error(
            $"a={a} makes no perfect code in radix {radix}{(next is [] ? "" : $"; the next are {string.Join(", ", next)}")}");

        AnRing? Find(int factor) =>
            AnRing.Perfect(factor, radix, AnMode.Cyclic) ?? AnRing.Perfect(factor, radix, AnMode.Negacyclic);
    }

    private static AnCode Equidistant(CodeArguments arguments)
    {
        var radix = Radix(arguments);
        var b = arguments.Bare("b").Int("b", 3, (2 * MostDigits) + 1) ?? throw arguments.Missing("b");
        IReadOnlyList<int> powers = NumberTheory.IsPrime(b) && radix % b != 0 ? NumberTheory.CyclotomicCoset(1, radix, b) : [];
        if (powers.Union(powers.Select(power => b - power)).Count() != b - 1)
        {
            throw arguments.Error($"b must be a prime modulo which {radix} and -1 generate every unit, and {b} is not");
        }

        var n = arguments.Int("n", 1, MostDigits) ?? powers.Count;
        return n % powers.Count == 0
            ? Build(arguments, Ring(arguments, (BigInteger.Pow(radix, n) - 1) / b, n, AnMode.Cyclic))
            : throw arguments.Error($"n must be a multiple of {powers.Count}, the order of {radix} modulo {b}");
    }

    private static AnCode ChenChienLiu(CodeArguments arguments)
    {
        var radix = Radix(arguments.Bare("a", "b"));
        var (a, b) = (Factor("a"), Factor("b"));
        if (NumberTheory.Gcd(a, b) != 1 || a * b > MostDigits)
        {
            throw arguments.Error($"a and b must share no factor, and have a product of at most {MostDigits}");
        }

        var ring = Ring(arguments, Nines(a * b) * (radix - 1) / (Nines(a) * Nines(b)), a * b, AnMode.Cyclic);
        return Build(arguments, ring, $"chen-chien-liu:a={a},b={b},r={radix}", Math.Min(a, b));

        int Factor(string key) => arguments.Int(key, 2, MostDigits) ?? throw arguments.Missing(key);

        BigInteger Nines(int digits) => BigInteger.Pow(radix, digits) - 1;
    }

    private static int Radix(CodeArguments arguments) => arguments.Int("r", 2, MostRadix) ?? 2;

    private static AnRing Ring(CodeArguments arguments, BigInteger a, int n, AnMode mode)
    {
        var radix = Radix(arguments);
        var longest = Math.Min(MostDigits, MostSingleErrors / 2 / (radix - 1));
        return n > longest ? throw arguments.Error($"a codeword has at most {longest} digits in radix {radix}, not {n}")
            : a < 2 ? throw arguments.Error("this makes a = 1, which checks nothing; a larger n helps")
            : new(a, radix, n, mode);
    }

    private static AnCode Build(CodeArguments arguments, AnRing ring, string? origin = null, int? distance = null)
    {
        // Messages of `fitting` digits all have codewords of their own; `covering` digits can name every codeword.
        var (fitting, covering) = (Digits.CountOf(ring.B, ring.Radix) - 1, Digits.CountOf(ring.B - 1, ring.Radix));
        var (isAdder, most) = (arguments.Flag("adder") ?? false, ring.Modulus is null ? fitting : covering);
        if (most < 1)
        {
            throw arguments.Error($"{ring.Length} digits hold too few multiples of a for a message; a larger n helps");
        }

        origin ??= $"an:a={ring.A},n={ring.Length},r={ring.Radix},mode={NameOf(ring.Mode)}";
        var code = new AnCode(origin, ring, arguments.Int("k", 1, most) ?? (isAdder ? most : Math.Max(fitting, 1)))
        {
            IsAdder = isAdder,
            KnownDistance = distance,
            MostErrors = arguments.Int("t", 0, MostDigits),
            Shown = arguments.Number("of"),
        };
        return code.T < code.MostErrors ? throw arguments.Error($"t is at most {code.T} for this code") : code;
    }
}
