namespace HwCodec.Cli;

/// <summary>Standard input or output, which tells the heartbeat when the tool is waiting and not working.</summary>
/// <param name="inner">The stream.</param>
/// <param name="heartbeat">Who is told.</param>
/// <param name="sharesScreen">Whether what is written lands where progress is drawn.</param>
internal sealed class WatchedStream(Stream inner, Heartbeat heartbeat, bool sharesScreen = false) : Stream
{
    public override bool CanRead => inner.CanRead;

    public override bool CanWrite => inner.CanWrite;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        heartbeat.Pause();
        var count = inner.Read(buffer);
        heartbeat.Resume(written: 0);
        return count;
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        heartbeat.Pause();
        if (sharesScreen)
        {
            heartbeat.Yield();
        }

        inner.Write(buffer);
        heartbeat.Resume(buffer.Length);
    }

    public override void Flush() => inner.Flush();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
