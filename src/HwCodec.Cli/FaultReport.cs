using HwCodec.Rtl;
using HwCodec.Verification;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli;

/// <summary>What the tool adds when a circuit that it has just built is wrong.</summary>
internal static class FaultReport
{
    /// <summary>Whether no input can be to blame, as it can when files on disk or outside tools fail a check.</summary>
    public static bool IsDueFor(Exception failure) => failure is CircuitException or CheckFailedException { IsOwnFault: true };

    public static string For(IEnumerable<string> arguments) =>
        "This is a fault in HwCodec, not in your code or options. Do not use this core; other options may avoid the fault.\n"
        + $"Please report the lines above, with the version, {typeof(FaultReport).Assembly.GetName().Version?.ToString(3)}, "
        + $"any file that the command reads, and the command:\n  {ShellText.Join(["hwcodec", .. arguments])}";
}
