namespace HwCodec.Verification;

/// <summary>A circuit disagreed with the math engine, or an outside tool rejected it or hung.</summary>
public class CheckFailedException(string message) : Exception(message)
{
    /// <summary>Whether a circuit failed in simulation just as HwCodec built it, so that the fault is HwCodec's.</summary>
    public bool IsOwnFault { get; private protected init; }

    internal static CheckFailedException OwnFault(string message) => new(message) { IsOwnFault = true };
}
