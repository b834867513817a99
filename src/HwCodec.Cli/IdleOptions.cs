using System.CommandLine;

namespace HwCodec.Cli;

/// <summary>An option that a command accepts has its effect, or gets a note that it has none.</summary>
internal static class IdleOptions
{
    public static void NoteNoEffect(this Terminal terminal, string flag, string reason) =>
        terminal.WriteNotes([$"{flag} has no effect: {reason}"]);

    /// <summary>Gives the note for those of the options that were typed, if the reason applies.</summary>
    public static void NoteNoEffect(
        this Terminal terminal, ParseResult arguments, bool applies, string reason, params Option[] options)
    {
        foreach (var option in options.Where(option => applies && arguments.GetResult(option) is { Implicit: false }))
        {
            terminal.NoteNoEffect(option.Name, reason);
        }
    }
}
