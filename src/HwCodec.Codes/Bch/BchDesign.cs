using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Bch;

/// <summary>What BCH codes of any length share: the two fields, the consecutive roots and the generator that they give.</summary>
internal sealed class BchDesign
{
    public const int MaxRootCount = 2048;

    private readonly Lazy<CyclicCodec> binaryCodec;

    public BchDesign(FieldExtension fields, int firstRoot, int rootCount)
    {
        var field = fields.Field;
        if (rootCount < 1 || rootCount > MaxRootCount)
        {
            throw new InputException($"bch: a code has from 1 to {MaxRootCount} consecutive roots, not {rootCount}");
        }

        (Fields, Roots) = (fields, new(field, NumberTheory.Mod(firstRoot, field.Order - 1), 1, rootCount));
        Generator = Roots.All.Select(fields.MinimalPolynomial).Distinct().Aggregate((product, factor) => product * factor);
        binaryCodec = new(() => CyclicCodec.Fastest(Roots, Generator));
    }

    public FieldExtension Fields { get; }

    public ConsecutiveRoots Roots { get; }

    public Polynomial Generator { get; }

    /// <summary>For binary codes only.</summary>
    public CyclicCodec BinaryCodec => binaryCodec.Value;

    public int FullLength => Fields.Field.Order - 1;

    /// <summary>The generator's degree for 1, 2, 3, ... consecutive roots, while some message symbol is left.</summary>
    public static IEnumerable<int> ParityCounts(int q, int fullLength, int firstRoot)
    {
        var zeros = new HashSet<int>();
        for (var i = 0; i < MaxRootCount; i++)
        {
            zeros.UnionWith(NumberTheory.CyclotomicCoset(firstRoot + i, q, fullLength));
            if (zeros.Count == fullLength)
            {
                yield break;
            }

            yield return zeros.Count;
        }
    }

    public int CheckedMessageLength(int k) => k >= 1 && k <= FullLength - Generator.Degree
        ? k
        : throw new InputException($"bch: with {Generator.Degree} parity symbols over {Fields.Field}, "
            + $"k is from 1 to {FullLength - Generator.Degree}, not {k}");

    public string Spec(int k) =>
        $"bch:{k + Generator.Degree},{k}," + (Roots.Count % 2 == 0 ? $"t={Roots.Count / 2}" : $"d={Roots.Count + 1}")
        + (Fields.Subfield.Order == 2 ? "" : $",q={Fields.Subfield.Order}")
        + $",m={Fields.Degree},poly={PolynomialText.ModulusOf(Fields.Field)},fcr={Roots.First}";

    public CodeFact[] Facts(int k) =>
    [
        .. CodeFact.OfField(Fields.Field),
        new("first_root", Roots.First),
        new("roots", $"{Roots}, and their conjugates"),
        CodeFact.OfPolynomial("generator", Generator),
        .. CodeFact.IfAbove(0, "shortened_by", FullLength - k - Generator.Degree),
    ];

    /// <summary>The designed distance is exact if the generator, a codeword at every length, has just that weight.</summary>
    public Distance Distance() => new(Roots.Count + 1, IsExact: Generator.Coefficients.Count(c => c != 0) == Roots.Count + 1);

    /// <summary>Takes out the errors found in the Reed-Solomon code with the same roots, if all lie in the small field.</summary>
    public bool Correct(Span<int> word, SymbolError[]? errors)
    {
        if (errors is null || !errors.All(error => Fields.IsInSubfield(error.Value)))
        {
            return false;
        }

        foreach (var (position, value) in errors)
        {
            word[position] = Fields.Subfield.Subtract(word[position], Fields.Restrict(value));
        }

        return true;
    }
}
