using HwCodec.Codes.Chains;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Chains;

/// <summary>One direction of a chain: a framer, the stages' cores with width adapters between them, and a skid buffer.</summary>
internal sealed class ChainCircuit
{
    private readonly ChainCode code;
    private readonly StageCore[] stages;
    private readonly StreamShell shell;
    private readonly BeatLayout input;
    private readonly ChainSchedule schedule;
    private readonly Wire frameLeaves;
    private readonly List<(Signal Count, int Most)> counts = [];
    private Signal failed = Signal.Low;

    /// <param name="name">The module's name.</param>
    /// <param name="code">The chain.</param>
    /// <param name="options">The options, with the bit order resolved.</param>
    /// <param name="stages">The cores, in the order in which data passes them.</param>
    public ChainCircuit(string name, ChainCode code, CoreOptions options, StageCore[] stages)
    {
        (this.code, this.stages, schedule) = (code, stages, ChainSchedule.Of(stages));
        var (first, last) = (stages[0], stages[^1]);
        var format = FormatOf(first, first.Core.Input, PortNames.InKeep);
        var summary = $"Chain of {(Decodes ? "decoders" : "encoders")}: {string.Join(", ", stages.Select(stage => stage.Name))}.";
        shell = new(
            name, summary, options, format, FormatOf(last, last.Core.Output, PortNames.OutKeep), first.Has(PortNames.InErased));
        (input, frameLeaves) = (format.Layout, Top.Wire("frame_leaves", 1));

        StreamFormat FormatOf(StageCore stage, BeatLayout layout, string keep) => IsSplit(stage)
            ? StreamFormat.For(options with { Parallel = layout.Width }, 1, layout.Width)
            : new(layout, stage.Has(keep));
    }

    private Circuit Top => shell.Top;

    private bool Decodes => stages[0].Decodes;

    // The framer waits for a free slot, which it never has to while the output keeps up.
    private int SlotBits => Signal.BitsFor(schedule.MostInside);

    public Core Build()
    {
        var (ready, hasSlot) = (Top.Wire("first_ready", 1), Top.Wire("has_slot", 1));
        var framer = ChainFramer.Build(shell, input, Decodes ? code.N : code.K, Decodes ? ready & hasSlot : ready);
        var (broken, isFull) = FrameStatus.Queue(Top, "framing", SlotBits, framer.Ends, framer.Broken, frameLeaves);
        hasSlot.Drive(~isFull);
        failed = broken;

        var beats = new Handshake(framer.Moves, AtPorts(stages[0], framer.Beat.Symbols), ready);
        foreach (var (stage, next) in stages.Zip(stages.Skip(1)))
        {
            beats = Adapt(Place(stage, beats, framer.Beat).Beats, stage.Core.Output, next);
        }

        (beats, var keep, var isLast) = Place(stages[^1], beats, framer.Beat);
        beats.Ready.Drive(shell.Advance);
        frameLeaves.Drive(beats.Moves & isLast);
        var beat = new OutputBeat(AtPorts(stages[^1], beats.Data), keep, isLast, Decodes ? Status().OnlyIf(isLast) : Signal.Low);
        return shell.Finish(new(beats.Valid, beat, schedule.Latency), schedule.Period, hasStatus: Decodes);
    }

    private static Signal Reversed(Signal data, int partBits) => Signal.Pack(data.Split(partBits).Reverse());

    /// <summary>Whether the chain's ports show a stage's symbols as lanes of one bit.</summary>
    private bool IsSplit(StageCore stage) => stage.Code.SymbolBits != code.SymbolBits;

    private Signal AtPorts(StageCore stage, Signal data) => IsSplit(stage) ? Reversed(data, 1) : data;

    private Handshake Adapt(Handshake beats, BeatLayout from, StageCore next)
    {
        var to = next.Core.Input;
        beats = beats with { Data = Reversed(beats.Data, from.SymbolBits) };
        beats = from.Width == to.Width ? beats : WidthAdapter.Build(Top, $"{next.Name}_feed", beats, to.Width);
        return beats with { Data = Reversed(beats.Data, to.SymbolBits) };
    }

    /// <summary>Adds a stage. Only the first can have ports for the lanes and erasures of <paramref name="framed"/>.</summary>
    private (Handshake Beats, Signal Keep, Signal IsLast) Place(StageCore stage, Handshake source, InputBeat framed)
    {
        var ready = Top.Wire($"{stage.Name}_taken", 1);
        var ports = Top.Instantiate(stage.Core.Module, stage.Name, port => port switch
        {
            PortNames.InData => source.Data,
            PortNames.InValid => source.Valid,
            PortNames.InKeep => framed.Keep,
            PortNames.InErased => framed.Erased,
            PortNames.OutReady => ready,
            _ => throw new CircuitException($"a chain has nothing for the port {port} of {stage.Name}"),
        });
        source.Ready.Drive(ports[PortNames.InReady]);

        var beats = new Handshake(ports[PortNames.OutValid], ports[PortNames.OutData], ready);
        var wordEnds = Top.Wire($"{stage.Name}_word_ends", beats.Moves & ports[PortNames.OutLast]);
        var isLastWord = new Counter(Top, $"{stage.Name}_word", stage.Stage.Words, wordEnds).IsLast;
        if (Decodes && stage.Code is not Interleaver)
        {
            Collect(stage, wordEnds, isLastWord, ports[PortNames.OutStatus]);
        }

        var keep = ports.GetValueOrDefault(PortNames.OutKeep) ?? ~Signal.Constant(0, beats.Data.Width);
        return (beats, keep, Top.Wire($"{stage.Name}_is_last", ports[PortNames.OutLast] & isLastWord));
    }

    private void Collect(StageCore stage, Signal wordEnds, Signal isLastWord, Signal wordStatus)
    {
        var status = FrameStatus.Sum(Top, stage, wordEnds, isLastWord, wordStatus);
        if (stage != stages[^1])
        {
            (status, _) = FrameStatus.Queue(Top, $"{stage.Name}_status", SlotBits, wordEnds & isLastWord, status, frameLeaves);
        }

        failed |= ReferenceEquals(stage.Stage, code.Stages[code.Judge]) ? status[0] : Signal.Low;
        counts.Add((FrameStatus.CountOf(status), FrameStatus.MostCorrected(stage, wordStatus)));
    }

    private Signal Status()
    {
        var (hasFailed, most) = (Top.Wire("failed", failed), counts.Sum(count => count.Most));
        var parts = counts.Select(part => part.Count.Resize(Signal.BitsFor(most)));
        return most == 0 ? hasFailed
            : Signal.Pack(hasFailed, Top.Wire("corrected", Numbers.Tree(parts, (one, other) => one + other)).OnlyIf(~hasFailed));
    }
}
