using HwCodec.Cores;
using HwCodec.Verification.Proofs.Logic;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Proofs;

/// <summary>What a core makes of a word, as functions of the variables. What has no port is empty or false.</summary>
/// <param name="Symbols">The bits of the output, with symbol 0 lowest.</param>
/// <param name="Failed">The failure flag.</param>
/// <param name="Corrected">The count.</param>
/// <param name="Syndrome">The port of a combinational decoder.</param>
/// <param name="Misframed">The output's tlast, tkeep or fill is wrong, or framing_error pulsed.</param>
internal sealed record WordResult(Bit[] Symbols, Bit Failed, Bit[] Corrected, Bit[] Syndrome, Bit Misframed)
{
    /// <summary>Reads the output beats of one frame.</summary>
    public static WordResult Of(Subject subject, LogicGraph graph, Dictionary<string, Bit[]>[] beats, Bit framingError)
    {
        var (layout, length, last) = (subject.View.Core.Output, subject.OutputSymbols, beats[^1]);
        var data = subject.View.Output.Find(PortNames.OutData, WordPortNames.Codeword)?.Name ?? WordPortNames.Message;
        var symbols = Enumerable.Range(0, length * layout.SymbolBits)
            .Select(bit => layout.PlaceOf(bit / layout.SymbolBits, bit % layout.SymbolBits))
            .Select(place => beats[place.Beat][data][place.Offset]);
        var wrongFill = layout.FillOf(length).Select(bit => beats[bit.Beat][data][bit.Offset].InvertedIf(bit.Value == 1));
        Bit[] status = [.. Port(last, PortNames.OutStatus), .. Port(last, WordPortNames.Failed)];
        var wrongMarks = beats.SelectMany((beat, at) => Port(beat, PortNames.OutKeep)
            .Select((keep, lane) => keep.InvertedIf(lane < layout.KeptIn(at, length)))
            .Concat(Port(beat, PortNames.OutLast).Select(isLast => isLast.InvertedIf(at == beats.Length - 1))));
        return new(
            [.. symbols], status.FirstOrDefault(Bit.False), [.. status.Skip(1), .. Port(last, WordPortNames.Corrected)],
            Port(last, WordPortNames.Syndrome), graph.Any(wrongMarks.Concat(wrongFill).Append(framingError)));

        static Bit[] Port(Dictionary<string, Bit[]> beat, string name) => beat.GetValueOrDefault(name, []);
    }

    /// <summary>A result in words.</summary>
    public static string Text(Subject subject, int[]? symbols, FrameStatus? status, int[]? syndrome) => string.Join(", ", new[]
    {
        symbols is null ? null : subject.Text(symbols, subject.Code.SymbolBits),
        status is var (failed, count) ? $"{(failed ? "failed" : "not failed")}, {count} corrected" : null,
        syndrome is [_, ..] ? $"syndrome {subject.Text(syndrome, subject.Code.SymbolBits)}" : null,
    }.OfType<string>());

    public string Text(Subject subject, Example example) => Text(
        subject,
        example.Symbols(Symbols, subject.Code.SymbolBits),
        subject.IsDecoder ? new(example[Failed], example.Number(Corrected)) : null,
        example.Symbols(Syndrome, subject.Code.SymbolBits))
        + (example[Misframed] ? ", with a wrong tlast, tkeep, fill or framing_error" : "");

    /// <summary>Whether the status is this one, which it cannot be if the count is too narrow.</summary>
    public Bit Reports(LogicGraph graph, FrameStatus status) => status.Corrected >= 1L << Corrected.Length ? Bit.False
        : graph.And(Failed.InvertedIf(!status.Failed), graph.Same(Corrected, Bit.Number(status.Corrected, Corrected.Length)));

    /// <summary>Whether two results agree in all that is specified.</summary>
    public Bit Matches(Subject subject, LogicGraph graph, WordResult other) => graph.And(
        graph.Same([Failed, Misframed, .. Corrected], [other.Failed, other.Misframed, .. other.Corrected]),
        graph.Or(Oracle.KeepsFailedData(subject.View.Codec.Options) ? Bit.False : Failed, graph.Same(Symbols, other.Symbols)));
}
