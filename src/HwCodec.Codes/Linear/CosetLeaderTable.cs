using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Linear;

/// <summary>The lightest error for each syndrome that an error within a radius can have.</summary>
internal sealed class CosetLeaderTable
{
    private readonly GaloisField field;
    private readonly Dictionary<BigInteger, SymbolError[]> leaders = [];

    /// <summary>Tabulates the errors of weight up to <paramref name="radius"/> that avoid the erased positions.</summary>
    public CosetLeaderTable(Matrix check, int radius, params int[] erasures)
    {
        field = check.Field;
        int[] positions = [.. Enumerable.Range(0, check.ColumnCount).Except(erasures)];
        for (var weight = 0; weight <= radius; weight++)
        {
            foreach (var (errors, syndrome) in Enumeration.Errors(check, weight, positions))
            {
                leaders.TryAdd(Enumeration.Pack(syndrome, field), errors);
            }
        }
    }

    /// <summary>The leaders by packed syndrome.</summary>
    public IReadOnlyDictionary<BigInteger, SymbolError[]> Leaders => leaders;

    public SymbolError[]? Find(ReadOnlySpan<int> syndrome) => leaders.GetValueOrDefault(Enumeration.Pack(syndrome, field));
}
