using HwCodec.Cores;

namespace HwCodec.Verification.Generation;

/// <summary>The comment atop every generated source file.</summary>
internal static class FileHeader
{
    public const string Terms = "What HwCodec generates is yours to use, change and relicense, with no warranty.";

    // MIT with no attribution: the terms above, in the form that licence scanners read.
    private const string Identifier = "SPDX-License-Identifier: MIT-0";

    /// <param name="codec">The circuits.</param>
    /// <param name="command">What generates them again.</param>
    public static string For(Codec codec, string command) => $"""
        {OutputFolder.Mark}. Edits are lost when it is generated again, with:
          {command}
        The decoder {codec.Capability.Summary}.
        {Identifier}
        {Terms}
        """;
}
