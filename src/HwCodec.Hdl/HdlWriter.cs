using HwCodec.Hdl.Layout;
using HwCodec.Hdl.Naming;
using HwCodec.Hdl.Syntax;
using HwCodec.Hdl.Views;
using HwCodec.Rtl;

namespace HwCodec.Hdl;

/// <summary>Turns netlists into Verilog or VHDL.</summary>
public static class HdlWriter
{
    /// <summary>The file that names all others, one a line, dependencies first.</summary>
    public const string FileList = "files.f";

    /// <summary>Writes one file for each distinct module, dependencies first, and then <see cref="FileList"/>.</summary>
    /// <param name="language">The language to write.</param>
    /// <param name="prefix">Starts the name of every submodule, so that two cores can share a design.</param>
    /// <param name="header">Any text, for a comment atop each file. A line that starts with a space is never broken.</param>
    /// <param name="tops">The top modules, which keep their names and the names of their ports.</param>
    /// <param name="templates">The templates to use in place of the built-in ones.</param>
    /// <exception cref="HdlException">The prefix or a name of a top module is illegal, or a template is faulty.</exception>
    public static IReadOnlyList<HdlFile> Write(
        HdlLanguage language, string prefix, string header, IReadOnlyList<Module> tops, Templates? templates = null)
    {
        HdlNames.RequireLegalPrefix(prefix);
        templates ??= Templates.BuiltIn;
        var (folder, extension) = language == HdlLanguage.Verilog ? ("verilog", "v") : ("vhdl", "vhd");
        var headerLines = header is "" ? [] : CommentText.Lines(header.TrimEnd());
        var design = new Design(prefix, tops);
        var usesPackage = false;
        List<HdlFile> files = [];
        foreach (var layout in design.Modules)
        {
            HdlSyntax syntax = language == HdlLanguage.Verilog ? new VerilogSyntax(layout) : new VhdlSyntax(layout);
            var view = new ModuleViewBuilder(design, layout, syntax).Build(headerLines);
            usesPackage |= view.Package is not null;
            files.Add(new($"{layout.Name}.{extension}", templates.Render($"{folder}/module.{extension}", view)));
        }

        if (usesPackage)
        {
            var name = ModuleNames.Package(prefix);
            files.Insert(0, new($"{name}.vhd", templates.Render("vhdl/package.vhd", new PackageView(headerLines, name))));
        }

        return [.. files, new(FileList, string.Concat(files.Select(file => file.Name + "\n")))];
    }
}
