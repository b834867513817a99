using System.Runtime.Loader;
using HwCodec.Rtl;

namespace HwCodec.Simulation.Kernels;

/// <summary>A design as loaded code. It holds no state, so threads can share it, and it is unloaded with its last user.</summary>
internal sealed class Kernel
{
    public Kernel(Module design, PortTable ports, IEnumerable<Net> varyingInputs, int lanes)
    {
        (Design, Ports, Source) = (design, ports, new(design, ports, varyingInputs, lanes));
        using var image = new MemoryStream(KernelCache.Default.GetOrAdd(Source.Text, CSharpCompiler.Compile));
        var assembly = new AssemblyLoadContext(design.Name, isCollectible: true).LoadFromStream(image);
        Code = assembly.GetType("Kernel", throwOnError: true)!;
        (Start, Settle, Tick, Reset) = (Find(nameof(Start)), Find(nameof(Settle)), Find(nameof(Tick)), Find(nameof(Reset)));

        nint Find(string name) => Code.GetMethod(name)!.MethodHandle.GetFunctionPointer();
    }

    public Module Design { get; }

    public PortTable Ports { get; }

    public KernelSource Source { get; }

    /// <summary>Keeps the entry points below loaded.</summary>
    public Type Code { get; }

    public nint Start { get; }

    public nint Settle { get; }

    public nint Tick { get; }

    public nint Reset { get; }
}
