using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Rings;

/// <summary>
/// The words that some rows span over the integers modulo q. Up to the order of columns its generator is [I A B; 0 2I 2C].
/// The lower rows, of order 2, occur only over Z4; over other rings the span must be free.
/// </summary>
internal sealed class RingSpan
{
    private readonly int[] pivots;

    private RingSpan(int modulus, int length, int[][] rows, int[] pivots, int freeRows) =>
        (Modulus, Length, Rows, this.pivots, FreeRows) = (modulus, length, rows, pivots, freeRows);

    public int Modulus { get; }

    public int Length { get; }

    /// <summary>The generator in standard form. A row of order 2 takes the coefficient 0 or 1.</summary>
    public int[][] Rows { get; }

    /// <summary>How many of the rows have order q. They come first.</summary>
    public int FreeRows { get; }

    public int HalfRows => Rows.Length - FreeRows;

    public BigInteger Size => BigInteger.Pow(Modulus, FreeRows) << HalfRows;

    /// <summary>Rows that span the dual: one for each check position, and then one for each row of order 2.</summary>
    public int[][] Checks => field ??=
    [
        .. Enumerable.Range(0, Length).Except(pivots).Select(position => Balanced(WithHalfChecks(position))),
        .. pivots[FreeRows..].Select(position => Balanced(Unit(position, 2))),
    ];

    public RingSpan Dual => field ??= Of(Modulus, Length, Checks);

    /// <summary>Times a codeword, these rows give its coefficients; twice those of the rows of order 2.</summary>
    public int[][] Recovery => field ??=
        [.. pivots.Select((position, row) => row < FreeRows ? Unit(position, 1) : Balanced(Unit(position, 1)))];

    public bool IsSelfOrthogonal => Rows.All(row => !Apply(Rows, row).AsSpan().ContainsAnyExcept(0));

    /// <exception cref="InputException">The span is not free, and the ring is not Z4.</exception>
    public static RingSpan Of(int modulus, int length, IEnumerable<int[]> generators)
    {
        List<int[]> rest = [.. generators.Select(row => row.ToArray())];
        var free = Eliminate(rest, [], modulus, 1);
        var half = modulus == 4 ? Eliminate(rest, [.. free.Values], modulus, 2) : [];
        return rest.Any(row => row.AsSpan().ContainsAnyExcept(0))
            ? throw new InputException($"modulo {modulus}, the rows must reduce to an identity matrix beside other columns")
            : new(modulus, length, [.. free.Values, .. half.Values], [.. free.Keys, .. half.Keys], free.Count);
    }

    public static RingSpan OfColumns(int modulus, int[][] columns) =>
        Of(modulus, columns.Length, columns[0].Select((_, row) => columns.Select(column => column[row]).ToArray()));

    public RingSpan WithoutLastRow() => Of(Modulus, Length, Rows[..^1]);

    public int[] Combine(ReadOnlySpan<int> coefficients)
    {
        var word = new int[Length];
        for (var row = 0; row < Rows.Length; row++)
        {
            AddScaled(word, Rows[row], coefficients[row], Modulus);
        }

        return word;
    }

    /// <summary>Undoes <see cref="Combine"/>. Of any other word it reads the same positions in the same way.</summary>
    public int[] CoefficientsOf(int[] word) =>
        [.. Apply(Recovery, word).Select((value, row) => row < FreeRows ? value : value / 2)];

    public int[] Syndrome(int[] word) => Apply(Checks, word);

    /// <summary>Every word, zero first. The array is reused: copy it to keep it.</summary>
    public IEnumerable<int[]> Words()
    {
        var (word, digits) = (new int[Length], new int[Rows.Length]);
        for (var row = -1; row < Rows.Length;)
        {
            yield return word;

            // A counter whose carries add no rows is a Gray code: each step adds just one.
            for (row = 0; row < Rows.Length && ++digits[row] == (row < FreeRows ? Modulus : 2); row++)
            {
                digits[row] = 0;
            }

            for (var i = 0; row < Rows.Length && i < word.Length; i++)
            {
                word[i] += Rows[row][i] - (word[i] + Rows[row][i] < Modulus ? 0 : Modulus);
            }
        }
    }

    /// <summary>Among the lightest words there is one of prime order, and those of each prime form a linear code.</summary>
    public Distance HammingDistance() => NumberTheory.PrimeFactors(Modulus)
        .Select(prime => Matrix.FromRows(
            GaloisField.Of((int)prime),
            Rows.Select((row, i) => row.Select(entry => i < FreeRows ? entry % (int)prime : entry / 2))))
        .Select(generator => new LinearCode(generator).Distance)
        .MinBy(distance => (distance.Value, !distance.IsExact));

    /// <summary>Takes a row out of the rest for each column where one has <paramref name="pivot"/> times a unit.</summary>
    private static SortedDictionary<int, int[]> Eliminate(List<int[]> rest, int[][] above, int modulus, int pivot)
    {
        SortedDictionary<int, int[]> taken = [];
        bool[] isPivot = [.. Enumerable.Range(0, modulus).Select(entry => NumberTheory.Gcd(entry, modulus) == pivot)];
        int ColumnOf(int[] row) => Array.FindIndex(row, entry => isPivot[entry]);
        while (rest.Where(row => ColumnOf(row) >= 0).MinBy(ColumnOf) is { } chosen)
        {
            var column = ColumnOf(chosen);
            rest.Remove(chosen);
            var scale = Enumerable.Range(1, modulus).First(factor => factor * chosen[column] % modulus == pivot);
            int[] scaled = [.. chosen.Select(entry => entry * scale % modulus)];
            foreach (var row in rest.Concat(taken.Values).Concat(above))
            {
                AddScaled(row, scaled, (modulus - (row[column] / pivot)) % modulus, modulus);
            }

            taken[column] = scaled;
        }

        return taken;
    }

    private static void AddScaled(int[] target, int[] source, int factor, int modulus)
    {
        for (var i = 0; factor != 0 && i < target.Length; i++)
        {
            target[i] = (target[i] + (factor * source[i])) % modulus;
        }
    }

    private int[] Apply(int[][] rows, int[] word) => [.. rows.Select(row => Dot(row, word))];

    private int Dot(int[] left, int[] right)
    {
        var sum = 0;
        for (var i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum % Modulus;
    }

    private int[] Unit(int position, int value)
    {
        var word = new int[Length];
        word[position] = value;
        return word;
    }

    private int[] WithHalfChecks(int position)
    {
        var check = Unit(position, 1);
        for (var row = FreeRows; row < Rows.Length; row++)
        {
            check[pivots[row]] = NumberTheory.Mod(-Rows[row][position] / 2, Modulus);
        }

        return check;
    }

    /// <summary>Fills in the columns of the identity, so that the word is orthogonal to the free rows.</summary>
    private int[] Balanced(int[] check)
    {
        for (var row = 0; row < FreeRows; row++)
        {
            check[pivots[row]] = NumberTheory.Mod(-Dot(Rows[row], check), Modulus);
        }

        return check;
    }
}
