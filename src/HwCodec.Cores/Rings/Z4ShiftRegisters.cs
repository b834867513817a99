using HwCodec.Codes.Rings;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Rings;

/// <summary>The encoder and checker of a cyclic or extended cyclic Z4 code, which divide by the generator.</summary>
internal sealed class Z4ShiftRegisters(string name, RingCode code, CoreOptions options)
{
    /// <summary>The symbols of a beat go through the feedback one after another, so wider beats use word-wide logic.</summary>
    public const int MostLanes = 4;

    private const int Bits = 2;

    private readonly Modular ring = new(4);
    private readonly int[] generator = code.Generator;

    public Core Encoder()
    {
        var shell = new StreamShell(
            $"{name}_encoder", "Puts out each message, and then its parity.", options,
            StreamFormat.For(options, Bits, code.K), StreamFormat.For(options, Bits, code.N));
        var framed = Framer.Build(shell, new(code.K, code.N));
        var circuit = shell.Pipeline.Submodule("divider", "Divides the message by the generator over Z4, for its parity.");
        var (codeword, _) = Divide(circuit, circuit.Input("in", framed), isEncoder: true);
        var beat = new OutputBeat(circuit.Output("codeword", codeword), framed.Data.Keep, framed.Data.Last, Signal.Low);
        return shell.Finish(framed.With(beat), Numbers.DivideUp(code.N, framed.Data.Lanes), hasStatus: false);
    }

    public Core Checker()
    {
        var lanes = options.LanesFor(code.N);
        var schedule = new Schedule(code.N, lanes, Numbers.DivideUp(code.N, lanes), options) { ParitySymbols = code.N - code.K };
        var shell = new StreamShell(
            $"{name}_decoder", "Syndrome checker: passes each frame on as it came, and flags any that is not a codeword.",
            options, schedule.InputFormat(Bits), schedule.OutputFormat(Bits), parityCount: schedule.ParitySymbols);
        var received = Framer.Build(shell, new(code.N, code.N) { Parity = schedule.ParitySymbols });
        var circuit = shell.Pipeline.Submodule("syndrome_register", "Divides the received word by the generator over Z4.");
        var (_, syndrome) = Divide(circuit, circuit.Input("in", received), isEncoder: false);

        var (valid, beat, cycle) = received;
        var ended = new Flow<FrameInfo>(valid & beat.Last, beat.Frame, cycle + schedule.Beats - 1);
        var isDamaged = circuit.Output("is_damaged", syndrome.Any());
        var output = Correction.Checker.Build(
            shell.Pipeline, schedule, received, ended.Delayed(shell.Pipeline, "ended"), isDamaged);
        return shell.Finish(output, schedule.Period, hasStatus: true);
    }

    /// <returns>The beat, with parity in the lanes not given; and the registers, which a codeword leaves at 0.</returns>
    private (Signal Codeword, Signal State) Divide(Circuit circuit, Flow<FrameBeat> beats, bool isEncoder)
    {
        var (beat, zero, isExtended) = (beats.Data, Signal.Constant(0, Bits), code.Shape == RingShape.ExtendedCyclic);
        var register = circuit.Register(
            "pending", (generator.Length - 1) * Bits, note: "The parity of the symbols so far, lowest degree first");
        var total = circuit.Register("total", Bits, note: "Their sum");
        var pending = circuit.Wire("pending_in_frame", register.OnlyIf(~beat.First)).Split(Bits);
        var sum = circuit.Wire("total_in_frame", total.OnlyIf(~beat.First));
        var symbols = beat.Symbols.Split(Bits);
        for (var lane = 0; lane < symbols.Length; lane++)
        {
            var isExtension = isExtended && lane == (code.N - 1) % symbols.Length ? beat.Last : Signal.Low;
            var parity = Signal.Mux(isExtension, ring.Times(sum, 3), pending[^1]);
            if (isEncoder)
            {
                symbols[lane] = circuit.Wire($"symbol_{lane}", Signal.Mux(beat.Given[lane], symbols[lane], parity));
            }

            var coefficient = isEncoder ? symbols[lane] : symbols[lane].OnlyIf(~isExtension);
            var feedback = circuit.Wire($"feedback_{lane}", coefficient - pending[^1]);
            var shifted = pending.SkipLast(1).Prepend(zero).Zip(generator, (below, tap) => below + ring.Times(feedback, tap));
            (pending, sum) = (circuit.Wire($"shifted_{lane}", Signal.Pack(shifted)).Split(Bits), sum + symbols[lane]);
        }

        register.When(beats.Valid, Signal.Pack(pending));
        total.When(beats.Valid, sum);
        return (Signal.Pack(symbols), isExtended ? Signal.Pack(register, total) : register);
    }
}
