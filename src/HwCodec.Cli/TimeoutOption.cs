using System.CommandLine;

namespace HwCodec.Cli;

/// <summary>The time limit on outside tools.</summary>
internal sealed class TimeoutOption(TimeSpan usual) : NumberOption(
    "--timeout", "SECONDS", $"How long each run of a tool may take. Default {usual.TotalSeconds}.", 1, SecondsInAWeek)
{
    private const int SecondsInAWeek = 7 * 24 * 3600;

    public TimeSpan Limit(ParseResult arguments) => Read(arguments) is { } seconds ? TimeSpan.FromSeconds(seconds) : usual;
}
