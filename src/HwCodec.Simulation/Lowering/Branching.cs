namespace HwCodec.Simulation.Lowering;

/// <summary>
/// Turns the uniform conditions in the last gates before a plane into guards. A register that holds is then not
/// stored at all, and the logic of a choice that is not taken is not computed.
/// </summary>
internal sealed class Branching(PlaneGates gates)
{
    private const int GateDepth = 3;
    private const int MaxSplits = 8;

    public IEnumerable<Store> Split(Guard? guard, Term place, Bit value, int splits = 0)
    {
        if (guard is null || value == new Bit(place))
        {
            return [];
        }

        if (splits == MaxSplits || NearestCondition(value) is not { } condition)
        {
            return [new(guard, place, gates.Materialize(value))];
        }

        return new[] { Bit.One, Bit.Zero }.SelectMany(level => Split(
            guard.And(new(condition, 0, level == Bit.Zero)), place, Assume(value, condition, level, GateDepth), splits + 1));
    }

    private static Term? NearestCondition(Bit value)
    {
        Term[] level = value.Term is { } root && PlaneGates.IsGate(root) ? [root] : [];
        for (var depth = 0; depth < GateDepth; depth++)
        {
            var conditions = level.SelectMany(PlaneGates.Selectors).Select(PlaneGates.UniformBitOf).OfType<Term>();
            if (conditions.FirstOrDefault() is { } condition)
            {
                return condition;
            }

            level = [.. level.SelectMany(gate => gate.Operands).Where(PlaneGates.IsGate)];
        }

        return null;
    }

    private Bit Assume(Bit value, Term condition, Bit level, int depth) => value.Term switch
    {
        { } term when PlaneGates.UniformBitOf(term) == condition => level.InvertedIf(value.IsInverted),
        { } term when depth > 0 && PlaneGates.IsGate(term) => gates
            .Rebuild(term, [.. term.Operands.Select(operand => Assume(new(operand), condition, level, depth - 1))])
            .InvertedIf(value.IsInverted),
        _ => value,
    };
}
