namespace HwCodec.Rtl.Netlist;

/// <summary>Drops whatever no output depends on, so that a block can offer more than a design uses.</summary>
internal static class Pruning
{
    public static void Run(Module top)
    {
        var live = Graph.Reachable(
            top.Nets.Where(net => net is InputPort or OutputPort),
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
