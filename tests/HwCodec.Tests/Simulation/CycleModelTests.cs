using System.Numerics;
using System.Reflection;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace HwCodec.Tests.Simulation;

public class CycleModelTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void TheModelCompilesAloneAndAgreesWithTheInterpreter(int seed)
    {
        var (design, random) = (RandomNetlist.Build(seed, size: 20), new Random(seed));
        var type = Compile(CycleModel.Source(design)).GetType($"Random{seed}Model", throwOnError: true)!;
        var (model, reference) = (Activator.CreateInstance(type), new Interpreter(design));
        var ports = design.Ports.Where(port => port.Name != "clk").ToLookup(port => port.Direction);
        var compared = 0;
        for (var cycle = 0; cycle < 100; cycle++)
        {
            reference.SetReset(cycle % 30 == 0);
            foreach (var port in ports[PortDirection.Input])
            {
                var value = port.Name == design.ResetName ? reference.Get(port.Name) : RandomNetlist.Value(random, port.Width);
                reference.Set(port.Name, value);
                type.GetProperty(port.Name)!.SetValue(model, port.Width > 64 ? value : (object)(ulong)value);
            }

            foreach (var port in ports[PortDirection.Output].Where(port => reference.IsKnown(port.Name)))
            {
                var actual = type.GetProperty(port.Name)!.GetValue(model)!;
                Assert.Equal(reference.Get(port.Name), actual is ulong word ? word : (BigInteger)actual);
                compared++;
            }

            reference.Tick();
            type.GetMethod("Tick")!.Invoke(model, null);
        }

        Assert.InRange(compared, 100, int.MaxValue);
    }

    [Theory]
    [InlineData("dvb_t_decoder", "DvbTDecoderModel")]
    [InlineData("8b { }\n_x", "_8bXModel")]
    public void AnyModuleNameMakesAClassName(string module, string expected) =>
        Assert.Equal(expected, CycleModel.ClassName(new Circuit(module, "Empty.").Build()));

    private static Assembly Compile(string source)
    {
        Assembly[] framework = [typeof(object).Assembly, typeof(BigInteger).Assembly, Assembly.Load("System.Runtime")];
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(
            "Model", [CSharpSyntaxTree.ParseText(source)],
            framework.Select(part => MetadataReference.CreateFromFile(part.Location)),
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)).Emit(image);
        Assert.Empty(result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToArray());
        return Assembly.Load(image.ToArray());
    }
}
