namespace HwCodec.Rtl.Netlist;

/// <summary>The checks that need the whole design. Widths and double drivers fail earlier, where they are written.</summary>
internal static class Checks
{
    public static void Run(Module top)
    {
        foreach (var module in top.Hierarchy)
        {
            foreach (var net in module.Nets)
            {
                CheckDriven(net);
                CheckScope(net);
            }

            CheckNames(module);
        }

        Graph.InEvaluationOrder(top);
    }

    private static void CheckDriven(Net net)
    {
        if (net is Wire { Driver: null } or Register { IsDriven: false } or Ram { WritePort: null } or Ram { ReadPort: null })
        {
            throw new CircuitException(net.Source, $"{net.Name} is never driven");
        }
    }

    private static void CheckScope(Net net)
    {
        var scope = net is InputPort ? net.Owner.Parent : net.Owner;
        if (net is not InstanceOutput && Graph.NetsIn(net.Reads).FirstOrDefault(read => read.Owner != scope) is { } foreign)
        {
            throw new CircuitException(
                net.Source, $"{net.Name} reads {foreign.Name} of {foreign.Owner.Name}; pass it through a port");
        }
    }

    // The outputs of submodules are named for their instance, and so may meet a declared name.
    private static void CheckNames(Module module)
    {
        var nets = module.Nets.Where(net => !(net is OutputPort { Driver: Net driver } && driver.Name == net.Name));
        if (nets.GroupBy(net => net.Name).FirstOrDefault(group => group.Count() > 1)?.Last() is { } twin)
        {
            throw new CircuitException(twin.Source, $"{module.Name} already has a '{twin.Name}'");
        }
    }
}
