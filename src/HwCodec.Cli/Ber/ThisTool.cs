using System.Reflection;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli.Ber;

internal static class ThisTool
{
    /// <summary>The words that start this very copy of hwcodec, from any folder.</summary>
    public static IReadOnlyList<string> Command()
    {
        var (tool, process) = (typeof(ThisTool).Assembly, Environment.ProcessPath ?? "");
        return Path.GetFileNameWithoutExtension(process) == "dotnet" ? [process, tool.Location]
            : Assembly.GetEntryAssembly() == tool ? [process]
            : [new OutsideTool("dotnet", "dotnet-runtime-10.0").Locate(), tool.Location];
    }
}
