namespace HwCodec.Codes.Naming;

internal enum EntryKind
{
    Family,
    Construction,
    Preset,
}

/// <summary>A name that a CODE may start with.</summary>
internal sealed class CatalogEntry
{
    private readonly string[] ownKeys;

    private CatalogEntry(EntryKind kind, string name, string summary, string example, string keys) =>
        (Kind, Name, Summary, Example, ownKeys) =
            (kind, name, summary, example, keys.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    public string Name { get; }

    public string Summary { get; }

    /// <summary>A small code of this kind, as a user would type it.</summary>
    public string Example { get; }

    public EntryKind Kind { get; }

    /// <summary>The keys that it takes. A preset also takes those of its family.</summary>
    public IReadOnlyList<string> Keys =>
        PresetSpec is null ? ownKeys : [.. ownKeys.Union(CodeText.Parse(PresetSpec(new(this, [], []))).Entry.Keys)];

    /// <summary>The keys of a preset that choose its spec, or all keys of a family.</summary>
    public IReadOnlyList<string> OwnKeys => ownKeys;

    /// <summary>What a preset's standard allows and asks for.</summary>
    public Standard Standard { get; private init; } = new();

    private Func<CodeArguments, Code>? Factory { get; init; }

    private Func<CodeArguments, string>? PresetSpec { get; init; }

    /// <summary>A family that takes the <paramref name="keys"/>, which spaces separate.</summary>
    public static CatalogEntry Family(
        string name, string summary, string example, string keys, Func<CodeArguments, Code> factory) =>
        new(EntryKind.Family, name, summary, example, keys) { Factory = factory };

    /// <summary>A way to make a code from others, which its factory gets from <see cref="CodeArguments.Codes"/>.</summary>
    public static CatalogEntry Construction(
        string name, string summary, string example, string keys, Func<CodeArguments, Code> factory) =>
        new(EntryKind.Construction, name, summary, example, keys) { Factory = factory };

    /// <summary>Another name for a spec. The user's arguments override the spec's.</summary>
    public static CatalogEntry Preset(string name, string summary, string spec, Standard? standard = null) =>
        Preset(name, summary, name, "", _ => spec, standard);

    /// <summary>A preset with keys of its own that choose the spec. Each needs a default.</summary>
    public static CatalogEntry Preset(
        string name, string summary, string example, string keys, Func<CodeArguments, string> spec, Standard? standard = null) =>
        new(EntryKind.Preset, name, summary, example, keys) { PresetSpec = spec, Standard = standard ?? new() };

    public Code Build(CodeArguments arguments)
    {
        if (arguments.Keys.Any() && Keys is var keys && arguments.Keys.Except(keys).FirstOrDefault() is { } unknown)
        {
            throw arguments.Error($"there is no key {CodeText.Quote(unknown)}; "
                + (keys.Count == 0 ? "it takes none" : $"the keys are {string.Join(", ", keys)}"));
        }

        if (Factory is null)
        {
            return BuildPreset(arguments);
        }

        var made = Factory(arguments);
        arguments.CheckAllUsed();
        return made;
    }

    private Code BuildPreset(CodeArguments arguments)
    {
        var resolved = CodeText.Parse(PresetSpec!(arguments)).OverriddenBy(arguments, except: ownKeys);
        var check = new StandardCheck(arguments);
        var family = $"{resolved.Entry.Name}: ";
        Code code;
        try
        {
            code = resolved.Entry.Build(resolved);
        }
        catch (InputException fault) when (fault.Message.StartsWith(family, StringComparison.Ordinal))
        {
            // The user typed the preset, and may never have heard of its family.
            throw arguments.Error(fault.Message[family.Length..] + check.HintForLength());
        }

        if (check.Warning(code) is { } warning)
        {
            arguments.Warn(warning);
        }

        var name = CodeText.Identifier(Name) + (arguments.IsEmpty ? "" : $"_{code.N}_{code.K}");
        return code.AsPreset(name, Standard.IsMsbFirst && !arguments.Has("layout"));
    }
}
