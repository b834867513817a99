using System.Numerics;
using HwCodec.Codes.Convolutional;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>
/// Three pointers that go round memories of one size, in pairs of steps. The writer queues a job at the end of each window
/// and of each run. The tracer works the jobs off, backwards and twice as fast as steps can come, so no memory overflows
/// and no frame waits for the next. The reader puts out what is final, forwards.
/// </summary>
internal sealed class Traceback
{
    /// <summary>The fewest steps that take as long as their job. After a shorter run the framer rests for a cycle.</summary>
    public const int ShortestRun = 2 * SurvivorMemory.Latency;

    // From the write of a job's last step to the read of its first, apart from a cycle for each pair.
    private const int JobCycles = SurvivorMemory.Latency + 3;

    private readonly Circuit circuit;
    private readonly ConvolutionalDesign design;
    private readonly SurvivorMemory survivors;
    private readonly Ram digits;
    private readonly Register decidedTo;

    private Traceback(Circuit circuit, ConvolutionalDesign design)
    {
        (this.circuit, this.design) = (circuit, design);

        // A run of odd length leaves a slot empty, and the shortest that come back to back waste the most.
        var (wait, shortest) = (WaitOf(design.Viterbi.Window), Math.Max(ShortestRun, design.Memory) + 1);
        var pairs = (int)BitOperations.RoundUpToPowerOf2((uint)((wait + (wait / shortest)) / 2) + 3);
        survivors = new(circuit, design.Trellis, pairs);
        digits = circuit.Ram(
            "digits", (2 * DigitBits) + 1, pairs, "A pair's two digits, and whether the next pair has one step only");
        decidedTo = circuit.Register("decided_to", digits.AddressBits, reset: 0, "The first pair that is not final");
    }

    private int PairBits => digits.AddressBits;

    private int DigitBits => design.Trellis.DigitBits;

    /// <summary>The digits of a run, in order.</summary>
    /// <param name="parent">The pipeline.</param>
    /// <param name="design">The code.</param>
    /// <param name="steps">The steps.</param>
    /// <param name="decisions">What add-compare-select makes of each, in the same cycle.</param>
    /// <param name="runSteps">The length of the run for which the result states its cycle.</param>
    public static Flow<Decided> Build(
        Circuit parent, ConvolutionalDesign design, Flow<RunStep> steps, Signal decisions, int runSteps)
    {
        var circuit = parent.Submodule(
            "traceback", "Follows the best path back from the zero state, and puts its digits in order.");
        var traceback = new Traceback(circuit, design);
        steps = circuit.Input("in", steps);
        var written = steps.Delayed(circuit, "written");
        var marks = new BundleRam<Marks>(
            circuit, "marks", 2 * traceback.digits.Depth, written.Data.Marks, "What the re-encoder needs of each step");

        var (queues, job) = traceback.Write(steps, written, circuit.Input("decisions", decisions), marks);
        traceback.Trace(queues, job);
        var (valid, decided) = traceback.Read(marks);
        var cycle = written.Cycle + WaitOf(Math.Min(runSteps, design.Viterbi.Window));
        return circuit.Output("out", new Flow<Decided>(valid, decided, cycle).Delayed(circuit, "out"));
    }

    /// <summary>Cycles from the write of a step until it is read back, if the first job of its run has so many steps.</summary>
    private static int WaitOf(int steps) => steps + Numbers.DivideUp(steps, 2) + JobCycles;

    private (Signal Queues, Job Job) Write(Flow<RunStep> steps, Flow<RunStep> written, Signal decisions, BundleRam<Marks> marks)
    {
        var comesLater = circuit.Register(
            "comes_later", 1, reset: 0, "The next step is the later one of its pair; a run starts a new pair");
        comesLater.When(steps.Valid, ~comesLater & ~steps.Data.Last);

        var (isLater, isLast) = (circuit.Delay("written_is_later", comesLater), written.Data.Last);
        var pairEnds = circuit.Wire("pair_ends", written.Valid & (isLater | isLast));
        var pair = new Counter(circuit, "write_pair", digits.Depth, pairEnds).Value;
        var slot = circuit.Wire("write_slot", Signal.Pack(isLater, pair));
        survivors.Write(decisions, comesLater, written.Valid, slot);
        marks.Write(written.Valid, slot);

        var window = (design.Viterbi.Window / 2) - 1;
        var length = circuit.Register(
            "window_pairs", Signal.BitsFor(window), reset: 0, "Pairs of the run that no job is to decide yet");
        var isFull = circuit.Delay("window_is_full", length.Is(window));
        var queues = circuit.Wire("queues", written.Valid & (isLast | (isLater & isFull)));
        length.When(pairEnds & isLast, 0).When(queues, design.Viterbi.Depth / 2).When(pairEnds, length + 1);
        return (queues, new(pair, isLast, ~isLater));
    }

