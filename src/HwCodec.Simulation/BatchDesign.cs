using System.Runtime.Intrinsics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;
using HwCodec.Simulation.Kernels;

namespace HwCodec.Simulation;

/// <summary>
/// A design compiled to run many copies at once, one in each bit of a vector register. Threads can share it, each
/// with a <see cref="BatchSimulator"/> of its own.
/// </summary>
public sealed class BatchDesign
{
    private BatchDesign(Kernel kernel) => Kernel = kernel;

    /// <summary>The lanes of the widest vectors that this processor runs well.</summary>
    public static int WidestLanes =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated ? 128
        : 64;

    /// <summary>The design that each lane runs.</summary>
    public Module Design => Kernel.Design;

    /// <summary>The number of copies.</summary>
    public int Lanes => Kernel.Source.Lanes;

    internal Kernel Kernel { get; }

    /// <summary>Compiles a design, or takes it from the cache.</summary>
    /// <param name="design">What <see cref="Circuit.Build"/> returned.</param>
    /// <param name="uniformInputs">
    /// The inputs that are equal in all lanes, as the reset always is. What depends on these alone runs once for all lanes.
    /// </param>
    /// <param name="lanes">64, 128, 256 or 512, all of which work on any processor; by default <see cref="WidestLanes"/>.</param>
    public static BatchDesign Compile(Module design, IEnumerable<string> uniformInputs, int? lanes = null)
    {
        if (lanes is not (null or 64 or 128 or 256 or 512))
        {
            throw new ArgumentOutOfRangeException(nameof(lanes), $"a batch has 64, 128, 256 or 512 lanes, not {lanes}");
        }

        var ports = new PortTable(design);
        var uniform = uniformInputs.Select(name => ports.Input(ports.Find(name)).Name).ToHashSet();
        var varying = ports.Nets.OfType<InputPort>().Where(net => !uniform.Contains(net.Name));
        return new(new Kernel(design, ports, varying, lanes ?? WidestLanes));
    }

    /// <summary>The handle of a top-level port other than the clock.</summary>
    public int Find(string port) => Kernel.Ports.Find(port);

    /// <summary>Whether a port is always equal in all lanes.</summary>
    public bool IsUniform(int port) => Kernel.Source.Ports[port].IsUniform;

    /// <summary>Starts a set of copies, with all state and inputs zero.</summary>
    public BatchSimulator CreateSimulator() => new(this);
}
