using System.Diagnostics;
using HwCodec.Codes;

namespace HwCodec.Verification.ErrorRates;

/// <summary>A folder in which the shards of a run keep their results, and see those of the others.</summary>
internal sealed class ShardFolder(string folder, Results experiment, int count)
{
    // Many shards on a shared file system must not keep it busy.
    private readonly TimeSpan freshFor = TimeSpan.FromSeconds(Math.Max(1, count / 10.0));
    private readonly Stopwatch age = new();
    private IReadOnlyList<Results> known = [];

    /// <exception cref="InputException">There is none.</exception>
    public static IEnumerable<string> FilesIn(string folder) => Directory.GetFiles(folder, "shard-*-of-*.json") is [_, ..] files
        ? files.Order(StringComparer.Ordinal)
        : throw new InputException($"{folder} holds no shard");

    public string FileOf(int index) => Path.Combine(folder, $"shard-{index}-of-{count}.json");

    /// <summary>The shards that have written anything.</summary>
    /// <exception cref="InputException">One is damaged, or of another run.</exception>
    public IReadOnlyList<(string File, Results Results)> Read() =>
        [.. Enumerable.Range(1, count).Where(index => File.Exists(FileOf(index))).Select(Load)];

    /// <summary>As <see cref="Read"/>, but perhaps a little out of date.</summary>
    public IReadOnlyList<Results> Recent()
    {
        if (!age.IsRunning || age.Elapsed > freshFor)
        {
            try
            {
                known = [.. Read().Select(entry => entry.Results)];
            }
            catch (IOException)
            {
                // A network file system may lose a file that is replaced while it is read. Old news does no harm.
            }

            age.Restart();
        }

        return known;
    }

    private (string, Results) Load(int index)
    {
        var (file, expected) = (FileOf(index), experiment with { Shard = new(index, count), Version = Results.ThisVersion });
        var results = ResultFile.Load(file);
        return (results.Shard != expected.Shard ? "--shard" : ShardMerge.Mismatch(expected, results)) is { } difference
            ? throw new InputException(
                $"{file} is of another run, which differs in {difference}; use another folder, or delete it")
            : (file, results);
    }
}
