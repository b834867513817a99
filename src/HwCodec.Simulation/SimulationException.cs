namespace HwCodec.Simulation;

/// <summary>The design did something whose result differs between devices, such as reading the word being written.</summary>
public sealed class SimulationException : Exception
{
    internal SimulationException(long cycle, string message) : base($"cycle {cycle}: {message}")
    {
    }
}
