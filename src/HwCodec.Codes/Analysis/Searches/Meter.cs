using System.Collections.Concurrent;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>Holds one search to its limit, and reports on it.</summary>
internal sealed class Meter(string task, WorkLimit limit)
{
    /// <summary>About so many steps make one job for a thread, and lie between two reports.</summary>
    public const double Slice = 4e6;

    private readonly Lock gate = new();
    private string? stage;
    private double spent, planned, spentWhenPlanned, spentWhenReported;

    /// <summary>The figure, or null if it is out of reach.</summary>
    public static T? Within<T>(Func<T> figure) where T : class
    {
        try
        {
            return figure();
        }
        catch (WorkLimitException)
        {
            return null;
        }
    }

    /// <summary>Runs a search that keeps its own results so far. False if it was stopped.</summary>
    public static bool Finishes(Action search) => Within(() =>
    {
        search();
        return search;
    }) is not null;

    public bool Affords(double steps) => spent + steps <= limit.Steps;

    /// <summary>Announces the next stretch of work, or refuses it.</summary>
    public Meter Plan(double steps, string? detail = null)
    {
        if (!Affords(steps))
        {
            var estimate = steps < 1e300 ? $"about {spent + steps:0.#e0}" : "over 1e300";
            throw new WorkLimitException($"finding the {task} takes {estimate} steps, and the limit is {limit.Steps:0.#e0}");
        }

        (planned, spentWhenPlanned, stage) = (steps, spent, detail is null ? null : $"{task}: {detail}");
        Spend(0);
        limit.Progress?.Invoke(new(stage ?? task, 0, steps));
        return this;
    }

    /// <summary>Refuses a table that would not fit in memory.</summary>
    public Meter Fit(double count, double most, string things) => count <= most
        ? this
        : throw new WorkLimitException($"finding the {task} needs a table of over {most:0.#e0} {things}, which is the most");

    /// <summary>Counts work that is done. It may be called from any thread.</summary>
    public void Spend(double steps)
    {
        lock (gate)
        {
            spent += steps;
            if (limit.Cancellation.IsCancellationRequested)
            {
                throw new WorkLimitException($"finding the {task} was interrupted");
            }

            // Work that was planned is finished, even if it is a little dearer than thought.
            if (spent > limit.Steps && spent - spentWhenPlanned > 2 * planned)
            {
                throw new WorkLimitException($"finding the {task} reached the limit of {limit.Steps:0.#e0} steps");
            }

            if (spent - spentWhenReported >= 10 * Slice)
            {
                spentWhenReported = spent;
                limit.Progress?.Invoke(new(stage ?? task, spent - spentWhenPlanned, planned > 0 ? planned : limit.Steps));
            }
        }
    }

    /// <summary>Runs the jobs of the planned work, on several threads if it is long.</summary>
    public void Share<T>(IEnumerable<T> jobs, Action<T> run)
    {
        try
        {
            Parallel.ForEach(
                Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering),
                new() { MaxDegreeOfParallelism = planned > 4 * Slice ? limit.Threads : 1 },
                run);
        }
        catch (AggregateException failures) when (failures.InnerExceptions.All(failure => failure is WorkLimitException))
        {
            throw failures.InnerExceptions[0];
        }
    }
}
