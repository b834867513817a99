using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using static HwCodec.Codes.Nonlinear.WordLists;

namespace HwCodec.Codes.Nonlinear;

/// <summary>Three ways to the (16,256,6) code. A fourth is the Gray image of the octacode.</summary>
internal static class NordstromRobinson
{
    /// <summary>The Golay words that on an octad are 0, or 1 at its last place and one other; without the octad.</summary>
    public static IEnumerable<int[]> FromGolay()
    {
        int[][] golay = [.. WordsOf("golay:24,12")];
        var octad = golay.Where(word => word.Sum() == 8).MaxBy(word => word.Aggregate((value, bit) => (2 * value) + bit))!;
        var last = Array.LastIndexOf(octad, 1);
        return golay
            .Where(word => word.Zip(octad, (bit, inside) => bit * inside).Sum() == 2 * word[last])
            .Select(word => word.Where((_, position) => octad[position] == 0).ToArray());
    }

    /// <summary>Preparata's pairs of even subsets X and Y of GF(8), with Σx = Σy and Σx³ + (Σx)³ = Σy³.</summary>
    public static IEnumerable<int[]> FromSubsets()
    {
        var field = GaloisField.Of(8);
        int[][] even = [.. Enumerable.Range(0, 128).Select(value => Extended(Bits(value, 7)))];
        int Sum(int[] subset, int power) => subset.Select((bit, x) => bit * field.Power(x, power)).Aggregate(field.Add);
        return
            from x in even
            join y in even on (Sum(x, 1), Sum(x, 3) ^ field.Power(Sum(x, 1), 3)) equals (Sum(y, 1), Sum(y, 3))
            select x.Concat(y).ToArray();
    }

    /// <summary>Kerdock's eight quadratic forms: the first, in ascending order, whose differences are all nonsingular.</summary>
    public static IEnumerable<int[]> FromForms()
    {
        // With the terms in this order, the Pfaffian pairs bit i with bit 5 - i.
        int[][] terms = [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]];
        static bool IsNonsingular(int form) => Enumerable.Range(0, 3).Sum(i => (form >> i) & (form >> (5 - i)) & 1) % 2 == 1;
        static IEnumerable<int[]> Completions(int[] forms) => forms.Length == 8 ? [forms] : Enumerable.Range(0, 64)
            .Where(next => next > forms[^1] && forms.All(form => IsNonsingular(form ^ next)))
            .SelectMany(next => Completions([.. forms, next]));

        return CosetsOf(Completions([0]).First().Select(form => terms.Where((_, i) => ((form >> i) & 1) == 1).ToArray()));
    }

    /// <summary>The cosets of RM(1,4) that hold these forms, each a list of the pairs of variables that it multiplies.</summary>
    public static IEnumerable<int[]> CosetsOf(IEnumerable<int[][]> forms) =>
        from form in forms
        let values = Enumerable.Range(0, 16).Select(x => form.Sum(pair => (x >> pair[0]) & (x >> pair[1]) & 1) % 2).ToArray()
        from affine in WordsOf("rm:r=1,m=4")
        select Xor(values, affine);

    private static IEnumerable<int[]> WordsOf(string spec) => Spanned(((LinearBlockCode)CodeCatalog.Parse(spec)).GeneratorMatrix);
}
