using System.Text;
using CliWrap;
using CliWrap.Builders;

namespace HwCodec.Verification.Tools;

/// <summary>A program that HwCodec runs. Arguments go to it as a list, never through a shell.</summary>
/// <param name="Program">A name to find on the PATH, or a full path.</param>
/// <param name="DebianPackage">What to install when it is missing.</param>
internal sealed record OutsideTool(string Program, string DebianPackage)
{
    /// <summary>The most that a tool may print on one stream. One that loops could otherwise fill the memory.</summary>
    public const int MostOutputBytes = 1 << 27;

    public static readonly TimeSpan DefaultTimeLimit = TimeSpan.FromMinutes(30);

    private static readonly TimeSpan TimeToDie = TimeSpan.FromSeconds(10);

    public static OutsideTool Icarus { get; } = new("iverilog", "iverilog");

    public static OutsideTool Vvp { get; } = new("vvp", "iverilog");

    public static OutsideTool Verilator { get; } = new("verilator", "verilator");

    public static OutsideTool Make { get; } = new("make", "make") { HiddenVariables = ["MAKEFLAGS", "GNUMAKEFLAGS"] };

    public static OutsideTool Gxx { get; } = new("g++", "g++");

    public static OutsideTool Ghdl { get; } = new("ghdl", "ghdl");

    public static OutsideTool Yosys { get; } = new("yosys", "yosys");

    public static OutsideTool NextpnrIce40 { get; } = new("nextpnr-ice40", "nextpnr-ice40");

    /// <summary>The program gets no environment variable whose name starts with one of these.</summary>
    public IReadOnlyList<string> HiddenVariables { get; init; } = [];

    public bool IsInstalled => Find() is not null;

    /// <summary>A program that another tool has just built.</summary>
    public static OutsideTool At(string path) => new(Path.GetFullPath(path), "");

    /// <exception cref="MissingToolException">The program is not installed.</exception>
    public string Locate() => Find() ?? throw new MissingToolException(Program, DebianPackage);

    /// <summary>Runs the program to its end, whatever its exit code.</summary>
    /// <exception cref="MissingToolException">The program is not installed.</exception>
    /// <exception cref="ToolTimeoutException">It passed the time limit, and was stopped with all that it had started.</exception>
    /// <exception cref="CheckFailedException">It printed too much, and was stopped.</exception>
    public ToolResult Run(string folder, IEnumerable<string> arguments, TimeSpan? timeLimit = null)
    {
        var (name, limit) = (Path.GetFileName(Program), timeLimit ?? DefaultTimeLimit);
        using var step = CurrentWork.Begin($"running {name}");
        using MemoryStream output = new(), error = new();
        using var stop = new CancellationTokenSource(limit);
        using var ended = new ManualResetEventSlim();
        using var leftover = new Leftover(() =>
        {
            stop.Cancel();
            ended.Wait(TimeToDie);
        });
        var command = CliWrap.Cli.Wrap(Locate())
            .WithArguments(arguments)
            .WithWorkingDirectory(folder)
            .WithEnvironmentVariables(variables => SetEnvironment(variables, folder))
            .WithValidation(CommandResultValidation.None)
            .WithStandardOutputPipe(Into(output, stop))
            .WithStandardErrorPipe(Into(error, stop));
        try
        {
            // CliWrap answers a cancellation by killing the whole process tree.
            var result = command.ExecuteAsync(stop.Token).GetAwaiter().GetResult();
            stop.Token.ThrowIfCancellationRequested();
            return new(name, result.ExitCode, Text(output), Text(error));
        }
        catch (OperationCanceledException)
        {
            throw Math.Max(output.Length, error.Length) < MostOutputBytes
                ? new ToolTimeoutException(name, limit)
                : new CheckFailedException($"{name} printed {MostOutputBytes >> 20} MiB and was stopped");
        }
        finally
        {
            ended.Set();
        }
    }

    private static PipeTarget Into(MemoryStream kept, CancellationTokenSource stop) => PipeTarget.Create(async (pipe, token) =>
    {
        var buffer = new byte[1 << 14];
        while (await pipe.ReadAsync(buffer, token).ConfigureAwait(false) is > 0 and var count)
        {
            kept.Write(buffer, 0, (int)Math.Min(count, MostOutputBytes - kept.Length));
            if (kept.Length == MostOutputBytes)
            {
                await stop.CancelAsync().ConfigureAwait(false);
            }
        }
    });

    private static string Text(MemoryStream bytes) => Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);

    private static bool IsExecutable(string path) =>
        File.Exists(path) && (OperatingSystem.IsWindows() || File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserExecute));

    private void SetEnvironment(EnvironmentVariablesBuilder variables, string folder)
    {
        foreach (var name in Environment.GetEnvironmentVariables().Keys.Cast<string>())
        {
            if (HiddenVariables.Any(start => name.StartsWith(start, StringComparison.Ordinal)))
            {
                variables.Set(name, null);
            }
        }

        // Some tools put the path of their temporary files into a shell command unquoted, and a killed one leaves them behind.
        if (ScratchFolder.Holds(folder))
        {
            variables.Set("TMPDIR", ".");
        }
    }

    private string? Find()
    {
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ""] : [""];
        string[] places = Path.IsPathRooted(Program)
            ? [""]
            : Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [];
        return places.SelectMany(_ => endings, (place, ending) => Path.GetFullPath(Path.Combine(place, Program + ending)))
            .FirstOrDefault(IsExecutable);
    }
}
