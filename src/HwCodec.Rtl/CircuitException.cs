using System.Diagnostics;

namespace HwCodec.Rtl;

/// <summary>A mistake in a circuit description. The message starts with the C# file and line that made it.</summary>
public sealed class CircuitException : Exception
{
    internal CircuitException(SourceLine source, string message) : base($"{source}: {message}")
    {
    }

    internal CircuitException(string message) : this(SourceLine.OfCaller(), message)
    {
    }
}

/// <summary>A place in the C# source of a circuit.</summary>
internal readonly record struct SourceLine(string File, int Line)
{
    /// <summary>Walks the stack, which is slow, so only a failure calls it.</summary>
    public static SourceLine OfCaller()
    {
        var caller = new StackTrace(fNeedFileInfo: true).GetFrames().FirstOrDefault(frame =>
            frame.GetFileName() is not null && frame.GetMethod()?.Module != typeof(SourceLine).Module);
        return new(caller?.GetFileName() ?? "unknown", caller?.GetFileLineNumber() ?? 0);
    }

    public override string ToString() => $"{Path.GetFileName(File)}:{Line}";
}
