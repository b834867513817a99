using System.Text;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Testbenches;

/// <summary>An interpreter that notes every port on every cycle, for the testbenches to replay.</summary>
internal sealed class Trace : ISimulator
{
    private const int BeatBudget = 2_000;
    private const int MostFrames = 32;

    private readonly Interpreter inner;
    private readonly (Field Port, int Handle, bool IsInput)[] columns;
    private readonly StringBuilder lines = new();

    private Trace(CoreView view)
    {
        inner = new(view.Module);
        Port[] ports = [.. view.Ports.OrderBy(port => port.Direction)];
        columns = [.. ports.Select(
            port => (new Field(port.Name, port.Width, 0), Find(port.Name), port.Direction == PortDirection.Input))];
    }

    public Module Design => inner.Design;

    public long Cycle => inner.Cycle;

    /// <summary>Runs some frames with stalls and resets, checks them against the math engine, and writes the trace.</summary>
    public static void Write(CoreView view, long seed, long? mostFrames, Func<string, TextWriter> create)
    {
        var count = Math.Clamp(BeatBudget / view.LongestOutput, 1, Math.Min(MostFrames, mostFrames ?? MostFrames));
        var trace = new Trace(view);
        var settings = new CheckSettings { Seed = seed, ResetPercent = count == 1 ? 0 : 30, Simulator = _ => trace };
        CrossCheck.Run(view.Codec, view.Role, new Stimulus(view, seed).Frames(count), settings);

        using var file = create(VectorFiles.TraceFile(view));
        VectorFiles.WriteHead(
            file, view, trace.columns.Select(column => column.Port), "a line a cycle: inputs, then outputs as value/mask");
        file.WriteLine($"cycles {trace.Cycle}");
        file.Write(trace.lines);
        file.WriteLine("end");
    }

    public int Find(string port) => inner.Find(port);

    public void Write(int port, ReadOnlySpan<ulong> value) => inner.Write(port, value);

    public void WriteUnknown(int port) => inner.WriteUnknown(port);

    public ReadOnlySpan<ulong> Read(int port) => inner.Read(port);

    public ReadOnlySpan<ulong> ReadUnknown(int port) => inner.ReadUnknown(port);

    public void Tick()
    {
        foreach (var (port, handle, isInput) in columns)
        {
            var (value, unknown) = (port.Hex(Read(handle)), ReadUnknown(handle).ToArray());
            if (isInput)
            {
                lines.Append(unknown.Any(word => word != 0) ? new string('x', value.Length) : value).Append(' ');
            }
            else
            {
                lines.Append(value).Append('/')
                    .Append(port.Hex([.. unknown.Select((word, at) => ~word & port.MaskOf(at))])).Append(' ');
            }
        }

        lines[^1] = '\n';
        inner.Tick();
    }
}
