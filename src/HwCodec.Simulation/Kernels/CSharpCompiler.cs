using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace HwCodec.Simulation.Kernels;

/// <summary>The only user of Roslyn, which therefore is not even loaded when the cache has the kernel.</summary>
internal static class CSharpCompiler
{
    private static readonly MetadataReference CoreLibrary = MetadataReference.CreateFromFile(typeof(object).Assembly.Location);

    public static byte[] Compile(string source)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release, allowUnsafe: true, warningLevel: 0);
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create("Kernel", [CSharpSyntaxTree.ParseText(source)], [CoreLibrary], options).Emit(image);
        return result.Success
            ? image.ToArray()
            : throw new InvalidOperationException($"the generated simulator does not compile: {result.Diagnostics[0]}");
    }
}
