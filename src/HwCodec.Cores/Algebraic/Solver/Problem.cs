using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic.Solver;

/// <summary>The erasures of one codeword.</summary>
/// <param name="Locators">One for each step; those past the end are 0.</param>
/// <param name="Steps">How many iterations they take. More than there are syndromes is hopeless.</param>
/// <param name="Received">How many of them lie at positions that the search visits.</param>
internal sealed record Erasures(Element[] Locators, Signal Steps, Signal Received) : IBundle<Erasures>
{
    public Erasures Select(SignalMap map) =>
        new(map.Each("erasure", Locators), map("steps", Steps), map("erased_count", Received));
}

/// <summary>The key equation of one codeword.</summary>
internal sealed record Problem(Element[] Syndromes, Erasures Erasures) : IBundle<Problem>
{
    public Problem Select(SignalMap map) => new(map.Each("syndrome", Syndromes), Erasures.Select(map));
}

/// <summary>The polynomials of one codeword, lowest degree first.</summary>
/// <param name="Lambda">The error locator.</param>
/// <param name="Omega">The error evaluator; empty where every error is a 1.</param>
internal sealed record ErrorPolynomials(Element[] Lambda, Element[] Omega) : IBundle<ErrorPolynomials>
{
    /// <summary>An error with the locator 0 adds to the degree, but leaves that coefficient 0 and gives no root.</summary>
    public Signal HasRootAtZero(Signal degree) =>
        Signal.Pack(Lambda.Select((term, power) => degree.Is(power) & term.IsZero)).Any();

    public ErrorPolynomials Select(SignalMap map) => new(map.Each("lambda", Lambda), map.Each("omega", Omega));
}
