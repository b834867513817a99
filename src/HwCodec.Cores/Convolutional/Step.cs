using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>What comes in for one step of the trellis: an encoder's inputs, or a decoder's received outputs.</summary>
/// <param name="Symbols">A lane for each.</param>
/// <param name="Erased">A bit a lane.</param>
/// <param name="Sent">The lanes that were not punctured.</param>
/// <param name="Last">The step ends its frame.</param>
/// <param name="Broken">On the last step: the frame has a length that no codeword has.</param>
internal sealed record Step(Signal Symbols, Signal Erased, Signal Sent, Signal Last, Signal Broken) : IBundle<Step>
{
    public Step Select(SignalMap map) =>
        new(map("symbols", Symbols), map("erased", Erased), map("sent", Sent), map("last", Last), map("broken", Broken));

    /// <summary>
    /// The step with known values in it while <paramref name="isMadeUp"/> is high, when the input may be unknown.
    /// </summary>
    public Step BlankIf(Signal isMadeUp) => this with { Symbols = Symbols.OnlyIf(~isMadeUp), Erased = Erased.OnlyIf(~isMadeUp) };
}

/// <summary>Steps on their way through a framer, all within one cycle.</summary>
/// <param name="Valid">A step passes, which it does only while <paramref name="Open"/> is high.</param>
/// <param name="Step">That step.</param>
/// <param name="Open">For the next stage to drive, from its registers.</param>
internal sealed record Feed(Signal Valid, Step Step, Wire Open);

/// <summary>What the re-encoder must know of a step. It waits in RAM while the step is decided.</summary>
/// <param name="Received">The hard decisions.</param>
/// <param name="Counted">The lanes in which a wrong one counts: those that were sent and not erased.</param>
/// <param name="Emits">The digit that leaves the encoder in this step is part of the message.</param>
/// <param name="Ends">That digit is the last.</param>
/// <param name="Broken">The frame had a framing error.</param>
/// <param name="Wraps">Tail-biting: one of the first steps of the message, on its own lap or on the next.</param>
internal sealed record Marks(Signal Received, Signal Counted, Signal Emits, Signal Ends, Signal Broken, Signal Wraps)
    : IBundle<Marks>
{
    public Marks Select(SignalMap map) => new(
        map("received", Received), map("counted", Counted), map("emits", Emits), map("ends", Ends), map("broken", Broken),
        map("wraps", Wraps));
}

/// <summary>One step of a decoder's run through the trellis, from the zero state to the zero state.</summary>
/// <param name="Confidences">A lane for each output, with any inversion undone.</param>
/// <param name="Known">The lanes that were sent and not erased.</param>
/// <param name="Free">Low in the first steps of a run, in which only zeros can leave the encoder.</param>
/// <param name="Last">The step ends the run.</param>
/// <param name="Marks">What the re-encoder needs.</param>
internal sealed record RunStep(Signal Confidences, Signal Known, Signal Free, Signal Last, Marks Marks) : IBundle<RunStep>
{
    public RunStep Select(SignalMap map) =>
        new(map("confidences", Confidences), map("known", Known), map("free", Free), map("last", Last), Marks.Select(map));
}

/// <summary>The digit that entered the encoder in a step.</summary>
internal sealed record Decided(Signal Digit, Marks Marks) : IBundle<Decided>
{
    public Decided Select(SignalMap map) => new(map("digit", Digit), Marks.Select(map));
}
