using System.Runtime.InteropServices;

namespace HwCodec.Cli;

/// <summary>.NET drops what is written to a closed pipe without a word, so a command that may never end has to ask.</summary>
internal static class StandardOutput
{
    private const int Descriptor = 1;
    private const short Writable = 0x4;
    private const short Error = 0x8;
    private const short HungUp = 0x10;

    /// <summary>Whether it is a pipe whose other end is closed. On Windows the answer is always no.</summary>
    public static bool HasNoReader()
    {
        var request = new PollRequest { Descriptor = Descriptor, Events = Writable };
        return !OperatingSystem.IsWindows() && Poll(ref request, 1, timeout: 0) > 0 && (request.Returned & (Error | HungUp)) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int timeout);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Events;
        public short Returned;
    }
}
