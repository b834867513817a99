using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace HwCodec.Hdl;

/// <summary>The Scriban templates that lay out every generated file.</summary>
public sealed class Templates
{
    private const string Extension = ".sbn";

    private static readonly Assembly Home = typeof(Templates).Assembly;

    private static readonly Dictionary<string, string> Resources =
        Home.GetManifestResourceNames().ToDictionary(resource => resource.Replace('\\', '/'));

    private readonly ConcurrentDictionary<string, Template> parsed = [];
    private readonly string? folder;

    private Templates(string? folder) => this.folder = folder;

    /// <summary>The templates that ship with HwCodec.</summary>
    public static Templates BuiltIn { get; } = new(null);

    /// <summary>The built-in templates, each replaced by the file of the same relative path in a folder, if it has one.</summary>
    /// <exception cref="HdlException">The folder replaces no template.</exception>
    public static Templates WithOverrides(string folder) =>
        Resources.Keys.Any(file => File.Exists(Path.Combine(folder, file)))
            ? new(folder)
            : throw new HdlException($"{folder} holds no template; it needs a file such as verilog/module.v{Extension}");

    /// <summary>Fills a template, and ends its lines with LF and no trailing space.</summary>
    /// <param name="name">The path below <c>templates</c> without <c>.sbn</c>, as <c>include</c> takes it too.</param>
    /// <param name="model">Its public properties are the template's variables, in snake_case.</param>
    /// <exception cref="HdlException">The template is faulty, or uses a variable that the model lacks.</exception>
    internal string Render(string name, object model)
    {
        var variables = new ScriptObject();
        variables.Import(model);
        var context = new TemplateContext
        {
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            EnableRelaxedIndexerAccess = false,
            LoopLimit = 0,
            LimitToString = 0,
            NewLine = "\n",
            TemplateLoader = new Loader(this),
        };
        context.PushCulture(CultureInfo.InvariantCulture);
        context.PushGlobal(variables);
        try
        {
            var text = Parse(name).Render(context).ReplaceLineEndings("\n");
            return string.Join('\n', text.Split('\n').Select(line => line.TrimEnd()));
        }
        catch (ScriptRuntimeException failure)
        {
            throw failure.GetBaseException() as HdlException ?? Fault(failure.Span, failure.OriginalMessage);
        }
    }

    private static HdlException Fault(SourceSpan place, string message) =>
        new($"{place.FileName}:{place.Start.Line + 1}: {message}");

    private Template Parse(string name) => parsed.GetOrAdd(name, _ =>
    {
        var text = Read(name) ?? throw new HdlException($"there is no template {name}{Extension}");
        var template = Template.Parse(text, OverrideOf(name) ?? name + Extension);
        return template.HasErrors ? throw Fault(template.Messages[0].Span, template.Messages[0].Message) : template;
    });

    private string? OverrideOf(string name) =>
        folder is not null && Path.Combine(folder, name + Extension) is var path && File.Exists(path) ? path : null;

    private string? Read(string name)
    {
        var stream = OverrideOf(name) is { } path ? File.OpenRead(path)
            : Resources.TryGetValue(name + Extension, out var resource) ? Home.GetManifestResourceStream(resource)
            : null;
        using var reader = stream is null ? null : new StreamReader(stream);
        return reader?.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>Serves <c>include</c> from the parsed templates, so that each is parsed once.</summary>
    private sealed class Loader(Templates templates) : ITemplateLoader
    {
        public string GetPath(TemplateContext context, SourceSpan callerSpan, string templateName)
        {
            if (!templates.parsed.ContainsKey(templateName) && templates.Read(templateName) is null)
            {
                throw Fault(callerSpan, $"there is no template {templateName}{Extension}");
            }

            context.CachedTemplates[templateName] = templates.Parse(templateName);
            return templateName;
        }

        public string? Load(TemplateContext context, SourceSpan callerSpan, string templatePath) => templates.Read(templatePath);

        public ValueTask<string?> LoadAsync(TemplateContext context, SourceSpan callerSpan, string templatePath) =>
            new(Load(context, callerSpan, templatePath));
    }
}
