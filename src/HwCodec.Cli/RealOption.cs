using System.CommandLine;
using System.Globalization;
using HwCodec.Codes;

namespace HwCodec.Cli;

/// <summary>An option that takes a number within limits, written as 0.001 or 1e-3.</summary>
internal sealed class RealOption : Option<string>
{
    private readonly double least, most;

    public RealOption(string name, string valueName, string description, double least, double most) : base(name) =>
        (HelpName, Description, this.least, this.most) = (valueName, description, least, most);

    /// <returns>Null if the option was not given.</returns>
    public double? Read(ParseResult arguments) => arguments.GetValue(this) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number >= least && number <= most ? number
        : throw new InputException($"{Name} takes a number from {least} to {most}, not '{text}'");
}
