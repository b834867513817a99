using System.Text;
using CliWrap;

namespace HwCodec.Verification.Tools;

/// <summary>A program that HwCodec runs. Arguments go to it as a list, never through a shell.</summary>
/// <param name="Program">A name to find on the PATH, or a full path.</param>
/// <param name="DebianPackage">What to install when it is missing.</param>
internal sealed record OutsideTool(string Program, string DebianPackage)
{
    public static readonly TimeSpan DefaultTimeLimit = TimeSpan.FromMinutes(30);

    public static OutsideTool Icarus { get; } = new("iverilog", "iverilog");

    public static OutsideTool Vvp { get; } = new("vvp", "iverilog");

    public static OutsideTool Verilator { get; } = new("verilator", "verilator");

    public static OutsideTool Make { get; } = new("make", "make");

    public static OutsideTool Gxx { get; } = new("g++", "g++");

    public static OutsideTool Ghdl { get; } = new("ghdl", "ghdl");

    public static OutsideTool Yosys { get; } = new("yosys", "yosys");

    public static OutsideTool NextpnrIce40 { get; } = new("nextpnr-ice40", "nextpnr-ice40");

    public bool IsInstalled => Find() is not null;

    /// <summary>A program that another tool has just built.</summary>
    public static OutsideTool At(string path) => new(Path.GetFullPath(path), "");

    /// <exception cref="MissingToolException">The program is not installed.</exception>
    public string Locate() => Find() ?? throw new MissingToolException(Program, DebianPackage);

    /// <summary>Runs the program to its end, whatever its exit code.</summary>
    /// <exception cref="MissingToolException">The program is not installed.</exception>
    /// <exception cref="ToolTimeoutException">It passed the time limit, and was stopped with all that it had started.</exception>
    public ToolResult Run(string folder, IEnumerable<string> arguments, TimeSpan? timeLimit = null)
    {
        var limit = timeLimit ?? DefaultTimeLimit;
        StringBuilder output = new(), error = new();
        var command = CliWrap.Cli.Wrap(Locate())
            .WithArguments(arguments)
            .WithWorkingDirectory(folder)
            .WithValidation(CommandResultValidation.None)
            .WithStandardOutputPipe(PipeTarget.ToStringBuilder(output, Encoding.UTF8))
            .WithStandardErrorPipe(PipeTarget.ToStringBuilder(error, Encoding.UTF8));
        using var deadline = new CancellationTokenSource(limit);
        try
        {
            // CliWrap answers a cancellation by killing the whole process tree.
            var result = command.ExecuteAsync(deadline.Token).GetAwaiter().GetResult();
            return new(Path.GetFileName(Program), result.ExitCode, output.ToString(), error.ToString());
        }
        catch (OperationCanceledException)
        {
            throw new ToolTimeoutException(Path.GetFileName(Program), limit);
        }
    }

    private static bool IsExecutable(string path) =>
        File.Exists(path) && (OperatingSystem.IsWindows() || File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserExecute));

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
