namespace HwCodec.Simulation.Lowering;

/// <summary>Hands out room in the two arrays that hold the state of a kernel.</summary>
internal sealed class Layout
{
    public int WordCount { get; private set; }

    /// <summary>Plane 0 is all zeros and plane 1 all ones, so that <c>v[bit]</c> copies a bit to every lane.</summary>
    public int PlaneCount { get; private set; } = 2;

    public int AddWords(int count) => (WordCount = checked(WordCount + count)) - count;

    public int AddPlanes(int count) => (PlaneCount = checked(PlaneCount + count)) - count;
}

/// <summary>Where the host finds a value: in consecutive words if all lanes share it, else in one plane a bit.</summary>
internal readonly record struct Location(bool IsUniform, int Offset, int Width);

/// <summary>
/// A RAM whose lanes differ in address or enable. The kernel leaves its ports in planes, and the host does the rest.
/// </summary>
internal sealed record LaneRam(
    Location Words, Location Output, Location WriteEnable, Location WriteAddress,
    Location WriteData, Location ReadEnable, Location ReadAddress);
