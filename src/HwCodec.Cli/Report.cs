using System.Text.Json.Nodes;
using HwCodec.Codes;

namespace HwCodec.Cli;

/// <summary>Named values in order, printed as aligned lines or as one JSON object.</summary>
internal sealed class Report
{
    private readonly List<(string Label, string Text)> lines = [];
    private readonly JsonObject json = [];

    /// <summary>Adds or replaces the value of a snake_case key. With no <paramref name="text"/>, only JSON shows it.</summary>
    public void Add(string key, JsonNode? value, string? text)
    {
        json[key] = value;
        if (text is null)
        {
            return;
        }

        var label = key.Replace('_', ' ');
        if (lines.FindIndex(line => line.Label == label) is >= 0 and var earlier)
        {
            lines[earlier] = (label, text);
        }
        else
        {
            lines.Add((label, text));
        }
    }

    /// <summary>Adds a line that JSON does not show.</summary>
    public void AddLine(string label, string text) => lines.Add((label, text));

    public void Add(CodeFact fact) => Add(fact.Key, fact.Number is { } number ? number : fact.Text, fact.Text);

    public void Print(Terminal terminal, bool asJson)
    {
        if (asJson)
        {
            terminal.WriteJson(json);
            return;
        }

        var width = lines.Max(line => line.Label.Length) + 2;
        foreach (var (label, text) in lines)
        {
            terminal.Out.WriteLine(
                label.PadRight(width) + text.Replace("\n", "\n" + new string(' ', width), StringComparison.Ordinal));
        }
    }
}
