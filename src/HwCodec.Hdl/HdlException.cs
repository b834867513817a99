namespace HwCodec.Hdl;

/// <summary>A name or a template that cannot be used. The message names the cause, or the file and line.</summary>
public sealed class HdlException(string message) : Exception(message);
