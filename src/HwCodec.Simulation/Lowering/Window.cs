namespace HwCodec.Simulation.Lowering;

/// <summary>
/// Shift registers that do not move. The chains of planes that shift under one guard lie side by side, tail first and
/// with a gap above each head. A shift stores the new heads in the gaps and moves a pointer up by one plane.
/// </summary>
internal sealed class Window
{
    private const int ShortestChain = 3;
    private const int FewestCopiesSaved = 8;

    // How far the pointer moves before the planes are copied back.
    private const int Travel = 64;

    private readonly int first;
    private readonly int size;
    private readonly int position;

    private Window(int size, Layout layout) =>
        (this.size, first, position) = (size, layout.AddPlanes(size + Travel), layout.AddWords(2));

    public string Pointer => $"w{position}";

    /// <summary>Starts each method that uses the window.</summary>
    public string Declaration => $"var {Pointer} = v + {first} + s[{position}];";

    /// <summary>Ends each tick.</summary>
    public string Advance =>
        $"if ((s[{position}] = s[{position + 1}]) == {Travel}) {{ s[{position}] = 0; Rewind(v + {first}, {Travel}, {size}); }}";

    /// <summary>Moves the shift registers among some places into windows, and replaces the stores that shift them.</summary>
    public static List<Window> Find(List<Store> stores, HashSet<Term> movable, Terms terms, Layout layout)
    {
        List<Window> windows = [];
        foreach (var group in stores.ToLookup(store => store.Guard).OrderByDescending(Copies))
        {
            var chains = Chains([.. group.Where(store => movable.Contains(store.Place))]);
            if (chains.Sum(chain => chain.Count - 1) < FewestCopiesSaved)
            {
                continue;
            }

            var (window, next) = (new Window(chains.Sum(chain => chain.Count + 1), layout), 0);
            var heads = new Dictionary<Store, Term>();
            foreach (var chain in chains)
            {
                Enumerable.Reverse(chain).ToList().ForEach(store => store.Place.MoveTo($"{window.Pointer}[{next++}]"));
                heads[chain[0]] = terms.Plane($"{window.Pointer}[{next++}]");
            }

            movable.ExceptWith(chains.SelectMany(chain => chain).Select(store => store.Place));
            stores.RemoveAll(chains.SelectMany(chain => chain.Skip(1)).ToHashSet().Contains);
            for (var index = 0; index < stores.Count; index++)
            {
                stores[index] =
                    heads.TryGetValue(stores[index], out var gap) ? stores[index] with { Place = gap } : stores[index];
            }

            stores.Add(window.Move(group.Key, terms));
            windows.Add(window);
        }

        return windows;

        int Copies(IEnumerable<Store> group) => group.Count(store => movable.Contains(store.Value));
    }

    /// <summary>Runs of stores, head first, in which each but the head copies the place of the one before.</summary>
    private static List<List<Store>> Chains(Store[] stores)
    {
        var places = stores.Select(store => store.Place).ToHashSet();
        var followers = stores.Where(store => places.Contains(store.Value))
            .DistinctBy(store => store.Value).ToDictionary(store => store.Value);
        List<List<Store>> chains = [];
        foreach (var head in stores.Except(followers.Values))
        {
            chains.Add([head]);
            while (followers.TryGetValue(chains[^1][^1].Place, out var follower))
            {
                chains[^1].Add(follower);
            }
        }

        return chains.FindAll(chain => chain.Count >= ShortestChain);
    }

    private Store Move(Guard guard, Terms terms) => new(
        guard.Always, terms.Word(64, $"s[{position + 1}]"),
        terms.Word(64, "{0} + {1}", terms.Word(64, $"s[{position}]"), guard.Condition));
}
