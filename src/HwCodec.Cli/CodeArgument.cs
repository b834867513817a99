using System.CommandLine;
using HwCodec.Codes;

namespace HwCodec.Cli;

/// <summary>The CODE that most commands start with.</summary>
internal sealed class CodeArgument : Argument<string>
{
    public CodeArgument() : base("CODE") =>
        Description = "A preset such as dvb-t, or a family with arguments such as rs:255,239. 'hwcodec list' shows them all.";

    /// <summary>Makes the code of a name that the user typed, and prints its notes.</summary>
    public static Code Parse(string name, Terminal terminal)
    {
        var code = CodeCatalog.ParseTyped(name, () => terminal.ClaimInput("a matrix"));
        terminal.WriteNotes(code.Notes);
        return code;
    }

    public Code Read(ParseResult arguments, Terminal terminal) => Parse(arguments.GetRequiredValue(this), terminal);
}
