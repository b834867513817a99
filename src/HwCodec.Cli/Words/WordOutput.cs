using HwCodec.Codes.Words;

namespace HwCodec.Cli.Words;

/// <summary>Prints the results of <c>encode</c> and <c>decode</c> as text, JSON or plain bytes.</summary>
/// <param name="terminal">Where they go.</param>
/// <param name="reader">Knows the form of the input, which the output follows.</param>
/// <param name="isRaw">Whether to print plain bytes, unless JSON is asked for.</param>
/// <param name="isEager">Whether someone may be waiting for each answer.</param>
internal sealed class WordOutput(Terminal terminal, WordReader reader, bool isRaw, bool isEager)
{
    public Terminal Terminal => terminal;

    public bool IsJson { get; init; }

    /// <summary>Whether words are printed in bytes, so that what fills the last byte shows.</summary>
    public bool ShowsBytes => reader.IsInBytes || (isRaw && !IsJson);

    public string Spell(int[] symbols, int[]? fill = null) => reader.Spell(Filled(symbols, fill));

    public void WriteJson<T>(T result)
    {
        terminal.WriteJson(result);
        Deliver();
    }

    /// <param name="symbols">The word.</param>
    /// <param name="fill">Bits that follow a binary word in bytes.</param>
    /// <param name="isComplete">False if more of the same frame follows.</param>
    public void Write(int[] symbols, int[]? fill = null, bool isComplete = true)
    {
        if (isRaw)
        {
            terminal.RawOut.Write(reader.Packing.Pack(Filled(symbols, fill)));
        }
        else
        {
            terminal.Out.Write(Spell(symbols, fill));
            terminal.Out.Write(isComplete ? "\n" : "");
        }

        Deliver();
    }

    private int[] Filled(int[] symbols, int[]? fill) =>
        ShowsBytes && reader.Code.AlphabetSize == 2 && fill is [_, ..] ? [.. symbols, .. fill] : symbols;

    private void Deliver()
    {
        if (isEager)
        {
            terminal.Out.Flush();
        }
    }
}
