using System.Diagnostics;
using System.Globalization;
using System.Runtime;
using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Verification.Tools;

namespace HwCodec.Benchmarks.Software;

/// <summary>What the rows share: the work, the way of timing it, and the peers, each built once when first needed.</summary>
internal sealed class Bench : IDisposable
{
    // A rate is the best of several rounds, in processor time, which a busy machine disturbs least.
    private const int Rounds = 7;
    private const double SecondsPerRound = 0.3;

    private readonly ScratchFolder folder = new();
    private readonly Lazy<Core> decoder;
    private readonly Lazy<double> verilatorBuild;
    private readonly Lazy<ToolResult> libfecBuild;

    public Bench()
    {
        File.WriteAllBytes(folder["received.bin"], Work.Received);
        File.WriteAllBytes(folder["messages.bin"], Work.Messages);
        decoder = new(() => CoreCatalog.Build("rs", Work.Code, new()).Decoder);
        verilatorBuild = new(BuildVerilator);
        libfecBuild = new(() => OutsideTool.Gxx.Run(
            folder.Path, ["-O3", "-march=native", Peer("libfec.cpp"), "-lfec", "-o", "libfec"]).Succeeded());
    }

    public Workload Work { get; } = new();

    public Core Decoder => decoder.Value;

    /// <summary>A folder that is deleted at the end.</summary>
    public string Folder => folder.Path;

    /// <summary>Units a second, where <paramref name="pass"/> does some work and returns how many units it was.</summary>
    public static double Rate(Func<long> pass) => Enumerable.Range(0, Rounds).Max(_ =>
    {
        WaitForTheJit();
        var (start, units, seconds) = (Environment.CpuUsage.TotalTime, 0L, 0.0);
        while (seconds < SecondsPerRound)
        {
            units += pass();
            seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        }

        return units / seconds;
    });

    public static double WallSeconds(Action action)
    {
        var start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>Runs the hwcodec tool as a new process.</summary>
    public ToolResult RunTool(params string[] arguments) =>
        new OutsideTool("dotnet", "dotnet-sdk-10.0").Run(Folder, [typeof(Cli.Tool).Assembly.Location, .. arguments]).Succeeded();

    public double VerilatorCyclesPerSecond()
    {
        _ = verilatorBuild.Value;
        return RunPeer("obj_dir/verilated");
    }

    /// <summary>From Verilog to the first decoded frame.</summary>
    public double VerilatorColdSeconds() =>
        verilatorBuild.Value + WallSeconds(() => OutsideTool.At(folder["obj_dir/verilated"]).Run(Folder, []).Succeeded());

    /// <summary>Frames a second that libfec decodes; or that it both encodes and decodes.</summary>
    public double LibfecFramesPerSecond(bool withEncoding = false)
    {
        _ = libfecBuild.Value;
        return RunPeer("libfec", withEncoding ? "encode-and-decode" : "decode");
    }

    public void Dispose() => folder.Dispose();

    // After Roslyn has run, the JIT optimizes it in the background for seconds, and our own hot code waits its turn.
    public static void WaitForTheJit()
    {
        for (var compiled = -1L; compiled != JitInfo.GetCompiledMethodCount(); Thread.Sleep(250))
        {
            compiled = JitInfo.GetCompiledMethodCount();
        }
    }

    private static string Peer(string file) => Path.Combine(AppContext.BaseDirectory, "Software", "Peers", file);

    private double RunPeer(string program, params string[] arguments) => double.Parse(
        OutsideTool.At(folder[program]).Run(Folder, [$"{Rounds}", $"{SecondsPerRound}", .. arguments]).Succeeded().Output,
        CultureInfo.InvariantCulture);

    private double BuildVerilator()
    {
        foreach (var file in HdlWriter.Write(HdlLanguage.Verilog, "rs", "", [Decoder.Module]))
        {
            File.WriteAllText(folder[file.Name], file.Text);
        }

        return WallSeconds(() => OutsideTool.Verilator.Run(Folder,
        [
            "--cc", "--exe", "--build", "-O3", "--x-assign", "fast", "--x-initial", "fast", "-CFLAGS", "-march=native",
            "-MAKEFLAGS", "OPT_FAST=-O3", "--top-module", Decoder.Module.Name, "-f", HdlWriter.FileList,
            Peer("verilator.cpp"), "-o", "verilated",
        ]).Succeeded());
    }
}
