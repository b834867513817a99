using System.Runtime.InteropServices;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli;

/// <summary>
/// Turns the first request to end the process into a cancellation, so that work can be saved. A second one ends it.
/// </summary>
internal sealed class Interrupt : IDisposable
{
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM];
    private static readonly List<PosixSignalRegistration> LastHandlers = [];
    private static int listeners;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] handlers;

    public Interrupt()
    {
        Interlocked.Increment(ref listeners);
        handlers = [.. Signals.Select(signal => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = !source.IsCancellationRequested;
            source.Cancel();
        }))];
    }

    public CancellationToken Token => source.Token;

    /// <summary>From now on, a signal that ends the process first stops outside tools and removes their folders.</summary>
    public static void LeaveNothingBehind() =>
        LastHandlers.AddRange(Signals.Append(PosixSignal.SIGHUP).Select(signal => PosixSignalRegistration.Create(signal, _ =>
        {
            if (Volatile.Read(ref listeners) == 0 || signal == PosixSignal.SIGHUP)
            {
                Leftover.RemoveAllForExit();
            }
        })));

    public void Dispose()
    {
        Interlocked.Decrement(ref listeners);
        Array.ForEach(handlers, handler => handler.Dispose());
        source.Dispose();
    }
}
