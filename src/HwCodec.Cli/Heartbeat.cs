using System.Diagnostics;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli;

/// <summary>
/// Shows progress for any command that takes over a few seconds, from a thread of its own, so that no command can forget to.
/// It is silent while the tool only waits for its input, or for the reader of its output.
/// </summary>
internal sealed class Heartbeat : IDisposable
{
    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan LongestLogInterval = TimeSpan.FromSeconds(30);

    private readonly Lock gate = new();
    private readonly ManualResetEventSlim ended = new();
    private readonly Stopwatch working = Stopwatch.StartNew();
    private readonly ProgressLine line;
    private readonly Thread thread;
    private TimeSpan due = Patience;
    private long bytesWritten;

    public Heartbeat(ProgressLine line)
    {
        this.line = line;
        thread = new(Run) { IsBackground = true };
        thread.Start();
    }

    /// <summary>Stops the clock, and so the progress, for a read or a write that may block.</summary>
    public void Pause()
    {
        lock (gate)
        {
            working.Stop();
        }
    }

    /// <param name="written">The bytes that were written in the pause.</param>
    public void Resume(int written)
    {
        lock (gate)
        {
            working.Start();
            bytesWritten += written;
        }
    }

    /// <summary>Makes way for results on the same screen. As long as they keep coming, they are progress enough.</summary>
    public void Yield()
    {
        lock (gate)
        {
            due = working.Elapsed + Patience;
            line.Erase();
        }
    }

    public void Dispose()
    {
        ended.Set();
        thread.Join();
        ended.Dispose();
        line.Erase();
    }

    private void Run()
    {
        while (!ended.Wait(Beat))
        {
            lock (gate)
            {
                if (working.IsRunning && working.Elapsed >= due)
                {
                    Report(working.Elapsed);
                }
            }
        }
    }

    private void Report(TimeSpan elapsed)
    {
        if (line.IsInteractive)
        {
            line.Draw(line.Bar ?? $"[{elapsed.TotalSeconds:0} s] {Steps()}");
            return;
        }

        // A log gets its lines ever further apart.
        line.WriteLine($"[{elapsed.TotalSeconds:0} s] {line.Bar ?? Steps()}");
        due = elapsed + (elapsed < LongestLogInterval ? elapsed : LongestLogInterval);
    }

    private string Steps() => CurrentWork.All switch
    {
        [] when bytesWritten > 0 => $"working; {bytesWritten:N0} bytes written",
        [] => "working",
        var steps => string.Join("; ", steps.DistinctBy(step => step.Split(',')[0])),
    };
}
