namespace HwCodec.Codes.Analysis;

/// <summary>
/// How far a search may go. It counts steps and not seconds, so that it gives the same result on every machine.
/// </summary>
/// <param name="Steps">The most steps in one search. A step takes about a nanosecond.</param>
public sealed record WorkLimit(double Steps)
{
    /// <summary>About a minute.</summary>
    public static WorkLimit Default { get; } = new(1e11);

    /// <summary>Under a second: for figures that nobody asked to wait for.</summary>
    public static WorkLimit Quick { get; } = new(4e8);

    /// <summary>The most threads at a time.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Gets each estimate before the work begins, and then how far it is. Calls never overlap.</summary>
    public Action<WorkProgress>? Progress { get; init; }

    /// <summary>Stops a search as if it had reached the limit.</summary>
    public CancellationToken Cancellation { get; init; }
}

/// <summary>How far a search is.</summary>
/// <param name="Task">What is being done, with the bounds so far.</param>
/// <param name="Done">The steps taken; 0 when the estimate is new.</param>
/// <param name="Estimate">The steps that the task is expected to take.</param>
public readonly record struct WorkProgress(string Task, double Done, double Estimate);

/// <summary>A figure is out of reach within the <see cref="WorkLimit"/>, and no bound can stand in for it.</summary>
public sealed class WorkLimitException(string message) : InputException(message);
