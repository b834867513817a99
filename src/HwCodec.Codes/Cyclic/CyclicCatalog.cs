using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Cyclic;

internal static class CyclicCatalog
{
    private const string CommonKeys = "q poly burst t decoder encoder mask extend layout";
    private const int MaxDegree = 4096;
    private const int MaxFireBurst = 16;

    public static CatalogEntry[] Entries =>
    [
        Family("cyclic", "Any cyclic, constacyclic or repeated-root code", "cyclic:n=15,g=0x1d1",
            $"n k g h zeros constant shortened {CommonKeys}", Cyclic),
        Family("qr", "Quadratic-residue code", "qr:17", $"n k roots {CommonKeys}", QuadraticResidue),
        Family("power-residue", "Cubic-residue code, or that of higher powers", "power-residue:31,e=3", $"n k e {CommonKeys}",
            PowerResidue),
        Family("fire", "Fire code for one burst", "fire:burst=3", "n k burst p encoder mask layout", Fire),
        Preset("pocsag", "POCSAG paging, BCH(31,21) and a parity bit", "cyclic:n=31,g=0x769,extend=true",
            new() { IsMsbFirst = true }),
        Preset("ccsds-tc", "CCSDS telecommand, BCH(63,56)", "cyclic:n=63,g=0xc5,mask=0x7f,layout=bytes"),
        Preset("gsm-fire", "GSM control channels, bursts of 12",
            "cyclic:n=224,g=0x10004820009,shortened=true,burst=12,mask=0xffffffffff"),
        Preset("ethernet-fire", "IEEE 802.3 clause 74, bursts of 11", "cyclic:n=2112,g=0x100a00805,shortened=true,burst=11"),
    ];

    private static CyclicCode Cyclic(CodeArguments arguments)
    {
        CyclicGenerator.RequireOneKey(arguments);
        var (field, (n, k)) = (arguments.SymbolField(), arguments.Size());
        var typed = arguments.Flag("shortened") == true ? 1 : arguments.Int("constant", -1, field.Order - 1) ?? 1;
        var constant = typed < 0 ? field.Negate(1) : typed;
        var generator = CyclicGenerator.Read(arguments, field, n, constant);
        var design = DesignOf(arguments, generator, n ?? k + generator.Degree ?? throw arguments.Missing("n"));
        if (arguments.Flag("shortened") == true)
        {
            return Finish(arguments, design with { Constant = null }, k);
        }

        var modulus = $"x^{design.Length}{(typed < 0 ? "+1" : $"-{typed}")}";
        return design.Constant == constant
            ? Finish(arguments, design, k)
            : throw arguments.Error($"g does not divide {modulus}; " + (design.Constant is { } c
                ? $"it needs constant={c}"
                : "check that its leading term is written, or add shortened=true if the code is a shortened one"));
    }

    private static CyclicCode QuadraticResidue(CodeArguments arguments)
    {
        var (field, (length, k)) = (arguments.SymbolField(), arguments.Size());
        var n = length ?? throw arguments.Missing("n");
        if (n is 2 or > 2 * MaxDegree || !NumberTheory.IsPrime(n) || !QuadraticResidues.Of(n).Contains(field.Order % n))
        {
            var lengths = Enumerable.Range(3, 200)
                .Where(p => NumberTheory.IsPrime(p) && QuadraticResidues.Of(p).Contains(field.Order % p));
            throw arguments.Error($"n must be an odd prime below {2 * MaxDegree} modulo which q = {field.Order} is a square, "
                + $"such as {string.Join(", ", lengths.Take(6))}; not {n}");
        }

        // The subcode of one dimension less has the root 1 as well.
        var (isOther, isEven) = (arguments.Choice("roots", "residues", "nonresidues") == "nonresidues", k == n / 2);
        var generator = QuadraticResidues.Generator(field, n, isOther) * Polynomial.FromRoots(field, isEven ? [1] : []);
        var design = DesignOf(arguments, generator, n) with
        {
            Origin = $"qr:{n},{n - generator.Degree}{(isOther ? ",roots=nonresidues" : "")}",
            LeastDistance = (int)Math.Ceiling(Math.Sqrt(n)),
        };
        return Finish(arguments, design, k);
    }

