using HwCodec.Cores;
using HwCodec.Simulation;

namespace HwCodec.Benchmarks.Software;

/// <summary>
/// Each simulator gets the frames back to back, over and over, with the same handshake as Verilator's driver. A pass
/// ends when every message has come out once more.
/// </summary>
internal static class SimulatorRows
{
    public static IEnumerable<Row> Compiled(Bench bench)
    {
        var simulator = new CompiledSimulator(bench.Decoder.Module);
        var (received, decoded) = (bench.Work.Received, new byte[bench.Work.Messages.Length]);
        var ports = new Ports(simulator.Find);
        simulator.Reset();
        simulator.Write(ports.InValid, [1]);
        simulator.Write(ports.OutReady, [1]);
        var next = 0;
        var rate = Bench.Rate(() =>
        {
            var start = simulator.Cycle;
            for (var done = 0; done < decoded.Length; simulator.Tick())
            {
                simulator.Write(ports.InData, [received[next]]);
                simulator.Write(ports.InLast, [next % Workload.N == Workload.N - 1 ? 1UL : 0]);
                next += (int)simulator.Read(ports.InReady)[0];
                next = next == received.Length ? 0 : next;
                if (simulator.Read(ports.OutValid)[0] != 0)
                {
                    decoded[done++] = (byte)simulator.Read(ports.OutData)[0];
                }
            }

            return simulator.Cycle - start;
        });
        bench.Work.Check("the compiled simulator", decoded);
        yield return new("compiled simulator, cycles/s", rate, "Verilator", bench.VerilatorCyclesPerSecond(), Must: 1.5, Aim: 4);
    }

    public static IEnumerable<Row> Batch(Bench bench)
    {
        var batch = BatchDesign.Compile(bench.Decoder.Module, [PortNames.InValid, PortNames.InLast, PortNames.OutReady]);
        var (simulator, lanes, ports) = (batch.CreateSimulator(), batch.Lanes, new Ports(batch.Find));
        var (received, decoded) = (Transpose(bench.Work.Received, lanes), new byte[bench.Work.Messages.Length]);
        simulator.Reset();
        simulator.Write(ports.InValid, 1);
        simulator.Write(ports.OutReady, 1);
        var next = 0;
        var frames = Bench.Rate(() =>
        {
            for (var done = 0; done < decoded.Length; simulator.Tick())
            {
                simulator.WriteLanes<byte>(ports.InData, received.AsSpan(next * lanes, lanes));
                simulator.Write(ports.InLast, next % Workload.N == Workload.N - 1 ? 1UL : 0);
                next += (int)simulator.ReadUniform(ports.InReady);
                next = next * lanes == received.Length ? 0 : next;
                if (simulator.ReadUniform(ports.OutValid) != 0)
                {
                    simulator.ReadLanes(ports.OutData, decoded.AsSpan(done, lanes));
                    done += lanes;
                }
            }

            return Workload.Frames;
        });
        bench.Work.Check("the batch simulator", Transpose(decoded, decoded.Length / lanes));
        var (name, cycles) = ($"batch simulator, {lanes} lanes", frames * bench.Decoder.CyclesPerFrame);
        yield return new($"{name}, lane-cycles/s", cycles, "Verilator", bench.VerilatorCyclesPerSecond(), Must: 60, Aim: 200);
        yield return new($"{name}, frames/s", frames, "libfec", bench.LibfecFramesPerSecond(), Must: 8, Aim: 25);
    }

    public static IEnumerable<Row> ColdStart(Bench bench)
    {
        // The tool inherits an empty cache. It checks the frame against the math engine itself.
        var cache = Environment.GetEnvironmentVariable("HWCODEC_CACHE");
        Environment.SetEnvironmentVariable("HWCODEC_CACHE", Path.Combine(bench.Folder, "empty-cache"));
        var seconds = Bench.WallSeconds(() => bench.RunTool("simulate", Workload.Name, "--frames", "1"));
        Environment.SetEnvironmentVariable("HWCODEC_CACHE", cache);
        var theirs = bench.VerilatorColdSeconds();
        yield return new("code name to first frame, cold, s", seconds, "Verilator build and run", theirs, Must: 3, Aim: 20)
        {
            IsTime = true,
        };
    }

    private static byte[] Transpose(byte[] matrix, int rows) =>
        [.. Enumerable.Range(0, matrix.Length).Select(index => matrix[(index % rows * (matrix.Length / rows)) + (index / rows)])];

    private sealed class Ports(Func<string, int> find)
    {
        public int InData { get; } = find(PortNames.InData);

        public int InValid { get; } = find(PortNames.InValid);

        public int InLast { get; } = find(PortNames.InLast);

        public int InReady { get; } = find(PortNames.InReady);

        public int OutData { get; } = find(PortNames.OutData);

        public int OutValid { get; } = find(PortNames.OutValid);

        public int OutReady { get; } = find(PortNames.OutReady);
    }
}
