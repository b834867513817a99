using System.Numerics;
using HwCodec.Codes.Cyclic;
using HwCodec.Codes.Linear;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>
/// Some places of a remainder at each of a run of shifts. Most sums only move up a place, so each is made once.
/// </summary>
internal sealed class ShiftedPlaces
{
    private readonly int[][] sumsOfShift;

    public ShiftedPlaces(CyclicPlan plan, int firstShift, int shifts, Range places)
    {
        var (bits, field) = (plan.Bits, plan.Field.Math);
        var powers = plan.Code.Generator.Powers(firstShift, shifts + plan.Degree);
        BitMatrix[] maps = [.. Enumerable.Range(0, shifts).Select(MapOf)];

        // In this order, a sum that moves up stays next to its neighbours.
        Sums = new(plan.Degree * bits, Enumerable.Reverse(maps).SelectMany(map => map.Rows).Distinct());
        var indexOf = Sums.Rows.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        sumsOfShift = [.. maps.Select(map => map.Rows.Select(row => indexOf[row]).ToArray())];

        BitMatrix MapOf(int shift) => BitMatrix.FromColumns(
            plan.Degree * bits, powers[0][places].Length * bits, bit => Scaled(powers[shift + (bit / bits)], 1 << (bit % bits)));

        BigInteger Scaled(int[] power, int factor) =>
            Enumeration.Pack([.. power[places].Select(symbol => field.Multiply(symbol, factor))], field);
    }

    /// <summary>Takes a remainder to all the different sums.</summary>
    public BitMatrix Sums { get; }

    /// <summary>The places at the shift of that index, picked from the sums.</summary>
    public Signal At(int index, Signal sums) => Signal.Pack(sumsOfShift[index].Select(sum => sums[sum]));
}
