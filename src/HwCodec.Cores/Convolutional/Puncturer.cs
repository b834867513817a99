using HwCodec.Codes.Convolutional;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>
/// Goes between steps, which send some of their outputs, and beats, which are full. The two line up again after a fixed
/// number of steps, so a one-hot place in that cycle steers every multiplexer.
/// </summary>
internal sealed class Puncturer
{
    private readonly Circuit circuit;
    private readonly Puncturing pattern;
    private readonly int lanes;
    private readonly Register place;

    public Puncturer(Circuit circuit, ConvolutionalDesign design)
    {
        (this.circuit, pattern, lanes) = (circuit, design.Puncturing, design.Outputs);
        var periods = Enumerable.Range(1, lanes).First(count => Fill(count * pattern.Period) == 0);
        place = circuit.Register("place", periods * pattern.Period, reset: 1, "One-hot: the step of the puncturing pattern");
    }

    /// <summary>Whether the last step of a frame sends more than fits in the beat under way.</summary>
    public static bool Spills(ConvolutionalDesign design, int steps) =>
        (design.Puncturing.SymbolsIn(steps - 1) % design.Outputs)
            + int.PopCount(design.Puncturing.MaskAt(steps - 1)) > design.Outputs;

    /// <summary>
    /// Packs the outputs that are sent into beats. No step may come while the result's <c>Spilling</c> is high.
    /// </summary>
    public (Signal Valid, OutputBeat Beat, Signal Spilling) Pack(Signal valid, Signal outputs, Signal last)
    {
        var (width, symbolBits) = (outputs.Width, outputs.Width / lanes);
        var held = circuit.Register("held", width - symbolBits, note: "The start of the next beat");
        Signal[] sources = [.. outputs.Split(symbolBits), .. held.Split(symbolBits)];
        var slots = Enumerable.Range(0, 2 * lanes).ToArray();
        var bits = circuit.Wire("pending", Signal.Pack(slots.Select(slot => Pick(sources, step =>
            slot < Fill(step) ? lanes + slot : slot < Reach(step) ? pattern.SentAt(step).ElementAt(slot - Fill(step)) : null))));
        var keep = circuit.Wire("pending_keep", Signal.Pack(slots.Select(slot => Where(step => slot < Reach(step)))));
        var (isFull, overflows) = (keep[lanes - 1], keep[lanes]);

        held.When(valid, Signal.Mux(isFull, bits.Slice(width, held.Width), bits.Slice(0, held.Width)));
        var spilling = circuit.Delay(
            "spilling", valid & last & overflows, reset: 0, "The frame's last bits need a beat of their own");
        var spill = new OutputBeat(
            held.ZeroExtend(width), circuit.Delay("held_keep", keep.Slice(lanes, lanes)), Signal.High, Signal.Low);
        var beat = new OutputBeat(bits.Slice(0, width), keep.Slice(0, lanes), last & ~overflows, Signal.Low);
        Advance(valid, last);
        return (spilling | (valid & (isFull | last)), Bundles.Mux(spilling, spill, beat), spilling);
    }

    /// <summary>Deals the symbols of beats out to steps. A frame that ends within a step is broken.</summary>
    public Feed Unpack(Feed beats)
    {
        var open = circuit.Wire("step_open", 1);
        var held = circuit.Hold("held", beats.Valid, beats.Step);
        var closing = circuit.Register("closing", 1, reset: 0, "The frame's last beat is in, and has symbols left");
        var takes = circuit.Wire("takes", ~closing & Where(step => End(step) >= lanes));
        beats.Open.Drive(open & takes);

        // The lanes of the held beat, and then those of the one on offer.
        Signal[] Window(Func<Step, Signal> part) => Signal.Pack(part(held), part(beats.Step)).Split(part(held).Width / lanes);
        Signal Dealt(Func<Step, Signal> part) =>
            Signal.Pack(Enumerable.Range(0, lanes).Select(output => Pick(Window(part), step => SlotOf(step, output))));

        var isWhole = circuit.Wire("is_whole", Pick(Window(beat => beat.Sent), step => End(step)));
        var hasMore = Pick(Window(beat => beat.Sent), step => (End(step) + 1) % lanes == 0 ? null : End(step) + 1);
        var inLastBeat = circuit.Wire("in_last_beat", closing | beats.Step.Last);
        var sent = Signal.Pack(Enumerable.Range(0, lanes).Select(output => Where(step => pattern.SentAt(step).Contains(output))));
        var broken = ~isWhole | Signal.Mux(takes, beats.Step.Broken, held.Broken);
        var dealt = new Step(Dealt(beat => beat.Symbols), Dealt(beat => beat.Erased), sent, inLastBeat & ~hasMore, broken);

        var (valid, made) =
            (circuit.Wire("step_valid", beats.Valid | (open & ~takes)), circuit.Wire("step", dealt.BlankIf(~isWhole)));
        closing.When(valid, inLastBeat & ~made.Last);
        Advance(valid, made.Last);
        return new(valid, made, open);

        int Start(int step) => Fill(step) == 0 ? lanes : Fill(step);
        int End(int step) => Start(step) + int.PopCount(pattern.MaskAt(step)) - 1;
        int? SlotOf(int step, int output) =>
            pattern.SentAt(step).ToList().IndexOf(output) is >= 0 and var rank ? Start(step) + rank : null;
    }

    /// <summary>The lanes of a beat that earlier steps have used.</summary>
    private int Fill(int step) => pattern.SymbolsIn(step) % lanes;

    private int Reach(int step) => Fill(step) + int.PopCount(pattern.MaskAt(step));

    private void Advance(Signal valid, Signal last) =>
        place.When(valid & last, 1).When(valid, Signal.Pack(place[^1], place.Slice(0, place.Width - 1)));

    private Signal Where(Func<int, bool> holds) =>
        Enumerable.Range(0, place.Width).Where(holds).Select(step => place[step]).ToArray() switch
        {
            [] => Signal.Low,
            var some => some.Length == place.Width ? Signal.High : some.Aggregate((left, right) => left | right),
        };

    /// <summary>The source that each step asks for, or zeros.</summary>
    private Signal Pick(Signal[] sources, Func<int, int?> index) =>
        sources.Select((source, at) => source.OnlyIf(Where(step => index(step) == at))).Aggregate((left, right) => left | right);
}
