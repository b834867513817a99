using HwCodec.Rtl;
using HwCodec.Simulation;

namespace HwCodec.Verification.Driving;

/// <summary>How hard a core is driven in simulation. The same settings give the same run, cycle for cycle.</summary>
public sealed record CheckSettings
{
    /// <summary>
    /// Frames for each core, the directed ones first. Null takes all those and some random ones, fewer if long.
    /// </summary>
    public long? Frames { get; init; }

    /// <summary>The seed of the frames, the stalls and the resets.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>How often each side stalls, from 0 to 99. Above 0 there are also spells in which one side stops.</summary>
    public int StallPercent { get; init; } = 25;

    /// <summary>
    /// The chance, for each frame, of a one-cycle reset at a random moment. Frames that it cuts are sent again.
    /// </summary>
    public int ResetPercent { get; init; } = 10;

    /// <summary>Makes the simulator for a core.</summary>
    public Func<Module, ISimulator> Simulator { get; init; } = module => new Interpreter(module);
}
