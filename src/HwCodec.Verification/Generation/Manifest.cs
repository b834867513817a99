using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using HwCodec.Codes;
using HwCodec.Codes.Tables;
using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Rtl;

namespace HwCodec.Verification.Generation;

/// <summary>NAME.json: what was generated, and how to generate it again. docs/generate.md lists the fields.</summary>
internal sealed record Manifest(
    string Format, int FormatVersion, string Generator, string Name, JsonObject Code, JsonObject Options, ManifestModules Modules)
{
    public const string FormatName = "hwcodec-manifest";
    public const int CurrentVersion = 1;

    private const int LongestText = 1 << 24;

    public static JsonSerializerOptions JsonStyle { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowTrailingCommas = true,
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <summary>What the decoder does about errors. It is never read back.</summary>
    public JsonNode? Decoding { get; init; }

    public ManifestVectors Vectors { get; init; } = new();

    /// <summary>The folder of the user's templates, relative to the output folder.</summary>
    public string? Templates { get; init; }

    /// <summary>The SHA-256 of every other generated file, by its path below the output folder.</summary>
    public IReadOnlyDictionary<string, string> Files { get; init; } = new Dictionary<string, string>();

    public static Manifest Of(Recipe recipe, Codec codec, ManifestModules modules, string root)
    {
        var code = recipe.Code;
        var capability = codec.Capability;
        JsonObject facts = new()
        {
            ["spec"] = code.Spec,
            ["n"] = code.N,
            ["k"] = code.K,
            ["t"] = capability.Corrects,
            ["symbol_bits"] = code.SymbolBits,
        };
        foreach (var fact in capability.Restate(code.Facts))
        {
            facts[fact.Key] = fact.Number is { } number ? number : fact.Text;
        }

        var generator = $"hwcodec {typeof(Manifest).Assembly.GetName().Version?.ToString(3)}";
        return new(FormatName, CurrentVersion, generator, recipe.Name, facts, JsonOf(recipe.Options), modules)
        {
            Decoding = JsonOf(capability),
            Vectors = new(recipe.Seed, recipe.Frames),
            Templates = recipe.TemplateFolder is { } folder ? Path.GetRelativePath(root, folder).Replace('\\', '/') : null,
        };
    }

    public static JsonNode? JsonOf(Capability capability) => JsonSerializer.SerializeToNode(capability, JsonStyle);

    public static JsonObject JsonOf(CoreOptions options)
    {
        JsonObject json = [];
        foreach (var option in CoreOptionTable.All)
        {
            if (option.Show(options) is { } text)
            {
                json[option.Key] = option.Values is null ? bool.Parse(text) : int.TryParse(text, out var number) ? number : text;
            }
        }

        return json;
    }

    /// <exception cref="InputException">The file is missing, damaged or of a later format. The message says where.</exception>
    public static Manifest Load(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"there is no manifest at {path}; generate writes one to hdl-out/NAME/NAME.json");
        }

        using var source = TextSource.Open(path);
        return Read(source);
    }

    public static Manifest Read(TextSource source)
    {
        var (path, text) = (source.Name, source.ReadJson(LongestText));
        try
        {
            RequireSoundJson(text);
            RequireKnownFormat(JsonSerializer.Deserialize<Stamp>(text, JsonStyle));
            var manifest = JsonSerializer.Deserialize<Manifest>(text, JsonStyle) ?? throw new JsonException();
            HdlNames.RequireLegalPrefix(manifest.Name);
            return manifest.Modules.Encoder.Name == $"{manifest.Name}_encoder"
                && manifest.Modules.Decoder.Name == $"{manifest.Name}_decoder"
                ? manifest
                : throw new InputException("the modules are not named after \"name\"; to rename a core, use generate --name");
        }
        catch (JsonException fault)
        {
            var cause = "not a whole manifest; "
                + (fault.Path is null ? fault.Message.Split(" LineNumber")[0] : $"the fault is at {fault.Path}");
            throw fault.LineNumber is { } line ? source.Error(line + 1, cause) : new InputException($"{path}: {cause}");
        }
        catch (Exception fault) when (fault is InputException or HdlException)
        {
            throw new InputException($"{path}: {fault.Message}");
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, JsonStyle) + "\n";

    /// <param name="root">The output folder that the manifest lies in.</param>
    /// <exception cref="InputException">The code or an option is not one that this release knows.</exception>
    public Recipe ToRecipe(string root)
    {
        var options = new CoreOptions();
        foreach (var (key, value) in Options)
        {
            var option = CoreOptionTable.All.FirstOrDefault(option => option.Key == key)
                ?? throw new InputException($"there is no core option \"{key}\"");
            options = value is null ? options : option.Apply(options, $"{value}");
        }

        return new(Name, CodeCatalog.Parse($"{Code["spec"] ?? throw new InputException("\"code\" has no \"spec\"")}"), options)
        {
            Seed = Vectors.Seed,
            Frames = Vectors.Frames is null or > 0 ? Vectors.Frames : throw new InputException("\"frames\" must be at least 1"),
            TemplateFolder = Templates is null ? null : Path.Combine(root, Templates),
        };
    }

    // The serializer would let a repeated key pass, and half a character such as \ud800 until someone reads it.
    private static void RequireSoundJson(string text)
    {
        try
        {
            using var json = JsonDocument.Parse(text, new() { AllowDuplicateProperties = false, AllowTrailingCommas = true });
            using var nowhere = new Utf8JsonWriter(Stream.Null);
            json.WriteTo(nowhere);
        }
        catch (InvalidOperationException)
        {
            throw new InputException(@"a \u in a string gives only half of a character");
        }
    }

    private static void RequireKnownFormat(Stamp? stamp)
    {
        if (stamp is not { Format: FormatName, FormatVersion: >= 1 })
        {
            throw new InputException("not a manifest of HwCodec; generate writes one to hdl-out/NAME/NAME.json");
        }

        if (stamp.FormatVersion > CurrentVersion)
        {
            throw new InputException(
                $"format version {stamp.FormatVersion} needs a later HwCodec; this one reads up to {CurrentVersion}");
        }
    }

    private sealed record Stamp(string? Format = null, int FormatVersion = 0);
}

internal sealed record ManifestVectors(long Seed = 1, long? Frames = null);

internal sealed record ManifestModules(ManifestModule Encoder, ManifestModule Decoder);

internal sealed record ManifestModule(
    string Name, IReadOnlyList<ManifestPort> Ports, int Latency, int CyclesPerFrame, int? LastBeatLatency = null)
{
    public static ManifestModule Of(Core core, int lastBeatLatency) => new(
        core.Module.Name,
        [.. core.Module.Ports.Select(port => new ManifestPort(port.Name, port.Direction, port.Width))],
        core.Latency,
        core.CyclesPerFrame,
        lastBeatLatency);
}

internal sealed record ManifestPort(string Name, PortDirection Direction, int Width);
