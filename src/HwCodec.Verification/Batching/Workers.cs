namespace HwCodec.Verification.Batching;

/// <summary>Threads that share a long job, while the calling thread shows how it goes.</summary>
internal static class Workers
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(0.2);

    /// <summary>Waits for work, with a look at it several times a second and at its end. Throws what the work threw.</summary>
    public static void Watch(Task work, Action look)
    {
        for (var isOver = false; !isOver; look())
        {
            isOver = Task.WaitAny([work], Heartbeat) == 0;
        }

        work.GetAwaiter().GetResult();
    }

    /// <summary>Runs the same work on so many threads of their own.</summary>
    /// <param name="count">The number of threads.</param>
    /// <param name="work">It takes its share of the job until none is left.</param>
    /// <param name="onFailure">Tells the other threads to give up, when one has thrown.</param>
    public static Task Start(int count, Action work, Action onFailure)
    {
        return Task.WhenAll(Enumerable.Range(0, count).Select(_ =>
            Task.Factory.StartNew(Guarded, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

        void Guarded()
        {
            try
            {
                work();
            }
            catch
            {
                onFailure();
                throw;
            }
        }
    }
}
