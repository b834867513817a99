namespace HwCodec.Rtl.Netlist;

/// <summary>Drops whatever no output depends on, so that a block can offer more than a design uses.</summary>
internal static class Pruning
{
    public static void Run(Module top)
    {
        // An outline keeps all its ports, as the module that it stands for has them.
        var outlined = top.Hierarchy.Where(module => module.Original is not null).SelectMany(module => module.Nets);
        var live = Graph.Reachable(
            top.Nets.Where(net => net is InputPort or OutputPort)
                .Concat(outlined.Select(net => (net as OutputPort)?.Outside ?? net)),
            signal => signal is Net net ? net.Reads : signal.Operands);
        Keep(top, live);
    }

    private static void Keep(Module module, HashSet<Signal> live)
    {
        module.Nets.RemoveAll(net => !live.Contains(net));
        module.Submodules.ForEach(submodule => Keep(submodule, live));
        module.Submodules.RemoveAll(submodule => submodule.Nets.Count == 0);
    }
}
