using System.CommandLine;
using HwCodec.Codes;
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
    public CoreOptions Read(ParseResult arguments, CoreOptions? start = null) => Apply(Typed(arguments), start);

    /// <summary>The flags that were typed, such as --parallel.</summary>
    public IEnumerable<string> Given(ParseResult arguments) => Typed(arguments).Select(typed => typed.Flag);

    /// <summary>The typed flags that change nothing. Each is left out in turn, and the cores are built again.</summary>
    /// <param name="arguments">The command line.</param>
    /// <param name="codec">The cores with all of them.</param>
    /// <param name="areAlike">Whether two sets of cores are the same, as far as the command goes.</param>
    /// <param name="start">The options before any was typed.</param>
    public IEnumerable<string> Idle(
        ParseResult arguments, Codec codec, Func<Codec, Codec, bool> areAlike, CoreOptions? start = null)
    {
        var all = Typed(arguments);
        var asked = Apply(all, start);
        foreach (var typed in all)
        {
            // One that spells out the default, as --bit-order lsb mostly does, gives what it asks for.
            var others = Apply(all.Where(other => other != typed), start);
            if (others != asked && TryBuild(codec, others) is { } without
                && without.Options != codec.Options && areAlike(codec, without))
            {
                yield return typed.Flag;
            }
        }
    }

    private static CoreOptions Apply(IEnumerable<TypedOption> typed, CoreOptions? start) =>
        typed.Aggregate(start ?? new(), (result, option) => option.Meaning.Apply(result, option.Text));

    private static Codec? TryBuild(Codec like, CoreOptions options)
    {
        try
        {
            return CoreCatalog.Build(like.Name, like.Code, options);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static Option FlagFor(CoreOption option) => option.Values is null
        ? new Option<bool>($"--{option.Name}") { Description = option.Help }
        : new Option<string>($"--{option.Name}") { Description = option.Help, HelpName = option.Values };

    private TypedOption[] Typed(ParseResult arguments) =>
    [
        .. from option in options
           let result = arguments.GetResult(option.Flag)
           where result is { Implicit: false }
           select new TypedOption(option.Meaning, option.Flag.Name, $"{result.GetValueOrDefault<object>()}"),
    ];

    private sealed record TypedOption(CoreOption Meaning, string Flag, string Text);
}
