using HwCodec.Rtl;

namespace HwCodec.Hdl.Naming;

/// <summary>Names the distinct modules of a design.</summary>
internal static class ModuleNames
{
    public static string Package(string prefix) => $"{prefix}_pkg";

    /// <summary>Different modules of one name are told apart by where they are first used, in as few words as will do.</summary>
    public static Dictionary<Module, string> Assign(string prefix, IReadOnlyList<Module> modules)
    {
        var scope = new NameScope([Package(prefix)]);
        Dictionary<Module, string> names = [];
        foreach (var top in modules.Where(module => module.Parent is null))
        {
            HdlNames.RequireLegal(top.Name);
            names[top] = scope.TryTake(top.Name) ? top.Name : throw new HdlException($"two modules are named {top.Name}");
        }

        Func<Module, string>[] schemes =
        [
            module => module.Name,
            module => module.InstanceName,
            module => $"{Role(module.Parent)}_{module.InstanceName}",
            Path,
        ];
        var namesakes = modules.Where(module => module.Parent is not null).GroupBy(module => module.Name);
        foreach (var group in namesakes.OrderBy(group => group.Count() > 1))
        {
            var scheme = Array.Find(schemes, scheme => AreFree([.. group.Select(module => Full(scheme(module)))])) ?? Path;
            foreach (var module in group)
            {
                names[module] = scope.Take(Full(scheme(module)));
            }
        }

        return names;

        string Full(string name) => NameScope.Legal($"{prefix}_{name}");

        bool AreFree(string[] wishes) => wishes.All(scope.IsFree) && wishes.Distinct().Count() == wishes.Length;

        string Role(Module? module) => module?.InstanceName is not { } name ? ""
            : name.StartsWith(prefix + "_", StringComparison.Ordinal) ? name[(prefix.Length + 1)..]
            : name;

        string Path(Module? module) => module is null ? "" : $"{Path(module.Parent)}_{Role(module)}";
    }
}
