using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Memory;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.ReedMuller;

internal static class ReedMullerCatalog
{
    private const int MostVariables = 10;
    private const int MostSoftBits = 8;

    public static CatalogEntry[] Entries =>
    [
        Family("rm", "Reed-Muller; soft=BITS for soft input at order 1", "rm:r=1,m=4", "n k r m soft", ReedMuller),
        Family("grm", "Generalized Reed-Muller, over any field", "grm:r=1,m=2,q=3", "r m cyclic q poly", Generalized),
        Family("simplex", "Simplex: the dual of a Hamming code", "simplex:15,4", "n k r q poly", Simplex),
        Family("macdonald", "Simplex without the columns of some subspaces", "macdonald:k=4,u=2", "k u q poly", MacDonald),
        Preset("mariner", "Mariner 9's (32,6) Hadamard code", "rm:r=1,m=5"),
    ];

    private static ReedMullerCode ReedMuller(CodeArguments arguments)
    {
        var (n, k) = arguments.Size();
        var m = arguments.Int("m", 1, MostVariables) ?? (n is { } length ? int.Log2(length) : throw arguments.Missing("m"));
        if (m is < 1 or > MostVariables || (n ?? 1 << m) != 1 << m)
        {
            throw arguments.Error(
                $"n is 2^m, from 2 to {1 << MostVariables}, not {n}; to give the order, write it like rm:r=1,m=5");
        }

        int[] sizes = [.. Enumerable.Range(0, m + 1).Select(order => (int)NumberTheory.SphereVolume(m, order, 2))];
        var r = arguments.Int("r", 0, m) ?? Array.IndexOf(sizes, k ?? throw arguments.Missing("r"));
        if (r < 0 || (k ?? sizes[r]) != sizes[r])
        {
            throw arguments.Error($"with m={m}, the orders from 0 up have k = {string.Join(", ", sizes)}, so k={k} does not fit");
        }

        var soft = arguments.Int("soft", 0, MostSoftBits) ?? 0;
        return soft == 0 || r == 1
            ? new(r, m, soft)
            : throw arguments.Error("soft needs r=1: the Hadamard transform is for first order");
    }

    private static LinearCode Simplex(CodeArguments arguments)
    {
        var (field, n) = (arguments.SymbolField(), arguments.Size().N);
        long[] lengths =
            [.. Enumerable.Range(0, 30).Select(r => Hamming.Length(field.Order, r)).TakeWhile(l => l <= 1 << MostVariables)];
        if (lengths.Length <= 2)
        {
            throw arguments.Error($"n is at most {1 << MostVariables}, so q must be below that");
        }

        var k = arguments.Int(arguments.Has("k") ? "k" : "r", 2, lengths.Length - 1)
            ?? Array.IndexOf(lengths, n ?? throw arguments.Missing("k"));
        if (k < 2 || (n ?? lengths[k]) != lengths[k])
        {
            throw arguments.Error($"the sizes are {string.Join(", ", lengths.Select((length, r) => $"({length},{r})").Skip(2))}");
        }

        var spec = $"simplex:{lengths[k]},{k}{LinearCatalog.FieldKeys(field)}";
        return new(SimplexGenerator(field, k), spec, new((int)(lengths[k] - lengths[k - 1]), IsExact: true));
    }

    private static Code Generalized(CodeArguments arguments)
    {
        var (field, isCyclic) = (arguments.SymbolField(), arguments.Flag("cyclic") == true);
        var m = arguments.Int("m", 1, MostVariables) ?? throw arguments.Missing("m");
        if (Math.Pow(field.Order, m) is > 1 << MostVariables or 2)
        {
            throw arguments.Error($"n is q^m, from 3 to {1 << MostVariables}");
        }

        var r = arguments.Int("r", isCyclic ? 1 : 0, (m * (field.Order - 1)) - 1) ?? throw arguments.Missing("r");
        if (!isCyclic)
        {
            return new GeneralizedReedMullerCode(field, r, m);
        }

        var generator = PolynomialText.Format(GeneralizedReedMullerCode.CyclicGenerator(field, r, m));
        return CodeCatalog.Parse($"cyclic:n={Math.Pow(field.Order, m) - 1},g={generator}{LinearCatalog.FieldKeys(field)}");
    }

    /// <summary>The subspaces are spanned by the first u[0] coordinates, the next u[1], and so on.</summary>
    private static LinearCode MacDonald(CodeArguments arguments)
    {
        var field = arguments.SymbolField();
        var k = arguments.Int("k", 2, MostVariables) ?? throw arguments.Missing("k");
        var sizes = arguments.Ints("u", 1, k - 1) ?? throw arguments.Missing("u");
        if (sizes.Sum() > k || (Math.Pow(field.Order, k) - 1) / (field.Order - 1) > 1 << MostVariables)
        {
            throw arguments.Error($"the u must sum to at most k, and the simplex code have at most {1 << MostVariables} symbols");
        }

        int[] subspaceOf =
            [.. sizes.SelectMany((size, i) => Enumerable.Repeat(i, size)), .. Enumerable.Repeat(-1, k - sizes.Sum())];
        var simplex = SimplexGenerator(field, k);
        var generator = simplex.SelectColumns(Enumerable.Range(0, simplex.ColumnCount).Where(column =>
            subspaceOf.Where((_, row) => simplex[row, column] != 0).Distinct().ToArray() is not [>= 0])).RowReduce().Echelon;

        // The lightest words lose a whole simplex word in every subspace.
        var d = (int)(Math.Pow(field.Order, k - 1) - sizes.Sum(u => Math.Pow(field.Order, u - 1)));
        var spec = $"macdonald:k={k},u={string.Join('/', sizes)}{LinearCatalog.FieldKeys(field)}";
        return d > 0 ? new(generator, spec, new(d, IsExact: true)) : throw arguments.Error("that leaves too few columns");
    }

    private static Matrix SimplexGenerator(GaloisField field, int k) =>
        Matrix.Identity(field, k).Beside(Hamming.Checks(field, k, (int)Hamming.Length(field.Order, k) - k));
}
