namespace HwCodec.Hdl;

/// <summary>A generated file.</summary>
/// <param name="Name">Its name, with no folder.</param>
/// <param name="Text">Its content, in ASCII with LF line ends.</param>
public sealed record HdlFile(string Name, string Text);
