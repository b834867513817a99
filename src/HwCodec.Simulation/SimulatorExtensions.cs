using System.Numerics;
using HwCodec.Rtl;

namespace HwCodec.Simulation;

/// <summary>Drives a simulator by port names and numbers. Loops that must be fast use handles instead.</summary>
public static class SimulatorExtensions
{
    /// <summary>Sets an input.</summary>
    public static void Set(this ISimulator simulator, string port, BigInteger value) =>
        simulator.Write(simulator.Find(port), Words.From(value, Math.Max(1, (int)value.GetBitLength())));

    /// <summary>The settled value of a port.</summary>
    /// <exception cref="SimulationException">A bit of it is unknown.</exception>
    public static BigInteger Get(this ISimulator simulator, string port) => simulator.IsKnown(port)
        ? Words.ToNumber(simulator.Read(simulator.Find(port)))
        : throw new SimulationException(simulator.Cycle, $"{port} is unknown");

    /// <summary>Whether every bit of a port is known.</summary>
    public static bool IsKnown(this ISimulator simulator, string port) =>
        !simulator.ReadUnknown(simulator.Find(port)).ContainsAnyExcept(0UL);

    /// <summary>Asserts or releases the reset, whatever its kind. Does nothing to a design that has none.</summary>
    public static void SetReset(this ISimulator simulator, bool asserted)
    {
        if (simulator.Design is { HasReset: true } design)
        {
            simulator.Set(design.ResetName, asserted == (design.Reset == ResetKind.High) ? 1 : 0);
        }
    }

    /// <summary>Holds the reset for one cycle and releases it.</summary>
    public static void Reset(this ISimulator simulator)
    {
        simulator.SetReset(true);
        simulator.Tick();
        simulator.SetReset(false);
    }
}
