namespace HwCodec.Hdl.Naming;

/// <summary>Hands out names that are legal in both languages and differ from each other whatever their case.</summary>
internal sealed class NameScope(IEnumerable<string> names)
{
    private readonly HashSet<string> taken = new(names, StringComparer.OrdinalIgnoreCase);

    public bool IsFree(string name) => !taken.Contains(name) && ReservedWords.LanguageOf(name) is null;

    public bool TryTake(string name) => IsFree(name) && taken.Add(name);

    /// <summary>Takes the first wish that is free; failing that, the last one with a number.</summary>
    public string Take(params string?[] wishes)
    {
        string[] legal = [.. wishes.OfType<string>().Select(Legal)];
        return legal.Concat(Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{legal[^1]}_{number}")).First(TryTake);
    }

    /// <summary>The letters and digits of any text, as an identifier.</summary>
    public static string Legal(string text)
    {
        var spaced = string.Concat(text.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' '));
        var name = string.Join('_', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return name is [var first, ..] && char.IsAsciiLetter(first) ? name : $"f{name}";
    }
}
