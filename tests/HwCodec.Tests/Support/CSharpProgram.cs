using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace HwCodec.Tests.Support;

/// <summary>Compiles and runs a user's program, which sees none of our internals.</summary>
internal static class CSharpProgram
{
    // This class hides the real console, which all tests share.
    private const string Prelude = """
        global using System;
        global using System.IO;

        static class Console
        {
            public static string Text = "";

            public static void WriteLine(object line) => Text += $"{line}\n";
        }
        """;

    /// <returns>What it wrote to the console.</returns>
    public static string Run(IEnumerable<string> sources, params string[] arguments)
    {
        string[] framework = ["System.Runtime", "System.Runtime.Numerics", "System.Collections", "System.Private.CoreLib"];
        var libraries = framework.Select(name => Assembly.Load(name).Location)
            .Concat(Directory.GetFiles(AppContext.BaseDirectory, "HwCodec.*.dll"));
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(
            "User", sources.Append(Prelude).Select(source => CSharpSyntaxTree.ParseText(source)),
            libraries.Select(library => MetadataReference.CreateFromFile(library)),
            new(OutputKind.ConsoleApplication, allowUnsafe: true)).Emit(image);
        Assert.Empty(result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToArray());

        var program = Assembly.Load(image.ToArray());
        program.EntryPoint!.Invoke(null, [arguments]);
        return (string)program.GetType("Console")!.GetField("Text")!.GetValue(null)!;
    }
}
