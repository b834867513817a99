using HwCodec.Codes.Words;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Datasheets;

/// <summary>The part of the datasheet that each core has.</summary>
internal sealed class CorePage(CoreView view)
{
    private const int BeatsShown = 3;
    private const int LanesShown = 9;

    private readonly PackedFrame example = new FramePacker(view).Pack(Example(view), Seeds.For(0, Seeds.Junk));

    public string Name => view.Module.Name;

    public string Role => $"{view.Role}";

    public int Latency => view.Core.Latency;

    /// <summary>Cycles from the last beat in to the last beat out, as measured on the worked word.</summary>
    public int LastBeatLatency => Waves?.LastBeatLatency ?? 0;

    public int CyclesPerFrame => view.Core.CyclesPerFrame;

    public int InputLanes => view.Core.Input.Lanes;

    public int OutputLanes => view.Core.Output.Lanes;

    /// <summary>Null without byte lanes.</summary>
    public ByteFrame? BytesIn => ByteFrame.Of(view.Core.Input, example.Frame.Symbols.Length);

    public ByteFrame? BytesOut => ByteFrame.Of(view.Core.Output, example.Frame.Expected.Length ?? 0);

    public int InputBeats => example.Input.Count;

    public int OutputBeats => example.Expected.Count;

    public IEnumerable<PortRow> Ports => view.Module.Ports.Select(port =>
        new PortRow(
            port.Name, port.Direction == PortDirection.Input ? "in" : "out", port.Width, MarkdownPage.Cell(port.Note ?? "")));

    /// <summary>The bits of each of the first lanes of an input beat, and of the last.</summary>
    public IEnumerable<Datasheet.Row> Lanes => Enumerable.Range(0, InputLanes)
        .Where(lane => lane < LanesShown || lane == InputLanes - 1)
        .Select(lane => new Datasheet.Row($"{lane}", Bits(view.Core.Input.OffsetOf(lane), view.Core.Input.SymbolBits)));

    public string ExampleName => example.Frame.Name;

    public string ExampleInput => Word(example.Frame.Symbols, 1 << view.Core.Input.SymbolBits);

    public string ExampleOutput =>
        example.Frame.Expected.Symbols is { } symbols ? Word(symbols, 1 << view.Core.Output.SymbolBits) : "";

    public IEnumerable<string> InputColumns => view.Input.Fields.Select(port => port.Name);

    public IEnumerable<string> OutputColumns => view.Output.Fields.Select(port => port.Name);

    public IEnumerable<string[]> InputRows => Rows(view.Input, example.Input, null);

    public IEnumerable<string[]> OutputRows => Rows(view.Output, example.Expected, example.Care);

    public string BlocksFigure => $"figures/{view.RoleName}-blocks.svg";

    /// <summary>Null for a core with no clock.</summary>
    public string? TimingFigure => view.IsStreaming ? $"figures/{view.RoleName}-timing.svg" : null;

    private FrameWaves? Waves => view.IsStreaming ? field ??= new(view, example) : null;

    internal IEnumerable<(string Path, Drawing Drawing)> Figures()
    {
        yield return (BlocksFigure, BlockDiagram.Of(view.Module));
        if (TimingFigure is { } path && Waves is { } waves)
        {
            yield return (path, TimingDiagram.Of(Name, waves));
        }
    }

    // Symbols count up from 1, and the decoder gets one wrong symbol if it can mend it.
    private static Frame Example(CoreView view)
    {
        if (view.TakesState)
        {
            return Steps.Directed(view).First() with { Name = "a first beat, with the start state" };
        }

        var (code, oracle) = (view.Codec.Code, new Oracle(view.Codec));
        int[] message =
            [.. Enumerable.Range(0, code.K)
                .Select(at => code.AlphabetSize == 2 ? CountingBit(at) : (at + 1) % code.AlphabetSize)];
        if (view.Role == CoreRole.Encoder)
        {
            return oracle.Encoding("a message", message);
        }

        var word = code.Encode(message);
        var isDamaged = view.Codec.Capability.Corrects > 0;
        word[0] = isDamaged ? (word[0] + 1) % code.AlphabetSize : word[0];
        return oracle.Decoding(
            isDamaged ? "that codeword with its first symbol wrong" : "that codeword", Confidences.Surest(code, word));

        static int CountingBit(int at) => (((at / 8) + 0xb1) >> (7 - (at % 8))) & 1;
    }

    private static string Bits(int offset, int width) => width == 1 ? $"[{offset}]" : $"[{offset + width - 1}:{offset}]";

    private static string Word(int[] symbols, int alphabetSize)
    {
        var shown = alphabetSize == 2 ? 40 : 16;
        return symbols.Length <= 2 * shown ? Text(symbols) : $"{Text(symbols[..(shown / 2)])} ... {Text(symbols[^shown..])}";

        string Text(int[] part) => WordText.Format(part, alphabetSize);
    }

    private static IEnumerable<string[]> Rows(BeatFormat format, Beats beats, Beats? care) =>
        Enumerable.Range(0, beats.Count).Where(beat => beat < BeatsShown || beat >= beats.Count - BeatsShown).Select(beat =>
            format.Fields.Select(port => care is not null && !care[beat, port].ContainsAnyExcept(0UL)
                ? "-"
                : MarkdownPage.Cell(port.Hex(beats[beat, port])))
                .Prepend($"{beat}").ToArray());

    /// <summary>How a full frame lies on a port with byte lanes.</summary>
    internal sealed record ByteFrame(int BeatBytes, int Symbols, int Bytes, int Ones, int Zeros)
    {
        public static ByteFrame? Of(BeatLayout layout, int symbols) => layout.Bytes is { } bytes
            ? new(layout.KeepBits, symbols, bytes.BytesFor(symbols), bytes.Ones, layout.FillOf(symbols).Count() - bytes.Ones)
            : null;
    }

    internal sealed record PortRow(string Name, string Direction, int Width, string Note);
}