    private void Trace(Signal queues, Job newest)
    {
        var tracing = circuit.Register("tracing", 1, reset: 0, "A pair is read");
        var narrowing = circuit.Delay("narrowing", tracing, reset: 0);
        var deciding = circuit.Delay("deciding", narrowing, reset: 0);
        var (starts, job) = Queue(queues, newest, ~tracing & ~narrowing);

        var pair = circuit.Register("trace_pair", PairBits);
        pair.When(starts, job.Top).When(tracing | narrowing, pair - 1);
        tracing.Next(starts | (tracing & ~pair.Is(decidedTo)));
        var pastWindow = Signal.Constant(digits.Depth + 1 - (design.Viterbi.Depth / 2), PairBits);
        var reach = circuit.Hold(
            "job_decides_to", starts, job.Top + Signal.Mux(job.EndsRun, Signal.Constant(1, PairBits), pastWindow));
        decidedTo.When(deciding & ~narrowing, reach);

        var lacksLater = new Staged(starts & job.LacksLater, 0).At(circuit, "lacks_later", 2);
        var state = circuit.Register("state", design.Memory * DigitBits, note: "Zero between jobs");
        var path = circuit.Wire("path", Signal.Pack(survivors.Read(tracing, pair, lacksLater, state), state));
        state.When(~(deciding & narrowing), 0).Next(path.Slice(0, state.Width));

        var nextLacksLater = new Staged(lacksLater, 0).At(circuit, "next_lacks_later", SurvivorMemory.Latency);
        digits.Write(
            deciding, pair + SurvivorMemory.Latency, Signal.Pack(path.Slice(state.Width, 2 * DigitBits), nextLacksLater));
    }

    /// <summary>The oldest job, and when it starts. Short frames queue up behind the end of a long one.</summary>
    private (Signal Starts, Job Job) Queue(Signal queues, Job newest, Signal isIdle)
    {
        var backlog = (design.Viterbi.Window / Math.Max(design.Memory + 1, ShortestRun - 1)) + 3;
        var jobs = new BundleRam<Job>(
            circuit, "job", (int)BitOperations.RoundUpToPowerOf2((uint)backlog), newest, "The tracebacks to come");
        var hasJob = circuit.Register("has_job", 1, reset: 0);
        var fetches = circuit.Wire("fetches", 1);
        var tail = new Counter(circuit, "job_tail", 1 << jobs.AddressBits, queues).Value;
        var head = new Counter(circuit, "job_head", 1 << jobs.AddressBits, fetches).Value;
        jobs.Write(queues, tail);
        jobs.Read(fetches, head);

        fetches.Drive(~hasJob & ~head.Is(tail));
        hasJob.Next(fetches | (hasJob & ~isIdle));
        return (circuit.Wire("starts", hasJob & isIdle), jobs.Data);
    }

    private (Signal Valid, Decided Decided) Read(BundleRam<Marks> marks)
    {
        var isLater = circuit.Register("read_is_later", 1, reset: 0);
        var isAlone = circuit.Delay("read_is_alone", isLater & digits[^1], reset: 0, "The pair has no later step");
        var pair = new Counter(circuit, "read_pair", digits.Depth, isLater | isAlone).Value;
        var reads = circuit.Wire("reads", ~pair.Is(decidedTo));
        isLater.Next(reads & ~isLater & ~isAlone);
        digits.Read(reads, pair);
        marks.Read(reads, Signal.Pack(isLater, pair));

        var digit = Signal.Mux(
            circuit.Delay("was_later", isLater), digits.Slice(DigitBits, DigitBits), digits.Slice(0, DigitBits));
        return (circuit.Delay("was_read", reads, reset: 0), new(digit, marks.Data));
    }

    /// <summary>A traceback from a pair down to what is final.</summary>
    /// <param name="Top">The pair.</param>
    /// <param name="EndsRun">All its digits are final, and not only those past the traceback depth.</param>
    /// <param name="LacksLater">The pair has one step only.</param>
    private sealed record Job(Signal Top, Signal EndsRun, Signal LacksLater) : IBundle<Job>
    {
        public Job Select(SignalMap map) => new(map("top", Top), map("ends_run", EndsRun), map("lacks_later", LacksLater));
    }
}
