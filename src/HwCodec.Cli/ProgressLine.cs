using System.Diagnostics;

namespace HwCodec.Cli;

/// <summary>A line on standard error that redraws itself for a person. A log gets a line now and then instead.</summary>
internal sealed class ProgressLine(Terminal terminal) : IDisposable
{
    private const int BarWidth = 12;
    private const int LongestLine = 79;

    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(30);

    private readonly Stopwatch sinceLogged = Stopwatch.StartNew();
    private int drawn;

    /// <param name="done">The share of the work that is done, from 0 to 1.</param>
    /// <param name="text">What is going on.</param>
    public void Show(double done, string text)
    {
        var line = $"[{new string('#', (int)(Math.Clamp(done, 0, 1) * BarWidth)),-BarWidth}] {text}";
        if (terminal.IsInteractive)
        {
            // A line that wraps cannot be drawn over.
            line = line[..Math.Min(line.Length, LongestLine)];
            terminal.Error.Write($"\r{line.PadRight(drawn)}");
            drawn = line.Length;
        }
        else if (sinceLogged.Elapsed >= LogInterval)
        {
            terminal.Error.WriteLine(line);
            sinceLogged.Restart();
        }
    }

    /// <summary>Prints a line that stays.</summary>
    public void Note(string text)
    {
        Dispose();
        terminal.Error.WriteLine(text);
    }

    public void Dispose()
    {
        terminal.Error.Write(drawn > 0 ? $"\r{new string(' ', drawn)}\r" : "");
        drawn = 0;
    }
}
