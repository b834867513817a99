using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Cores.SelfTesting;
using HwCodec.Hdl;
using HwCodec.Simulation;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Datasheets;

/// <summary>What the template of the datasheet may use. Texts are safe in a Markdown table.</summary>
internal sealed class Datasheet(Codec codec, CoreOptions asked, string command)
{
    public string Mark { get; } = OutputFolder.Mark;

    public string Name => codec.Name;

    public string Command => command;

    public string Spec => MarkdownPage.Cell(codec.Code.Spec);

    public int N => codec.Code.N;

    public int K => codec.Code.K;

    public int T => codec.Code.T;

    public int SymbolBits => codec.Code.SymbolBits;

    public int SoftBits => codec.Code.SoftBits;

    public string Distance => $"{(codec.Code.Distance.IsExact ? "" : "at least ")}{codec.Code.Distance.Value}";

    public IEnumerable<Row> Facts => codec.Code.Facts.Select(fact => new Row(fact.Label, MarkdownPage.Cell(fact.Text)));

    /// <summary>The options that differ from the defaults, as they are typed.</summary>
    public string Options => string.Join(' ', CoreOptionTable.ArgumentsFor(asked));

    public bool IsStreaming => !codec.Options.Combinational;

    public bool TakesState { get; } = new CoreView(codec, CoreRole.Encoder).TakesState;

    public bool HasSetLength => codec.Code.HasSetLength || !codec.Options.VariableLength;

    public bool PassesFailedData => Oracle.KeepsFailedData(codec.Options);

    public bool ChecksFraming => codec.Decoder.Module.Ports.Any(port => port.Name == PortNames.FramingError);

    public IReadOnlyList<CorePage> Cores { get; } = [.. CoreView.Both(codec).Select(view => new CorePage(view))];

    public IReadOnlyList<ToolSpelling> Spellings { get; } = [.. codec.Code.Spellings];

    public ErrorOutlook Outlook { get; } = new(codec);

    public string OutlookFigure { get; } = "figures/error-rates.svg";

    /// <summary>Null if the cores have none.</summary>
    public SelfTest? SelfTest { get; } = SelfTest.Of(codec);

    public string DecoderModel => CycleModel.ClassName(codec.Decoder.Module);

    /// <returns>The Markdown, its figures and the HTML page, by their paths below hdl-out/NAME.</returns>
    internal IEnumerable<HdlFile> Write(Templates templates)
    {
        var markdown = templates.Render("datasheet/README.md", this);
        var figures = Cores.SelectMany(core => core.Figures()).Append((Path: OutlookFigure, Drawing: Outlook.Plot()))
            .ToDictionary(figure => figure.Path, figure => figure.Drawing.ToSvg(templates));
        var page = templates.Render("datasheet/page.html", new { Mark, Name, Body = MarkdownPage.ToHtml(markdown, figures) });
        return
        [
            new(CorePaths.DatasheetFile, markdown),
            new(CorePaths.PageFile, page),
            .. figures.Select(figure => new HdlFile(figure.Key, figure.Value)),
        ];
    }

    internal sealed record Row(string Label, string Text);
}
