using System.Security;
using HwCodec.Hdl;
using HwCodec.Verification.Generation;

namespace HwCodec.Verification.Datasheets;

/// <summary>A figure of lines and texts, as the template of the SVG takes it. Texts are escaped.</summary>
internal sealed class Drawing(string title, int width, int height)
{
    public const string Ink = "#222";
    public const string Faint = "#777";
    public const string Grid = "#ddd";
    public const string Blue = "#0072b2";
    public const string Orange = "#d55e00";
    public const string Tint = "#e8f2f9";

    public string Mark { get; } = OutputFolder.Mark;

    public string Title => SecurityElement.Escape(title);

    public int Width => width;

    public int Height => height;

    public List<Shape> Shapes { get; } = [];

    public List<Label> Labels { get; } = [];

    /// <param name="path">SVG path data.</param>
    /// <param name="stroke">The colour of the line.</param>
    /// <param name="fill">The colour within it.</param>
    /// <param name="isDashed">Whether the line is dashed.</param>
    internal void Draw(string path, string stroke = Ink, string fill = "none", bool isDashed = false) =>
        Shapes.AddRange(path is "" ? [] : [new(path, stroke, fill, isDashed)]);

    internal void Write(double x, double y, string text, string anchor = "start", string colour = Ink, int size = 12) =>
        Labels.Add(new(x, y, SecurityElement.Escape(text), anchor, colour, size));

    internal string ToSvg(Templates templates) => templates.Render("datasheet/figure.svg", this);

    internal sealed record Shape(string Path, string Stroke, string Fill, bool IsDashed);

    internal sealed record Label(double X, double Y, string Text, string Anchor, string Colour, int Size);
}
