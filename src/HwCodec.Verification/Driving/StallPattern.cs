using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>
/// Decides, cycle by cycle, whether the source offers a beat and whether the sink takes one. Stalls come in spells,
/// since evenly spread ones would never fill a core's buffers or let it run dry.
/// </summary>
internal sealed class StallPattern(CoreView view, int percent, Random random)
{
    private const int Always = 100;

    private readonly int longestSpell = LongestSpellFor(view);
    private readonly (int Source, int Sink, bool SinkWaitsForValid)[] spells =
    [
        (percent, percent, false),
        (0, Always, false),
        (0, percent, false),
        (percent, percent, true),
        (0, 0, false),
        (percent, percent, false),
        (Always, percent, false),
        (percent, 0, false),
        (percent, percent, false),
    ];

    private int spell = -1;
    private int cyclesLeft;

    public bool SourceOffers { get; private set; } = true;

    public bool SinkTakes { get; private set; } = true;

    /// <summary>Long enough to fill a core or run it dry, but for the longest codes.</summary>
    public static int LongestSpellFor(CoreView view) => Math.Clamp(2 * view.TransitCycles, 16, 8192);

    /// <summary>Moves on to the next cycle.</summary>
    /// <param name="isBeatWaiting">Whether the core has been holding an output beat.</param>
    public void Advance(bool isBeatWaiting)
    {
        if (percent == 0)
        {
            return;
        }

        if (cyclesLeft-- == 0)
        {
            (spell, cyclesLeft) = ((spell + 1) % spells.Length, random.Next(longestSpell));
        }

        var (source, sink, waitsForValid) = spells[spell];
        SourceOffers = random.Next(100) >= source;
        SinkTakes = random.Next(100) >= sink && (isBeatWaiting || !waitsForValid);

        // A core whose valid waits for ready must hang here, and not be saved by the next spell.
        if (waitsForValid && !isBeatWaiting)
        {
            cyclesLeft = Math.Max(cyclesLeft, 1);
        }
    }
}
