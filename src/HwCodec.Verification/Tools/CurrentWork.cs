namespace HwCodec.Verification.Tools;

/// <summary>
/// The steps that this process is in the middle of, for whoever wants to show progress. A step that may take seconds says so
/// with <see cref="Begin"/>, and needs to know nothing of who is watching.
/// </summary>
internal sealed class CurrentWork : IDisposable
{
    private static readonly List<CurrentWork> Steps = [];

    private readonly string text;
    private long frames;

    private CurrentWork(string text) => this.text = text;

    /// <summary>The steps under way, the oldest first.</summary>
    public static IReadOnlyList<string> All
    {
        get
        {
            lock (Steps)
            {
                return [.. Steps.Select(step => step.frames > 0 ? $"{step.text}, frame {step.frames}" : step.text)];
            }
        }
    }

    /// <summary>Starts a step, which lasts until it is disposed.</summary>
    public static CurrentWork Begin(string text)
    {
        var step = new CurrentWork(text);
        lock (Steps)
        {
            Steps.Add(step);
        }

        return step;
    }

    /// <summary>Passes frames on, as a step that counts them.</summary>
    public static IEnumerable<T> OverFrames<T>(string text, IEnumerable<T> frames)
    {
        using var step = Begin(text);
        foreach (var frame in frames)
        {
            step.frames++;
            yield return frame;
        }
    }

    public void Dispose()
    {
        lock (Steps)
        {
            Steps.Remove(this);
        }
    }
}
