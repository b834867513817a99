using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;
using HwCodec.Rtl.Pipelining;

namespace HwCodec.Cores.WordWide;

/// <summary>
/// A streaming core around a word-wide module: framer, gather, the module in stages, scatter, skid buffer. A side whose
/// word fits one beat needs no gather or scatter.
/// </summary>
internal static class WordStream
{
    public static Core Build(Module logic, Cutting cutting, WordPort input, WordPort output, CoreOptions options)
    {
        var shell = new StreamShell(logic.Name, logic.Summary, options, input.Format, output.Format);
        var period = Math.Max(input.Beats, output.Beats);
        var words = Gather(shell.Pipeline, input, Framer.Build(shell, new(input.Symbols, input.Symbols) { Period = period }));
        var results = Transform(shell.Pipeline, logic, cutting, words, input, output);
        var isDecoder = input.Name == WordPortNames.Received;
        return shell.Finish(Scatter(shell.Pipeline, output, results), period, hasStatus: isDecoder);
    }

    /// <returns>Words whose status says that the frame was broken.</returns>
    public static Flow<WholeWord> Gather(Circuit parent, WordPort port, Flow<FrameBeat> beats)
    {
        var (beat, earlier) = (beats.Data.Symbols.Slice(0, port.Format.Layout.Width), port.Beats - 1);
        var word = beat;
        if (earlier > 0)
        {
            var circuit = parent.Submodule("gather", "Shifts the beats of a frame together into one word.");
            var held = circuit.Register("held", earlier * beat.Width, note: "The beats before this one");
            var joined = Signal.Pack(held, circuit.Input("beat", beat));
            held.When(circuit.Input("valid", beats.Valid), joined.Slice(beat.Width, held.Width));
            word = circuit.Output("word", joined);
        }

        return new(beats.Valid & beats.Data.Last, new(word.Slice(0, port.Width), beats.Data.Frame.Broken), beats.Cycle + earlier);
    }

    private static Flow<WholeWord> Transform(
        Circuit parent, Module logic, Cutting cutting, Flow<WholeWord> words, WordPort input, WordPort output)
    {
        var stages = cutting.Cuts == 0 ? "" : $" It takes {cutting.Cuts + 1} stages.";
        var circuit = parent.Submodule(input.Name == WordPortNames.Received ? "decode" : "encode", logic.Summary + stages);
        var outputs = StagedCopy.Build(circuit, logic, cutting, port => circuit.Input(
            port.Name,
            port.Name == input.Name
                ? words.Data.Symbols
                : parent.Delay($"{port.Name}_d1", parent.Input(port.Name, port.Width, port.Note))));

        var frames = circuit.Input("in", words.With(words.Data with { Symbols = Signal.Low }));
        var (valid, (_, broken), cycle) = frames.Until(circuit, "in", frames.Cycle + cutting.Cuts);
        var status = !outputs.TryGetValue(WordPortNames.Failed, out var failed) ? Signal.Low
            : outputs[WordPortNames.Corrected] is var count && count is Rtl.Netlist.Constant ? failed | broken
            : Signal.Pack(failed | broken, count.OnlyIf(~broken));
        return circuit.Output("out", new Flow<WholeWord>(valid, new(outputs[output.Name], status), cycle));
    }

    public static Flow<OutputBeat> Scatter(Circuit parent, WordPort port, Flow<WholeWord> words)
    {
        var (lanes, width) = (port.Format.Layout.Lanes, port.Format.Layout.Width);
        var lastLanes = Numbers.FirstLanes(port.Symbols - ((port.Beats - 1) * lanes), lanes);
        if (port.Beats == 1)
        {
            return words.With(new OutputBeat(words.Data.Symbols.ZeroExtend(width), lastLanes, Signal.High, words.Data.Status));
        }

        var circuit = parent.Submodule("scatter", "Shifts a word out, a beat at a time.");
        var (load, word, cycle) = circuit.Input("in", words);
        var rest = circuit.Register("rest", port.Width, note: "The symbols that are still to go");
        rest.When(load, word.Symbols).Next(rest.Slice(width, port.Width - width).ZeroExtend(port.Width));

        var busy = circuit.Register("busy", 1, reset: 0);
        var isLast = new Counter(circuit, "beat", port.Beats, busy).IsLast;
        busy.Next(load | (busy & ~isLast));

        var keep = Signal.Mux(isLast, lastLanes, Numbers.FirstLanes(lanes, lanes));
        var beat = new OutputBeat(rest.Slice(0, width), keep, isLast, circuit.Hold("status", load, word.Status));
        return circuit.Output("out", new Flow<OutputBeat>(busy, beat, cycle + 1));
    }

    public sealed record WholeWord(Signal Symbols, Signal Status) : IBundle<WholeWord>
    {
        public WholeWord Select(SignalMap map) => new(map("symbols", Symbols), map("status", Status));
    }
}
