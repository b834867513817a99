namespace HwCodec.Verification.Tools;

/// <summary>Something that must not outlive an interrupted process, such as a running tool. Disposing of it forgets it.</summary>
internal sealed class Leftover : IDisposable
{
    private static readonly Lock Gate = new();
    private static readonly List<Leftover> All = [];

    private readonly Action remove;

    public Leftover(Action remove)
    {
        this.remove = remove;
        lock (Gate)
        {
            All.Add(this);
        }
    }

    /// <summary>
    /// Removes them all, newest first, as the process is about to end. Whoever makes or disposes of one from then on waits
    /// for that end, so no tool is started, and a stopped one is not reported as a failure.
    /// </summary>
    public static void RemoveAllForExit()
    {
        Gate.Enter();
        foreach (var leftover in Enumerable.Reverse(All))
        {
            try
            {
                leftover.remove();
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // The others can still go.
            }
        }
    }

    public void Dispose()
    {
        lock (Gate)
        {
            All.Remove(this);
        }
    }
}
