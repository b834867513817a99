using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl.Pipelining;

/// <summary>The stage of a pipeline in which each net is computed.</summary>
/// <param name="Stages">Counted from 0, by net.</param>
/// <param name="Levels">The estimated depth of the deepest stage, in LUTs.</param>
internal sealed record Cutting(IReadOnlyDictionary<Net, int> Stages, int Levels)
{
    /// <summary>The ranks of registers, and so the latency.</summary>
    public int Cuts => Stages.Values.Max();
}

/// <summary>
/// Cuts a module that has no clock into stages of about equal depth. Its named wires are the places for registers.
/// </summary>
internal sealed class Pipeliner
{
    private readonly List<(Net Net, int Levels, Net[] Sources)> steps;

    public Pipeliner(Module logic)
    {
        if (logic.HasClock)
        {
            throw new CircuitException($"{logic.Name} has registers of its own, so it cannot be cut into stages");
        }

        steps =
        [
            .. Graph.InEvaluationOrder(logic).OfType<Net>()
                .Select(net => (net, net.Driver is { } driver ? LogicDepth.Of(driver) : 0, Graph.NetsIn(net.Reads).ToArray())),
        ];
    }

    /// <summary>The fewest cuts that keep every stage within a depth, as far as the wires allow.</summary>
    public Cutting Within(int levels) => Cut(_ => levels);

    /// <summary>The most even cutting with so many ranks of registers, or with fewer if the logic has no more places.</summary>
    public Cutting Into(int cuts)
    {
        var levels = 0;
        while (Within(levels).Cuts > cuts)
        {
            levels++;
        }

        // Cuts that are left over make the first stages shallower.
        return Enumerable.Range(0, cuts + 1).Select(shallow => Cut(stage => stage < shallow ? levels - 1 : levels))
            .Where(cutting => cutting.Cuts <= cuts).MaxBy(cutting => cutting.Cuts)!;
    }

    private Cutting Cut(Func<int, int> limitOf)
    {
        Dictionary<Net, (int Stage, int Depth)> places = [];
        foreach (var (net, levels, sources) in steps)
        {
            var (stage, depth) = sources.Select(source => places[source]).DefaultIfEmpty().Max();
            places[net] =
                depth > 0 && levels > 0 && depth + levels > limitOf(stage) ? (stage + 1, levels) : (stage, depth + levels);
        }

        return new(places.ToDictionary(place => place.Key, place => place.Value.Stage), places.Values.Max(place => place.Depth));
    }
}
