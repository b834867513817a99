using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Linear;

/// <summary>
/// Decodes any small linear code, by a table of coset leaders or by trying every codeword, whichever is smaller.
/// Where both are too large, information sets may still reach.
/// </summary>
internal sealed class StrictDecoder
{
    public const int MaxEntries = 1 << 20;

    private readonly LinearBlockCode code;
    private readonly int distance;
    private readonly CosetLeaderTable? table;
    private readonly InformationSetDecoder? sets;

    /// <exception cref="InputException">The code is too large for every way.</exception>
    public StrictDecoder(LinearBlockCode code)
    {
        (this.code, distance) = (code, code.Distance.Value);
        var errors = NumberTheory.SphereVolume(code.N, (distance - 1) / 2, code.AlphabetSize);
        var codewords = BigInteger.Pow(code.AlphabetSize, code.K);
        sets = Fits(code, distance) ? null : new(code.GeneratorMatrix, (distance - 1) / 2, [], MaxEntries);
        table = sets is null && errors <= codewords ? new(code.CheckMatrix, (distance - 1) / 2) : null;
    }

    /// <summary>Whether the code is small enough for a table or a list of codewords, were this its distance.</summary>
    public static bool Fits(LinearBlockCode code, int distance) =>
        BigInteger.Pow(code.AlphabetSize, code.K) <= MaxEntries
        || NumberTheory.SphereVolume(code.N, (distance - 1) / 2, code.AlphabetSize) <= MaxEntries;

    /// <summary>The one word of the subspace with 2·errors + erasures below the distance, or null.</summary>
    public int[]? Decode(int[] received, int[] erasures)
    {
        var radius = (distance - 1 - erasures.Length) / 2;
        return erasures.Length >= distance ? null
            : sets is not null
                ? (erasures is [] ? sets : new(code.GeneratorMatrix, radius, erasures, MaxEntries)).Decode(received)
            : table is null ? Search(received, erasures, radius)
            : erasures is [] ? Subtract(received, table.Find(code.CheckMatrix.Apply(received)))
            : LookUpAroundErasures(received, erasures, radius);
    }

    private int[]? Search(int[] received, int[] erasures, int radius)
    {
        int[] known = [.. Enumerable.Range(0, code.N).Except(erasures)];
        foreach (var codeword in Enumeration.Codewords(code.GeneratorMatrix))
        {
            var errors = 0;
            for (var i = 0; i < known.Length && errors <= radius; i++)
            {
                errors += codeword[known[i]] == received[known[i]] ? 0 : 1;
            }

            if (errors <= radius)
            {
                return codeword;
            }
        }

        return null;
    }

    /// <summary>The checks that avoid the erased positions find the errors; then all checks give the erased values.</summary>
    private int[]? LookUpAroundErasures(int[] received, int[] erasures, int radius)
    {
        var erasedColumns = code.CheckMatrix.SelectColumns(erasures);
        var blindChecks = erasedColumns.Transpose().NullSpace() * code.CheckMatrix;
        var word = Subtract(received, new CosetLeaderTable(blindChecks, radius, erasures).Find(blindChecks.Apply(received)));
        return word is not null && erasedColumns.Solve(code.CheckMatrix.Apply(word)) is { } values
            ? Subtract(word, [.. erasures.Zip(values, (position, value) => new SymbolError(position, value))])
            : null;
    }

    private int[]? Subtract(int[] received, SymbolError[]? errors)
    {
        int[] word = [.. received];
        foreach (var (position, value) in errors ?? [])
        {
            word[position] = code.SymbolField.Subtract(word[position], value);
        }

        return errors is null ? null : word;
    }
}
