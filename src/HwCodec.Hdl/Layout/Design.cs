using HwCodec.Hdl.Naming;
using HwCodec.Rtl;

namespace HwCodec.Hdl.Layout;

/// <summary>The distinct modules below some top modules. A netlist has a module for each instance; HDL has one for all.</summary>
internal sealed class Design
{
    private readonly Shapes shapes = new();
    private readonly Dictionary<int, ModuleLayout> layouts;

    public Design(string prefix, IReadOnlyList<Module> tops)
    {
        Prefix = prefix;
        foreach (var top in tops)
        {
            shapes.Add(top);
        }

        Module[] distinct = [.. tops.SelectMany(ChildrenFirst).DistinctBy(shapes.Of)];
        var names = ModuleNames.Assign(prefix, distinct);
        Modules = [.. distinct.Select(module => new ModuleLayout(module, names[module], shapes))];
        layouts = Modules.ToDictionary(layout => shapes.Of(layout.Module));
    }

    public string Prefix { get; }

    /// <summary>Each after those that it instantiates.</summary>
    public IReadOnlyList<ModuleLayout> Modules { get; }

    /// <summary>An outline is not written, and goes by the names of the top module that it stands for.</summary>
    public ModuleLayout LayoutOf(Module instance) =>
        instance.Original is null ? layouts[shapes.Of(instance)] : new(instance, instance.Name, shapes);

    private static IEnumerable<Module> ChildrenFirst(Module module) =>
        module.Original is null ? module.Submodules.SelectMany(ChildrenFirst).Append(module) : [];
}
