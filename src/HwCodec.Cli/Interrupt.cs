using System.Runtime.InteropServices;

namespace HwCodec.Cli;

/// <summary>
/// Turns the first request to end the process into a cancellation, so that work can be saved. A second one ends it.
/// </summary>
internal sealed class Interrupt : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] handlers;

    public Interrupt()
    {
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM];
        handlers = [.. signals.Select(signal => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = !source.IsCancellationRequested;
            source.Cancel();
        }))];
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        Array.ForEach(handlers, handler => handler.Dispose());
        source.Dispose();
    }
}
