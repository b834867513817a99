using System.CommandLine;
using HwCodec.Cores;
using HwCodec.Verification.Generation;

namespace HwCodec.Cli;

/// <summary>The core options, which are the same on every command that builds a circuit.</summary>
internal sealed class CoreArguments
{
    private readonly (CoreOption Meaning, Option Flag)[] options =
        [.. CoreOptionTable.All.Select(option => (option, FlagFor(option)))];

    public void AddTo(Command command) => Array.ForEach(options, option => command.Add(option.Flag));

    /// <summary>The options as typed. The others are the defaults, or as they are in <paramref name="start"/>.</summary>
    public CoreOptions Read(ParseResult arguments, CoreOptions? start = null)
    {
        var result = start ?? new();
        foreach (var (meaning, flag) in options)
        {
            if (arguments.GetResult(flag) is { Implicit: false } typed)
            {
                result = meaning.Apply(result, $"{typed.GetValueOrDefault<object>()}");
            }
        }

        return result;
    }

    private static Option FlagFor(CoreOption option) => option.Values is null
        ? new Option<bool>($"--{option.Name}") { Description = option.Help }
        : new Option<string>($"--{option.Name}") { Description = option.Help, HelpName = option.Values };
}
