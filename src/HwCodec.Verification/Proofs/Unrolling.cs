using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Verification.Proofs.Logic;

namespace HwCodec.Verification.Proofs;

/// <summary>
/// Sends words of variables through a core. A streaming one gets a cycle of reset first, and the handshake is concrete,
/// so the run leaves only logic on the data. Idle inputs and dead lanes are variables too.
/// </summary>
internal sealed class Unrolling
{
    private readonly Subject subject;
    private readonly Solver solver;
    private readonly Machine machine;
    private readonly Bit[][] words;
    private readonly Pace pace;
    private readonly List<Dictionary<string, Bit[]>> output = [];
    private Bit framingError = Bit.False;

    /// <exception cref="RefutedException">The core hangs, makes too many beats, or has no fixed timing.</exception>
    public Unrolling(Subject subject, Solver solver, Machine machine, Pace pace, params Bit[][] words)
    {
        (this.subject, this.solver, this.machine, this.pace, this.words) = (subject, solver, machine, pace, words);
        var beats = subject.View.Core.Output.BeatsFor(subject.OutputSymbols);
        if (subject.View.IsStreaming)
        {
            Stream(words.Length * beats);
        }
        else
        {
            output.AddRange(words.Select(word => machine.Step(port => Payload(port, word, 0))));
        }

        Results = [.. output.Chunk(beats).Select(frame => WordResult.Of(subject, Graph, frame, framingError))];
    }

    /// <summary>One word through the Verilog, from any state.</summary>
    public Unrolling(Subject subject, Solver solver, Bit[] word)
        : this(subject, solver, new(subject.Verilog, solver.Graph), Pace.Full, word)
    {
    }

    public WordResult[] Results { get; }

    public int Cycles { get; private set; }

    /// <summary>What a run of one word covers.</summary>
    public string Depth => (subject.View.IsStreaming
        ? $"{Cycles} cycles: any state, one cycle of reset, then one frame with no stalls"
        : "complete, as the core has no state") + (subject.View.TakesErasures ? "; no erasures" : "");

    private LogicGraph Graph => solver.Graph;

    /// <summary>The words and the starting state of an example.</summary>
    public IEnumerable<(string, string?)> Describe(Example example) =>
    [
        .. words.Select((word, at) => (words.Length == 1 ? "input" : $"input_{at + 1}", subject.InputText(example, word))),
        ("pace", pace == Pace.Full ? null : pace.Name),
        ("set_before_reset", machine.SetAtStart(example)),
    ];

    private void Stream(int beatsOut)
    {
        var (view, random) = (subject.View, new Random(1));
        var beatsIn = view.Core.Input.BeatsFor(subject.InputSymbols);
        var deadline = 100 + (10 * words.Length * view.TransitCycles);
        machine.Step(port => port.Name == view.Module.ResetName ? [subject.Resets(Bit.True)] : Graph.Variables(port.Nets.Length));

        // The run goes on for a while after the last beat, to see that nothing follows it.
        var (sent, offers, isWaiting, quiet) = (0, false, false, 0);
        for (Cycles = 1; quiet <= view.Core.Latency; Cycles++, quiet += output.Count == beatsOut ? 1 : 0)
        {
            offers |= sent < words.Length * beatsIn && random.Next(100) >= pace.SourcePercent;
            var takes = pace.SinkAwaitsValid ? isWaiting : random.Next(100) >= pace.SinkPercent;
            var ports = machine.Step(port => port.Name switch
            {
                PortNames.InValid => [Bit.Of(offers)],
                PortNames.OutReady => [Bit.Of(takes)],
                _ when port.Name == view.Module.ResetName => [subject.Resets(Bit.False)],
                _ when !offers && view.Input.Find(port.Name) is not null => Graph.Variables(port.Nets.Length),
                _ => Payload(port, words[Math.Min(sent / beatsIn, words.Length - 1)], sent % beatsIn),
            });
            if (offers && Level(ports, PortNames.InReady))
            {
                (sent, offers) = (sent + 1, false);
            }

            var isValid = Level(ports, PortNames.OutValid);
            if (output.Count == beatsOut ? isValid : Cycles > deadline)
            {
                var given = output.Count == beatsOut ? "more" : $"only {output.Count} by cycle {Cycles}";
                throw Refuted($"{beatsOut} beats are due, but the core gives {given}", new(Graph, []));
            }

            if (isValid && takes)
            {
                output.Add(ports);
            }

            isWaiting = isValid && !takes;
            framingError = Graph.Any([framingError, .. ports.GetValueOrDefault(PortNames.FramingError, [])]);
        }
    }

    private bool Level(Dictionary<string, Bit[]> ports, string name)
    {
        var bit = ports[name][0];
        return bit.IsConstant ? bit == Bit.True
            : solver.Find(bit) is { } high && (solver.Find(~bit) is null
                ? true
                : throw Refuted($"{name} is high in cycle {Cycles} here, but low for other data or another state", high));
    }

    private RefutedException Refuted(string reason, Example example) => new(Proof.Failed(reason, Describe(example)));

    /// <summary>What an input port carries in one beat of a word. Those that carry no part of it are 0.</summary>
    private Bit[] Payload(GatePort port, Bit[] word, int beat)
    {
        var (layout, width) = (subject.View.Core.Input, port.Nets.Length);
        var (symbols, size) = (subject.InputSymbols, layout.SymbolBits);
        return port.Name switch
        {
            PortNames.InData or WordPortNames.Message or WordPortNames.Received => Data(),
            PortNames.InLast => [Bit.Of(beat == layout.BeatsFor(symbols) - 1)],
            PortNames.InKeep => [.. Enumerable.Range(0, width).Select(lane => Bit.Of(lane < layout.KeptIn(beat, symbols)))],
            PortNames.InParity => Bit.Number(((IVariableParity)subject.Code).ParityCount, width),
            _ => Bit.Number(0, width),
        };

        Bit[] Data()
        {
            var data = Graph.Variables(width);
            var (first, count) = layout.SymbolsIn(beat, symbols);
            foreach (var bit in Enumerable.Range(first * size, count * size))
            {
                if (layout.PlaceOf(bit / size, bit % size) is var place && place.Beat == beat)
                {
                    data[place.Offset] = word[bit];
                }
            }

            return data;
        }
    }
}
