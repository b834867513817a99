namespace HwCodec.Verification.Tools;

/// <summary>An outside program passed its time limit and was stopped.</summary>
internal sealed class ToolTimeoutException(string program, TimeSpan limit)
    : CheckFailedException($"{program} did not finish within {limit.TotalSeconds:0.###} s and was stopped");
