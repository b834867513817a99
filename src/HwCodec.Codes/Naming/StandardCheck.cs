namespace HwCodec.Codes.Naming;

/// <summary>
/// Finds out whether the overrides of a preset still give a code of its standard. Codes are compared by what they send, so
/// keys that only tune a decoder, or that spell out a default, make no difference.
/// </summary>
/// <param name="typed">The preset with the user's arguments.</param>
internal sealed class StandardCheck(CodeArguments typed)
{
    // Two linear encoders that differ agree on a random message half of the time, at most.
    private const int MessagesCompared = 24;

    private CatalogEntry Preset => typed.Entry;

    private Standard Standard => Preset.Standard;

    /// <summary>What to tell the user of the code that the name gave; null if it is one of the standard's.</summary>
    public string? Warning(Code code)
    {
        if (!typed.HasBareValues && typed.Keys.All(IsChoice))
        {
            return null;
        }

        var members = Members().DefaultIfEmpty(new(Preset, [], Preset.Name, CodeCatalog.Parse(Preset.Name))).ToList();
        var shortened = members.Select(ShortenedToFit).OfType<Member>().ToList();
        if (members.Concat(Standard.Shortens ? shortened : []).Any(member => SendTheSame(code, member.Code)))
        {
            return null;
        }

        return $"{typed.ShortName} leaves the standard: it means {CodeText.Shorten(code.Spec)}; "
            + Advice(code, members, shortened);
    }

    /// <summary>For a name that was refused: how to shorten the preset, if only n was given and that was the aim.</summary>
    public string HintForLength() =>
        typed.Has("n") && typed.Keys.All(key => key == "n" || IsChoice(key))
        && Members().Take(1).Select(ShortenedToFit).FirstOrDefault() is { } shortened
            ? $"; to shorten the standard's code, write {shortened.Name}"
            : "";

    private string Advice(Code code, List<Member> members, List<Member> shortened)
    {
        bool HasTheSize(Member member) => member.Code.N == code.N && member.Code.K == code.K;

        if (members.Find(HasTheSize) is { } sameSize)
        {
            return $"the standard's code of that size is {sameSize.Name}";
        }

        if (members.Find(member => typed.Has("k") && member.Code.K == code.K) is { } sameMessage)
        {
            return $"the standard's code with that k is {sameMessage.Name}";
        }

        if ((shortened.Find(HasTheSize) ?? shortened.FirstOrDefault()) is { } nearest && !SendTheSame(code, nearest.Code))
        {
            return $"to shorten the standard's code, write {nearest.Name}";
        }

        return typed.Has("interleave") && !IsChoice("interleave") && Standard.Depths is [_, ..]
            ? $"the standard interleaves {string.Join(", ", Standard.Depths)} codewords, as in {members[0].Name}"
            : $"the standard's code is {members[0].Name}";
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
        var givesSize = typed.Has("n") || typed.Has("k");
        if (!givesSize || !member.Code.HasSetLength || member.Code is not IShortenable shortenable)
        {
            return null;
        }

        // The keys n and k are those of one codeword, and N and K those of a frame.
        var (whole, depth) = (member.Code, shortenable.LengthStep);
        var k = (typed.Number("k") * depth) ?? ((typed.Number("n")!.Value * depth) - (whole.N - whole.K));
        if (k < shortenable.ShortestMessage || k >= whole.K)
        {
            return null;
        }

        var shorter = shortenable.WithMessageLength((int)k);
        var name = Standard.Shortens
            ? NameOf(member.Preset, [$"{shorter.N / depth}", $"{shorter.K / depth}", .. member.Arguments])
            : shorter.Spec;
        return member with { Name = name, Code = shorter };
    }

    private static bool SendTheSame(Code code, Code other)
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
