using System.CommandLine;
using HwCodec.Codes.Analysis;

namespace HwCodec.Cli.Analyses;

/// <summary>The limit of a command's searches. It shows their estimates and progress, and Ctrl-C stops them.</summary>
internal sealed class Effort : IDisposable
{
    private const double WorthTelling = 2e9;

    private readonly Interrupt interrupt = new();
    private readonly ProgressLine line;

    public Effort(Terminal terminal, WorkLimit limit)
    {
        line = terminal.Progress;
        Limit = limit with { Cancellation = interrupt.Token, Progress = Show };
    }

    public WorkLimit Limit { get; }

    public ExitCode Status => interrupt.Token.IsCancellationRequested ? ExitCode.Interrupted : ExitCode.Fine;

    public static NumberOption LimitOption(WorkLimit usual) =>
        new("--limit", "STEPS", $"The most steps in one search, each about a nanosecond. Default: {usual.Steps:0e0}.", 0);

    public static WorkLimit Read(ParseResult arguments, NumberOption option, WorkLimit usual) =>
        usual with { Steps = option.Read(arguments) ?? usual.Steps };

    public void Note(string text) => line.WriteLine($"note: {text}");

    public void Dispose()
    {
        line.Clear();
        interrupt.Dispose();
    }

    private void Show(WorkProgress progress)
    {
        if (progress.Done > 0)
        {
            line.Show(progress.Done / progress.Estimate, progress.Task);
        }
        else if (progress.Estimate >= WorthTelling)
        {
            Note($"{progress.Task}: about {progress.Estimate:0.#e0} steps, or {progress.Estimate / 1e9:0} s on one core");
        }
    }
}
