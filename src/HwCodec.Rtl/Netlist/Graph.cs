namespace HwCodec.Rtl.Netlist;

/// <summary>Walks over a netlist, without recursion, since chains of logic can be long.</summary>
internal static class Graph
{
    /// <summary>The nets that expressions read directly.</summary>
    public static IEnumerable<Net> NetsIn(IEnumerable<Signal> expressions) =>
        Reachable(expressions, signal => signal.Operands).OfType<Net>();

    /// <summary>The nets that a signal depends on within one cycle, across modules.</summary>
    public static IEnumerable<Net> CombinationalInputs(Signal signal) => Reachable([signal], SameCycleSources).OfType<Net>();

    public static HashSet<Signal> Reachable(IEnumerable<Signal> roots, Func<Signal, IEnumerable<Signal>> sources)
    {
        HashSet<Signal> seen = [];
        Stack<Signal> pending = new(roots);
        while (pending.TryPop(out var signal))
        {
            if (seen.Add(signal))
            {
                foreach (var source in sources(signal))
                {
                    pending.Push(source);
                }
            }
        }

        return seen;
    }

    /// <summary>Every net and expression of a design, each after all that it depends on within one cycle.</summary>
    /// <exception cref="CircuitException">The design has a combinational loop.</exception>
    public static List<Signal> InEvaluationOrder(Module top)
    {
        List<Signal> order = [];
        Dictionary<Signal, bool> isFinished = [];
        Stack<(Signal Signal, int NextSource)> path = [];
        foreach (var root in top.Hierarchy.SelectMany(module => module.Nets).SelectMany(net => net.Reads.Append(net)))
        {
            Enter(root);
            while (path.TryPop(out var step))
            {
                var sources = SameCycleSources(step.Signal);
                if (step.NextSource < sources.Count)
                {
                    path.Push((step.Signal, step.NextSource + 1));
                    Enter(sources[step.NextSource]);
                }
                else
                {
                    isFinished[step.Signal] = true;
                    order.Add(step.Signal);
                }
            }
        }

        return order;

        void Enter(Signal signal)
        {
            if (isFinished.TryAdd(signal, false))
            {
                path.Push((signal, 0));
            }
            else if (!isFinished[signal])
            {
                Net[] loop =
                    [.. path.Select(step => step.Signal).TakeWhile(other => other != signal).Append(signal).OfType<Net>()];
                throw new CircuitException(loop[0].Source, $"combinational loop through {string.Join<Net>(", ", loop)}");
            }
        }
    }

    private static IReadOnlyList<Signal> SameCycleSources(Signal signal) =>
        signal is Net { Driver: { } driver } ? [driver] : signal.Operands;
}
