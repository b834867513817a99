using HwCodec.Codes.Words;

namespace HwCodec.Cli.Commands;

/// <summary>Prints the results of <c>encode</c> and <c>decode</c> as text, JSON or plain bytes.</summary>
internal sealed class WordOutput(Terminal terminal, Func<int[], string> spell, bool asJson, RawFormat? raw, bool isEager)
{
    public TextWriter Notes => terminal.Error;

    /// <param name="symbols">The word.</param>
    /// <param name="json">Makes the JSON object from the word's text.</param>
    /// <param name="padding">Ones that follow it in plain bytes.</param>
    public void Write<T>(int[] symbols, Func<string, T> json, int padding = 0)
    {
        if (asJson)
        {
            terminal.WriteJson(json(spell(symbols)));
        }
        else if (raw is not null)
        {
            terminal.RawOut.Write(raw.Pack(symbols, padding));
        }
        else
        {
            terminal.Out.WriteLine(spell(symbols));
        }

        if (isEager)
        {
            terminal.Out.Flush();
        }
    }
}
