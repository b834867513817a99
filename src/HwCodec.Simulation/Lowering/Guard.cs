namespace HwCodec.Simulation.Lowering;

/// <summary>Uniform conditions that must all hold. A kernel branches around whatever a guard that fails would need.</summary>
internal sealed class Guard
{
    private readonly WordGates gates;
    private readonly Bit[] literals;
    private readonly Dictionary<Bit, Guard> narrower = [];

    /// <summary>The guard that always holds.</summary>
    public Guard(WordGates gates) : this(gates, null, [])
    {
    }

    private Guard(WordGates gates, Guard? always, Bit[] literals) =>
        (this.gates, Always, this.literals) = (gates, always ?? this, literals);

    public Guard Always { get; }

    /// <summary>1 while the guard holds.</summary>
    public Term Condition => literals.Select(literal => gates.Gather(literal)).Aggregate(gates.Gather(Bit.One), gates.And);

    /// <summary>This guard with one more condition, or null if that can never hold.</summary>
    public Guard? And(Bit condition)
    {
        var literal =
            condition.Term is null ? condition : new(gates.Field(condition.Term, condition.Index, 1), 0, condition.IsInverted);
        var guard = literal == Bit.Zero || literals.Contains(~literal) ? null
            : literal == Bit.One || literals.Contains(literal) ? this
            : narrower.TryGetValue(literal, out var known) ? known
            : narrower[literal] = new(gates, Always, [.. literals, literal]);

        // Two different literals can still contradict each other, and a constant condition means "always" to the scheduler.
        return guard?.Condition == gates.Gather(Bit.Zero) ? null : guard;
    }

    public bool Excludes(Guard other) => literals.Any(literal => other.literals.Contains(~literal));
}

/// <summary>An assignment of a routine. All of them read the state as it was before the routine.</summary>
internal sealed record Store(Guard Guard, Term Place, Term Value);
