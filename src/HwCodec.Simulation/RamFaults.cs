using HwCodec.Rtl;

namespace HwCodec.Simulation;

/// <summary>The misuses of a RAM that every simulator reports.</summary>
internal static class RamFaults
{
    /// <summary>Checks the addresses of one cycle; null stands for a port that is not enabled.</summary>
    public static void Check(Ram ram, long cycle, int? write, int? read)
    {
        var fault = write >= ram.Depth ? $"is written at address {write}, past its {ram.Depth} words"
            : read >= ram.Depth ? $"is read at address {read}, past its {ram.Depth} words"
            : read is not null && read == write ? $"is read at address {read} while that word is written"
            : null;
        if (fault is not null)
        {
            throw new SimulationException(cycle, $"RAM {NetPaths.Of(ram)} {fault}");
        }
    }
}
