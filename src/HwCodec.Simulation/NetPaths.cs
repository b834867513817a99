using HwCodec.Rtl;

namespace HwCodec.Simulation;

/// <summary>Hierarchical names as the HDL has them, such as <c>u_solver.discrepancy</c>.</summary>
internal static class NetPaths
{
    public static string Instance(Module module) => $"u_{module.InstanceName}";

    public static string Of(Net net) => Prefix(net.Owner) + net.Name;

    /// <summary>The <c>u_</c> of an instance may be left out.</summary>
    public static Net Find(Module top, string path)
    {
        var names = path.Split('.');
        var module = names[..^1].Aggregate(top, (parent, name) =>
            parent.Submodules.Find(child => Instance(child) == name || child.InstanceName == name)
            ?? throw Missing(parent, name, parent.Submodules.Select(Instance)));
        return module.Nets.Find(net => net.Name == names[^1])
            ?? throw Missing(module, names[^1], module.Nets.Select(net => net.Name));
    }

    private static string Prefix(Module module) => module.Parent is null ? "" : $"{Prefix(module.Parent)}{Instance(module)}.";

    private static ArgumentException Missing(Module module, string name, IEnumerable<string> choices) =>
        new($"{module.Name} has no '{name}'; it has {string.Join(", ", choices.Distinct())}");
}
