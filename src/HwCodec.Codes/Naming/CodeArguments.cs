using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Naming;

/// <summary>
/// The arguments of one CODE, for its factory. A getter returns null for a key that was not given, so a factory reads
/// <c>Int("m", 2, 16) ?? 8</c> or <c>Int("t", 1, 99) ?? throw Missing("t")</c>. An argument that it never reads is refused.
/// </summary>
internal sealed class CodeArguments(CatalogEntry entry, List<string> bare, Dictionary<string, string> keyed, int depth = 0)
{
    /// <summary>The most symbols in a frame of any code.</summary>
    public const int MaxFrameLength = 1 << 20;

    private readonly HashSet<string> used = [];
    private readonly List<string> warnings = [];

    public CatalogEntry Entry => entry;

    public IEnumerable<string> Keys => keyed.Keys;

    public bool IsEmpty => bare.Count + keyed.Count == 0;

    public bool HasBareValues => bare.Count > 0;

    /// <summary>The whole name as the user typed it, shortened for a message.</summary>
    public string ShortName { get; init; } = entry.Name;

    /// <summary>What becomes the code's <see cref="HwCodec.Codes.Code.Notes"/>.</summary>
    public List<string> Notes { get; private init; } = [];

    /// <summary>Opens what the file name - stands for; null where there is no such input.</summary>
    public Func<Stream>? StandardInput { get; set; }

    private List<string> BareValues => bare;

    private Dictionary<string, string> KeyedValues => keyed;

    public bool Has(string key) => keyed.ContainsKey(key);

    /// <summary>An error, followed by the warnings so far, as they may be its real cause.</summary>
    public InputException Error(string message) => new(string.Join("; ", [$"{entry.Name}: {message}", .. warnings]));

    /// <summary>Notes that the name is valid, but may not mean what the user thinks.</summary>
    public void Warn(string warning)
    {
        warnings.Add(warning);
        Notes.Add($"warning: {warning}");
    }

    public InputException Missing(string key) => Error($"{key} is missing, as in {entry.Example}");

    /// <summary>Gives the bare values, in order, these keys.</summary>
    public CodeArguments Bare(params ReadOnlySpan<string> keys)
    {
        for (var i = 0; i < keys.Length && bare.Count > 0; i++)
        {
            if (!keyed.TryAdd(keys[i], bare[0]))
            {
                throw Error($"{keys[i]} is given twice: bare values are {string.Join(" and ", keys)}");
            }

            bare.RemoveAt(0);
        }

        return this;
    }

    /// <summary>n and k, bare or by key.</summary>
    public (int? N, int? K) Size() => (Bare("n", "k").Int("n", 1, MaxFrameLength), Int("k", 1, MaxFrameLength));

    /// <summary>The value as typed, without its double quotes: for the name of a file.</summary>
    public string? Verbatim(string key)
    {
        used.Add(key);
        return keyed.GetValueOrDefault(key) is var value && value is ['"', .. var inside, '"'] ? inside : value;
    }

    /// <summary>The value in lower case, without spaces.</summary>
    public string? Text(string key) => Verbatim(key) is { } value ? CodeText.Normalize(value) : null;

    public string? Choice(string key, params string[] choices) =>
        Text(key) is var text && (text is null || choices.Contains(text))
        ? text
        : throw Error($"{key} is one of {string.Join(", ", choices)}, not {CodeText.Quote(text)}");

    public bool? Flag(string key) => Text(key) switch
    {
        null => null,
        "true" or "yes" or "1" => true,
        "false" or "no" or "0" => false,
        var text => throw Error($"{key} is true or false, not {CodeText.Quote(text)}"),
    };

    /// <summary>A whole number of any size and sign.</summary>
    public BigInteger? Number(string key) => Text(key) is { } text ? Number(key, text, 10) : null;

    public int? Int(string key, int min, int max) => Text(key) is { } text ? Int(key, text, min, max, 10) : null;

    /// <summary>Numbers with / between them, or listed in brackets. Those without a prefix are in the given radix.</summary>
    public int[]? Ints(string key, int min, int max, int radix = 10) =>
        Text(key)?.Trim('[', ']').Split('/', ',').Select(text => Int(key, text, min, max, radix)).ToArray();

    /// <summary>The field whose order the key gives, with its default polynomial.</summary>
    public GaloisField? Field(string key = "q") => Int(key, 2, GaloisField.MaxOrder) is not { } order ? null
        : NumberTheory.AsPrimePower(order) is not null ? GaloisField.Of(order)
        : throw Error($"{key} must be a prime or a power of one, not {order}");

    /// <summary>The field of a primitive polynomial over GF(p), which must have the given order if there is one.</summary>
    public GaloisField? FieldOfPolynomial(string key, int p, int? order = null) => new FieldRules(p, order).Read(this, key);

    public Polynomial? Polynomial(string key, GaloisField field) => Text(key) is not { } text ? null
        : PolynomialText.Parse(text, field)
            ?? throw Error(
                $"{key}={CodeText.Quote(text)} is no polynomial over {field}; write it like 0x13, 19, 0b10011 or x^4+x+1");

    /// <summary>The code that a key names.</summary>
    public Code? Code(string key) => Verbatim(key) is { } text ? Nested(text) : null;

    /// <summary>The bare values as codes. There must be from <paramref name="min"/> to <paramref name="max"/>.</summary>
    public Code[] Codes(int min, int max)
    {
        if (bare.Count < min || bare.Count > max)
        {
            throw Error(
                $"it takes {(min == max ? $"{min}" : $"{min} to {max}")} code{(max == 1 ? "" : "s")}, as in {entry.Example}");
        }

        Code[] codes = [.. bare.Select(Nested)];
        bare.Clear();
        return codes;
    }

    /// <summary>A preset's arguments with the user's on top.</summary>
    public CodeArguments OverriddenBy(CodeArguments user, string[] except)
    {
        var merged = new Dictionary<string, string>(keyed);
        var (mine, theirs) = (new List<string>(bare), user.BareValues);
        if (entry.Keys.Contains("n") && entry.Keys.Contains("k"))
        {
            merged = new CodeArguments(entry, mine, merged).Bare("n", "k").KeyedValues;
            user.Bare("n", "k");
        }

        foreach (var (key, value) in user.KeyedValues.Where(pair => !except.Contains(pair.Key)))
        {
            merged[key] = value;
        }

        return new(entry, theirs.Count > 0 ? theirs : mine, merged, depth)
        {
            Notes = user.Notes,
            StandardInput = user.StandardInput,
        };
    }

    public void CheckAllUsed()
    {
        if (bare is [var extra, ..])
        {
            throw Error($"{CodeText.Quote(extra)} is one value too many; write it like {entry.Example}");
        }

        if (keyed.Keys.Except(used).FirstOrDefault() is { } idle)
        {
            throw Error($"{idle} does not go with the other arguments");
        }
    }

    private Code Nested(string text)
    {
        var code = CodeCatalog.ParseTyped(text, StandardInput, depth + 1);
        Notes.AddRange(code.Notes);
        return code;
    }

    private BigInteger Number(string key, string text, int radix) =>
        NumberText.Parse(text, radix)
            ?? throw Error($"{key} must be a whole number{(radix == 8 ? " in octal" : "")}, not {CodeText.Quote(text)}");

    private int Int(string key, string text, int min, int max, int radix) =>
        Number(key, text, radix) is var value && value >= min && value <= max
        ? (int)value
        : throw Error($"{key} must be from {min} to {max}, not {CodeText.Quote(text)}");
}
