using HwCodec.Rtl;

namespace HwCodec.Verification.Proofs.Logic;

internal enum GateKind
{
    And,
    Or,
    Xor,
    Xnor,

    /// <summary>B if S is set, and otherwise A.</summary>
    Mux,
}

/// <summary>A gate and the numbers of its nets.</summary>
internal readonly record struct Gate(GateKind Kind, int Output, int A, int B, int S = Gates.Low);

/// <param name="Names">Every name of its output, in lower case, as in <c>u_framer.beat[2]</c>.</param>
/// <param name="Output">The net that it drives.</param>
/// <param name="Next">The net that it takes at the clock edge.</param>
internal sealed record FlipFlop(string[] Names, int Output, int Next);

internal sealed record GatePort(string Name, PortDirection Direction, int[] Nets);

/// <summary>A flat design with one clock. Memories are flip-flops too.</summary>
/// <param name="Ports">The clock is one of them.</param>
/// <param name="Logic">Each gate comes after those that it reads.</param>
/// <param name="FlipFlops">The state.</param>
/// <param name="Undefined">Nets that are X or have no driver.</param>
/// <param name="NetCount">One more than the highest net.</param>
/// <param name="Names">What the design calls each net, in lower case.</param>
internal sealed record Gates(
    GatePort[] Ports, Gate[] Logic, FlipFlop[] FlipFlops, int[] Undefined, int NetCount, ILookup<int, string> Names)
{
    /// <summary>The nets of the two constants.</summary>
    public const int Low = 0, High = 1;
}
