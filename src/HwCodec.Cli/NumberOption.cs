using System.CommandLine;
using System.Globalization;
using HwCodec.Codes;

namespace HwCodec.Cli;

/// <summary>An option that takes a whole number within limits, written as 1000000, 1_000_000 or 1e6.</summary>
internal class NumberOption : Option<string>
{
    private readonly long least, most;

    public NumberOption(string name, string valueName, string description, long least, long most = long.MaxValue) : base(name) =>
        (HelpName, Description, this.least, this.most) = (valueName, description, least, most);

    /// <returns>Null if the option was not given.</returns>
    public long? Read(ParseResult arguments)
    {
        if (arguments.GetValue(this) is not { } text)
        {
            return null;
        }

        return decimal.TryParse(text.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && decimal.IsInteger(number) && number >= least && number <= most
            ? (long)number
            : throw new InputException(
                $"{Name} takes a whole number from {least}{(most == long.MaxValue ? " up" : $" to {most}")}, not '{text}'");
    }
}
