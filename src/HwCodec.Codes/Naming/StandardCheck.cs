namespace HwCodec.Codes.Naming;

/// <summary>
/// Finds out whether the overrides of a preset still give a code of its standard. Codes are compared by what they send, so
/// keys that only tune a decoder, or that spell out a default, make no difference.
/// </summary>
/// <param name="typed">The preset with the user's arguments.</param>
/// <param name="code">What they give.</param>
internal sealed class StandardCheck(CodeArguments typed, Code code)
{
    // Two linear encoders that differ agree on a random message half of the time, at most.
    private const int MessagesCompared = 24;

    private CatalogEntry Preset => typed.Entry;

    private Standard Standard => Preset.Standard;

    /// <summary>What to tell the user; null if the code is one of the standard's.</summary>
    public string? Warning()
    {
        if (!typed.HasBareValues && typed.Keys.All(IsChoice))
        {
            return null;
        }

        var members = Members().DefaultIfEmpty(new(Preset, [], Preset.Name, CodeCatalog.Parse(Preset.Name))).ToList();
        var shortened = members.Select(ShortenedToFit).OfType<Member>().ToList();
        if (members.Concat(Standard.Shortens ? shortened : []).Any(member => SendsTheSame(member.Code)))
        {
            return null;
        }

        var start = $"{typed.ShortName} leaves the standard: it means {CodeText.Shorten(code.Spec)}";
        if (members.Find(member => member.Code.N == code.N && member.Code.K == code.K) is { } sameSize)
        {
            return $"{start}; the standard's code of that size is {sameSize.Name}";
        }

        if (members.Find(member => typed.Has("k") && member.Code.K == code.K) is { } sameMessage)
        {
            return $"{start}; the standard's code with that k is {sameMessage.Name}";
        }

        var nearest = shortened.Find(member => member.Code.N == code.N && member.Code.K == code.K) ?? shortened.FirstOrDefault();
        return nearest is null || SendsTheSame(nearest.Code)
            ? $"{start}; the standard's code is {members[0].Name}"
            : $"{start}; to shorten the standard's code, write {nearest.Name}";
    }

    /// <summary>Whether the standard lets its user give a key that value.</summary>
    private bool IsChoice(string key) => Preset.OwnKeys.Contains(key) || Standard.OpenKeys.Contains(key)
        || (key == "interleave" && Standard.Depths.Any(depth => typed.Number(key) == depth));

    /// <summary>The standard's codes that keep the user's choices, with those of the typed preset first.</summary>
    private IEnumerable<Member> Members()
    {
        var siblings = CodeCatalog.Entries.Where(entry => entry != Preset && entry.Standard == Standard).Prepend(Preset);
        string[] choices = [.. typed.Keys.Where(IsChoice).Select(key => $"{key}={typed.Text(key)}")];
        var variants = Standard.Variants.Where(variant => !typed.Has(variant.Split('=')[0]));
        return
            from preset in siblings
            from arguments in variants.Select(variant => (string[])[variant, .. choices]).Prepend(choices)
            let made = TryParse(NameOf(preset, arguments))
            where made is not null
            select new Member(preset, arguments, NameOf(preset, arguments), made);
    }

    /// <summary>A member with the message length that the user seems to want, if it is longer than that.</summary>
    private Member? ShortenedToFit(Member member)
    {
        var whole = member.Code;
        var k = typed.Has("k") ? code.K : code.N - (whole.N - whole.K);
        if (whole is not IShortenable shortenable || !whole.HasSetLength || !(typed.Has("n") || typed.Has("k"))
            || k < shortenable.ShortestMessage || k >= whole.K || k % shortenable.LengthStep != 0)
        {
            return null;
        }

        var (shorter, depth) = (shortenable.WithMessageLength(k), shortenable.LengthStep);
        var name = Standard.Shortens
            ? NameOf(member.Preset, [$"{shorter.N / depth}", $"{shorter.K / depth}", .. member.Arguments])
            : shorter.Spec;
        return member with { Name = name, Code = shorter };
    }

    private bool SendsTheSame(Code other)
    {
        if ((other.N, other.K, other.AlphabetSize) != (code.N, code.K, code.AlphabetSize))
        {
            return false;
        }

        var maker = new TestWordMaker(code, new Random(1));
        return other.Spec == code.Spec || Enumerable.Range(0, MessagesCompared).Select(_ => maker.RandomMessage())
            .All(message => code.Encode(message).AsSpan().SequenceEqual(other.Encode(message)));
    }

    private static string NameOf(CatalogEntry preset, string[] arguments) =>
        arguments is [] ? preset.Name : $"{preset.Name}:{string.Join(',', arguments)}";

    // A choice may not suit every code of the standard, as rate=9/10 does not suit frame=short.
    private static Code? TryParse(string name)
    {
        try
        {
            return CodeCatalog.Parse(name);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>A code of the standard, and how to name it.</summary>
    private sealed record Member(CatalogEntry Preset, string[] Arguments, string Name, Code Code);
}
