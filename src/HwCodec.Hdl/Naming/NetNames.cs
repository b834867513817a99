using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Naming;

/// <summary>The HDL names of one module's nets, and of the expressions that need a wire.</summary>
internal sealed class NetNames
{
    private readonly Dictionary<Signal, string> names = [];
    private readonly Dictionary<string, string> declared;

    public NetNames(Module module, string moduleName)
    {
        Scope = new([
            moduleName, Module.ClockName, module.ResetName,
            .. module.Submodules.Select(submodule => Instance(submodule)),
        ]);

        // Every legal name is taken before any is escaped, so that an escape never displaces one.
        string[] wanted = [.. module.Nets.Select(net => net.Name).Distinct()];
        declared = wanted.Where(Scope.TryTake).ToDictionary(name => name);
        var port = module.Nets.Find(net => net is InputPort or OutputPort && !declared.ContainsKey(net.Name));
        if (module.Parent is null && port is not null)
        {
            throw new HdlException($"port {port.Name} of {moduleName} needs another name, as HDL gives this one a meaning");
        }

        foreach (var name in wanted.Where(name => !declared.ContainsKey(name)))
        {
            declared[name] = Scope.Take($"{name}_sig");
        }

        module.Nets.ForEach(net => names[net] = declared[net.Name]);
    }

    public NameScope Scope { get; }

    /// <summary>Null for an expression that is written where it is used.</summary>
    public string? this[Signal signal] => names.GetValueOrDefault(signal);

    public static string Instance(Module submodule) => $"u_{submodule.InstanceName}";

    /// <summary>Goes by the declared name, so it serves for the ports of every equal module as well.</summary>
    public string Declared(Net net) => declared[net.Name];

    public void Give(Signal signal, string name) => names[signal] = name;

    /// <summary>Renames all that goes by a port's name, and returns the new name. The port keeps its declared one.</summary>
    public string MoveToCopy(string port)
    {
        var copy = Scope.Take($"{port}_i");
        foreach (var signal in names.Keys.Where(signal => names[signal] == port).ToArray())
        {
            names[signal] = copy;
        }

        return copy;
    }
}
