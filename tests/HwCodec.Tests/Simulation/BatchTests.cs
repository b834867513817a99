using HwCodec.Rtl;
using HwCodec.Simulation;

namespace HwCodec.Tests.Simulation;

public class BatchTests
{
    private static readonly Lazy<BatchDesign> Sums = new(() => BatchDesign.Compile(Accumulator(), ["valid"]));

    [Fact]
    public void EachLaneOfEachThreadHasItsOwnState() => Parallel.For(1, 4, thread =>
    {
        var simulator = Sums.Value.CreateSimulator();
        var (data, total) = (simulator.Find("data"), simulator.Find("total"));
        simulator.Reset();
        simulator.Write(simulator.Find("valid"), 1);
        simulator.Write(data, 7);
        simulator.Tick();
        simulator.WriteLanes<ushort>(data, [.. Enumerable.Range(0, simulator.Lanes).Select(lane => (ushort)(lane * thread))]);
        Enumerable.Range(0, 100).ToList().ForEach(_ => simulator.Tick());

        var (totals, tops) = (new uint[simulator.Lanes], new byte[simulator.Lanes]);
        simulator.ReadLanes(total, totals.AsSpan());
        simulator.ReadLanes(total, tops.AsSpan(), firstBit: 8);
        Assert.Equal(Enumerable.Range(0, simulator.Lanes).Select(lane => (uint)(7 + (100 * lane * thread)) % 4096), totals);
        Assert.Equal(totals.Select(sum => (byte)(sum >> 8)), tops);
    });

    [Fact]
    public void AFlagThatTravelsPackedWithDataStaysUniform()
    {
        var simulator = Sums.Value.CreateSimulator();
        var (valid, flag) = (simulator.Find("valid"), simulator.Find("was_valid"));
        simulator.Reset();
        simulator.Write(valid, 1);
        Assert.Equal(0UL, simulator.ReadUniform(flag));
        simulator.Tick();
        Assert.Equal(1UL, simulator.ReadUniform(flag));
        Assert.Equal(Enumerable.Repeat(ulong.MaxValue, simulator.Lanes / 64), simulator.Planes(flag).ToArray());
    }

    [Fact]
    public void MisuseIsRefused()
    {
        var simulator = Sums.Value.CreateSimulator();
        Assert.Throws<ArgumentException>(() => simulator.ReadUniform(simulator.Find("total")));
        Assert.Throws<ArgumentException>(() => simulator.InputPlanes(simulator.Find("valid")).Clear());
        Assert.Throws<ArgumentException>(() => simulator.InputPlanes(simulator.Find("total")).Clear());
        Assert.Throws<ArgumentException>(() => simulator.Write(simulator.Find("data"), 4096));
        Assert.Throws<ArgumentOutOfRangeException>(
            () => simulator.WriteLanes<byte>(simulator.Find("data"), new byte[2 * simulator.Lanes]));
        Assert.Throws<ArgumentOutOfRangeException>(() => BatchDesign.Compile(Accumulator(), [], 100));
        Assert.Throws<ArgumentException>(() => BatchDesign.Compile(Accumulator(), ["vaild"]));
    }

    private static Module Accumulator()
    {
        var top = new Circuit("accumulator", "Adds up its input.");
        var (valid, data) = (top.Input("valid", 1), top.Input("data", 12));
        var state = top.Register("state", 13, reset: 0);
        state.Next(Signal.Pack(valid, state.Slice(1, 12) + data.OnlyIf(valid)));
        top.Output("was_valid", state[0]);
        top.Output("total", state.Slice(1, 12));
        return top.Build();
    }
}
