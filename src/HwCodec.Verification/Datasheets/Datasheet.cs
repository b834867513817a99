using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Cores.SelfTesting;
using HwCodec.Hdl;
using HwCodec.Simulation;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Datasheets;

/// <summary>What the template of the datasheet may use. Texts are safe in a Markdown table.</summary>
internal sealed class Datasheet
{
    private readonly Codec codec;
    private readonly CoreOptions asked;

    public Datasheet(Codec codec, CoreOptions asked, string command)
    {
        this.codec = codec;
        this.asked = asked;
        Command = command;
        Capability = codec.Capability;
        Cores = [.. CoreView.Both(codec).Select(view => new CorePage(view))];
        SelfTest = SelfTest.Of(codec);
        if (Capability.IsStatistical && int.IsPow2(codec.Code.AlphabetSize))
        {
            Curve = new(codec.Code);
        }
        else if (Capability.Kind != DecoderKind.None)
        {
            Outlook = new(codec);
        }
    }

    public string Mark { get; } = OutputFolder.Mark;

    public string Licence { get; } = FileHeader.Terms;

    public string Name => codec.Name;

    public string Command { get; }

    public string Spec => MarkdownPage.Cell(codec.Code.Spec);

    public int N => codec.Code.N;

    public int K => codec.Code.K;

    public Capability Capability { get; }

    public bool OnlyDetects => Capability.Kind == DecoderKind.Detects;

    /// <summary>The errors that the circuit is sure to correct.</summary>
    public int T => Capability.Corrects;

    /// <summary>Where the circuits do less than the code allows, and why.</summary>
    public IReadOnlyList<string> Notes => codec.Notes;

    public int SymbolBits => codec.Code.SymbolBits;

    public int SoftBits => codec.Code.SoftBits;

    public string Distance => $"{(codec.Code.Distance.IsExact ? "" : "at least ")}{codec.Code.Distance.Value}";

    public IEnumerable<Row> Facts =>
        Capability.Restate(codec.Code.Facts).Select(fact => new Row(fact.Label, MarkdownPage.Cell(fact.Text)));

    /// <summary>The options that differ from the defaults, as they are typed.</summary>
    public string Options => string.Join(' ', CoreOptionTable.ArgumentsFor(asked));

    public bool IsStreaming => !codec.Options.Combinational;

    public bool TakesState => new CoreView(codec, CoreRole.Encoder).TakesState;

    public bool HasSetLength => codec.Code.HasSetLength || !codec.Options.VariableLength;

    public bool PassesFailedData => Oracle.KeepsFailedData(codec.Options);

    public bool CountsCorrections => Capability.Kind is not (DecoderKind.None or DecoderKind.Detects);

    public bool ChecksFraming => codec.Decoder.Module.Ports.Any(port => port.Name == PortNames.FramingError);

    public IReadOnlyList<CorePage> Cores { get; }

    public IReadOnlyList<ToolSpelling> Spellings => [.. codec.Code.Spellings];

    /// <summary>Null where there is a <see cref="Curve"/>, or the decoder does nothing about errors.</summary>
    public ErrorOutlook? Outlook { get; }

    /// <summary>Null unless only a measurement describes the decoder.</summary>
    public NoiseCurve? Curve { get; }

    public string OutlookFigure { get; } = "figures/error-rates.svg";

    /// <summary>Null if the cores have none.</summary>
    public SelfTest? SelfTest { get; }

    public string? WhyNoSelfTest => SelfTest.Against(codec);

    public bool HasByteLanes => codec.Options.ByteLanes;

    public string DecoderModel => CycleModel.ClassName(codec.Decoder.Module);

    /// <returns>The Markdown, its figures and the HTML page, by their paths below hdl-out/NAME.</returns>
    internal IEnumerable<HdlFile> Write(Templates templates)
    {
        var markdown = templates.Render("datasheet/README.md", this);
        var figures = Cores.SelectMany(core => core.Figures())
            .ToDictionary(figure => figure.Path, figure => figure.Drawing.ToSvg(templates));
        if ((Curve?.Plot() ?? Outlook?.Plot()) is { } rates)
        {
            figures[OutlookFigure] = rates.ToSvg(templates);
        }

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
