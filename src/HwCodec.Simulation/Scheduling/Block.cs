using HwCodec.Simulation.Lowering;

namespace HwCodec.Simulation.Scheduling;

/// <summary>Statements that run in order if the condition is not 0. Null is a condition that always holds.</summary>
internal sealed record Block(Term? Condition, List<Step> Steps);

/// <summary>
/// One statement. It computes a term from its operands, or stores its last operand in the place that the term names.
/// The operands are the term's own, except where a snapshot stands in for one.
/// </summary>
internal sealed record Step(Term Term, Term[] Operands, bool IsStore = false)
{
    public static Step Compute(Term term) => new(term, [.. term.Operands]);

    public static Step Write(Store store) => new(store.Place, [.. store.Place.Operands, store.Value], IsStore: true);
}
