using System.Text;

namespace HwCodec.Cli;

/// <summary>
/// Standard error, with a line of progress that redraws itself for a person and gives way to whatever else is written.
/// Only the <see cref="Heartbeat"/> puts progress into a log.
/// </summary>
internal sealed class ProgressLine(TextWriter error, bool isInteractive) : TextWriter
{
    private const int BarWidth = 12;
    private const int LongestLine = 79;

    private readonly Lock gate = new();
    private int drawn;

    public override Encoding Encoding => error.Encoding;

    public bool IsInteractive => isInteractive;

    /// <summary>The latest that <see cref="Show"/> was told; null after <see cref="Clear"/>.</summary>
    public string? Bar { get; private set; }

    /// <summary>Shows work that knows how far it has come.</summary>
    /// <param name="done">The share of the work that is done, from 0 to 1.</param>
    /// <param name="text">What is going on.</param>
    public void Show(double done, string text)
    {
        var bar = $"[{new string('#', (int)(Math.Clamp(done, 0, 1) * BarWidth)),-BarWidth}] {text}";
        Bar = bar;
        if (isInteractive)
        {
            Draw(bar);
        }
    }

    /// <summary>Says that such work has ended.</summary>
    public void Clear()
    {
        Bar = null;
        Erase();
    }

    public void Draw(string line)
    {
        // A line that wraps cannot be drawn over.
        line = line[..Math.Min(line.Length, LongestLine)];
        lock (gate)
        {
            error.Write($"\r{line.PadRight(drawn)}");
            drawn = line.Length;
        }
    }

    public void Erase() => Write("");

    public override void Write(char value) => Write($"{value}");

    public override void WriteLine(string? value) => Write(value + error.NewLine);

    public override void Write(string? value)
    {
        lock (gate)
        {
            error.Write(drawn > 0 ? $"\r{new string(' ', drawn)}\r{value}" : value);
            drawn = 0;
        }
    }

    public override void Flush() => error.Flush();
}
