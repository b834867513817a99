using System.Numerics;
using HwCodec.Simulation;

namespace HwCodec.Tests.Simulation;

public class BitPlanesTests
{
    [Theory]
    [InlineData(64)]
    [InlineData(192)]
    [InlineData(512)]
    public void PlanesHoldEachBitOfEachLaneWhereTheLayoutSays(int lanes)
    {
        Check<byte>(lanes, 8);
        Check<ushort>(lanes, 16);
        Check<uint>(lanes, 32);
        Check<ulong>(lanes, 64);
    }

    [Theory]
    [InlineData(60, 1)]
    [InlineData(128, 3)]
    [InlineData(64, 9)]
    public void ShapesThatDoNotFitAreRefused(int lanes, int words) =>
        Assert.Throws<ArgumentException>(() => BitPlanes.Pack<byte>(new byte[lanes], new ulong[words]));

    private static void Check<T>(int lanes, int size) where T : unmanaged, IBinaryInteger<T>
    {
        var random = new Random(lanes);
        T[] values =
            [.. Enumerable.Range(0, lanes).Select(_ => T.CreateTruncating(random.NextInt64(long.MinValue, long.MaxValue)))];
        foreach (var bits in new[] { 1, size - 3, size })
        {
            var planes = Enumerable.Repeat(ulong.MaxValue, bits * lanes / 64).ToArray();
            BitPlanes.Pack<T>(values, planes);
            Assert.Equal(
                Enumerable.Range(0, bits).SelectMany(bit => values.Select(value => T.IsOddInteger(value >> bit))),
                planes.SelectMany(word => Enumerable.Range(0, 64).Select(lane => ulong.IsOddInteger(word >> lane))));
            var back = new T[lanes];
            BitPlanes.Unpack<T>(planes, back);
            Assert.Equal(values.Select(value => value & (T.AllBitsSet >> (size - bits))), back);
        }
    }
}
