using System.CommandLine;
using HwCodec.Codes;

namespace HwCodec.Cli;

/// <summary>The CODE that most commands start with.</summary>
internal sealed class CodeArgument : Argument<string>
{
    public CodeArgument() : base("CODE") =>
        Description = "A preset such as dvb-t, or a family with arguments such as rs:255,239. 'hwcodec list' shows them all.";

    public Code Read(ParseResult arguments) => CodeCatalog.Parse(arguments.GetRequiredValue(this));
}