    private static CyclicCode PowerResidue(CodeArguments arguments)
    {
        var (field, (length, k)) = (arguments.SymbolField(), arguments.Size());
        var (n, e) = (length ?? throw arguments.Missing("n"), arguments.Int("e", 3, MaxDegree) ?? throw arguments.Missing("e"));
        HashSet<int> powers = [.. Enumerable.Range(1, n - 1).Select(i => (int)BigInteger.ModPow(i, e, n))];
        if (!NumberTheory.IsPrime(n) || n % e != 1 || powers.Count > MaxDegree || !powers.Contains(field.Order % n))
        {
            throw arguments.Error($"n must be a prime that is 1 modulo e, with at most {MaxDegree} e-th powers and q among them");
        }

        var order = BigInteger.Pow(field.Order, NumberTheory.MultiplicativeOrder(field.Order, n));
        var large = order == field.Order ? field
            : order <= GaloisField.MaxOrder ? GaloisField.Of((int)order)
            : throw arguments.Error($"the roots need a field of over {GaloisField.MaxOrder} elements; give cyclic the generator");
        var generator = Polynomial.FromRoots(large, powers.Select(power => large.Exp((large.Order - 1L) / n * power)));
        var design = DesignOf(arguments, large.Over(field).Restrict(generator), n) with { Origin = $"power-residue:{n},e={e}" };
        return Finish(arguments, design, k);
    }

    private static CyclicCode Fire(CodeArguments arguments)
    {
        var (binary, (n, k)) = (GaloisField.Of(2), arguments.Size());
        var burst = arguments.Int("burst", 2, MaxFireBurst) ?? throw arguments.Missing("burst");
        var cycle = Polynomial.Monomial(binary, (2 * burst) - 1) + new Polynomial(binary, 1);
        var factor = arguments.Polynomial("p", binary) ?? Enumerable.Range(burst, 2)
            .Select(degree => Polynomial.FromDigits(binary, GaloisField.Binary(degree).Modulus)).First(p => !(cycle % p).IsZero);
        if (factor.Degree < burst || factor.Degree > 64 || !factor.IsIrreducible() || (cycle % factor).IsZero)
        {
            throw arguments.Error($"p must be irreducible, of degree {burst} to 64, and no factor of {cycle}");
        }

        var generator = cycle * factor;
        var period = generator.Shifts(Polynomial.Monomial(binary, 1)).Take(CodeArguments.MaxFrameLength)
            .TakeWhile(power => power is not [1, ..] || power.AsSpan(1).Contains(1)).Count() + 1;
        return Finish(arguments, DesignOf(arguments, generator, n ?? k + generator.Degree ?? period), k);
    }

    private static CyclicDesign DesignOf(CodeArguments arguments, Polynomial generator, int n) =>
        generator.Degree > MaxDegree ? throw arguments.Error($"g has degree {generator.Degree}; the most is {MaxDegree}")
        : n > CodeArguments.MaxFrameLength
            ? throw arguments.Error($"words would have over {CodeArguments.MaxFrameLength} symbols; give a smaller n")
        : CyclicCode.DesignOf(generator, n);

    /// <summary>Reads the keys that go with any generator.</summary>
    private static CyclicCode Finish(CodeArguments arguments, CyclicDesign design, int? k)
    {
        design = design with
        {
            Burst = arguments.Int("burst", 0, MaxDegree) ?? 0,
            Radius = arguments.Int("t", 0, MaxDegree),
            TrapsErrors = arguments.Choice("decoder", "meggitt", "trapping") == "trapping",
            Multiplies = arguments.Choice("encoder", "division", "multiplication") == "multiplication",
            Mask = arguments.Polynomial("mask", design.Field) ?? design.Mask,
            IsExtended = arguments.Flag("extend") ?? false,
            IsByteOriented = arguments.Choice("layout", "bits", "bytes") == "bytes",
        };
        var code = new CyclicCode(design);
        var conflict = design switch
        {
            _ when k is not null && k != code.K =>
                $"g has degree {design.Degree}, so n = {design.Length} gives k = {code.K}, not {k}",
            { Burst: > 0 } and ({ Radius: not null } or { TrapsErrors: true }) => "burst takes the place of t and decoder",
            { IsExtended: true, Window: > 0 } => "extend goes with neither burst nor decoder=trapping",
            { Field.Order: > 2 } and ({ IsExtended: true } or { IsByteOriented: true }) =>
                "extend and layout are for binary codes",
            { Multiplies: true, Mask.IsZero: false } =>
                "mask is for the parity of a systematic code, and encoder=multiplication has none",
            _ when design.Mask.Degree >= design.Degree => $"mask must fit the {design.Degree} parity symbols",
            { Burst: > 0 } when !Bursts.AreCorrected(design.Generator, design.Length, design.Burst) =>
                $"this code corrects bursts of up to {Bursts.Longest(design.Generator, design.Length)}, not {design.Burst}",
            { Radius: > 0 and var t } when 2 * t >= code.Distance.Value =>
                $"t={t} needs a distance of {(2 * t) + 1}, "
                    + $"and this code has {(code.Distance.IsExact ? "" : "a proven ")}{code.Distance.Value}",
            _ => null,
        };
        return conflict is null ? code : throw arguments.Error(conflict);
    }
}
