using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;

namespace HwCodec.Tests.Verification;

/// <summary>A repetition code of length 3 that no catalog knows, over any alphabet or with soft input.</summary>
internal sealed class ToyCode(int alphabetSize, int softBits = 0) : Code, IHasSyndrome
{
    public override string Spec => $"toy:q={alphabetSize}";

    public override int N => 3;

    public override int K => 1;

    public override int AlphabetSize => alphabetSize;

    public override int SoftBits => softBits;

    public override Distance Distance => new(3, true);

    public override int[] Encode(ReadOnlySpan<int> message) => [message[0], message[0], message[0]];

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default) =>
        received.ToArray().CountBy(symbol => symbol).MaxBy(pair => pair.Value) is { Value: > 1, Key: var winner }
            ? DecodeResult.Success(received, Encode([winner]), [winner])
            : DecodeResult.Failure(received, MessageOf(received));

    public override DecodeResult DecodeSoft(ReadOnlySpan<int> confidences, ReadOnlySpan<int> erasures = default)
    {
        var bit = 2 * confidences.ToArray().Sum() > 3 * ((1 << softBits) - 1) ? 1 : 0;
        return DecodeResult.Success([.. confidences.ToArray().Select(value => value >> (softBits - 1))], Encode([bit]), [bit]);
    }

    public int[] Syndrome(ReadOnlySpan<int> received) => softBits > 0
        ? [(received[0] ^ received[1]) >> (softBits - 1), (received[0] ^ received[2]) >> (softBits - 1)]
        : [received[0] ^ received[1], received[0] ^ received[2]];
}

/// <summary>What can be planted in the streaming decoder of <see cref="Toy"/>.</summary>
public enum ToyFault
{
    None,
    WrongData,
    WrongCount,
    NoLast,
    DropsValid,
    ChangesWaitingBeat,
    ValidWaitsForReady,
    NeverAnswers,
    RepeatsBeat,
    ReadyAfterReset,
    ValidNotReset,
    ReadsIdleInput,
    CombinationalReady,
    NoFramingPulse,
    LongFramingPulse,
    CounterStopsEarly,
    CounterIgnoresClear,
}

/// <summary>Word-wide cores for <see cref="ToyCode"/>. They stand for the families to come, and take planted faults.</summary>
internal static class Toy
{
    public static Codec Combinational(ToyCode code)
    {
        Circuit encoder = new("toy_encoder", "Repeats a symbol."), decoder = new("toy_decoder", "Takes a vote.");
        var message = encoder.Input("message", code.SymbolBits);
        encoder.Output("codeword", Signal.Pack(message, message, message));
        var received = decoder.Input("received", 3 * InputBits(code));
        var (winner, corrected, failed) = Vote(code, received);
        var hard = Hard(code, received);
        decoder.Output("message", winner);
        decoder.Output("corrected", corrected);
        decoder.Output("failed", failed);
        decoder.Output("syndrome", Signal.Pack(hard[0] ^ hard[1], hard[0] ^ hard[2]));
        return Pair(code, new() { Combinational = true }, encoder, decoder, latency: 0, cyclesPerFrame: 1);
    }

    public static Codec Streaming(ToyCode code, ToyFault fault = ToyFault.None, ResetKind reset = ResetKind.High)
    {
        Circuit encoder = new("toy_encoder", "Repeats a symbol.", reset), decoder = new("toy_decoder", "Takes a vote.", reset);
        var message = encoder.Input("s_axis_tdata", code.SymbolBits);
        var (encodes, _) = Handshake(encoder, ToyFault.None);
        encoder.Output(
            "m_axis_tdata", encoder.Register("word", 3 * code.SymbolBits).When(encodes, Signal.Pack(message, message, message)));

        var (winner, corrected, failed) = Vote(code, decoder.Input("s_axis_tdata", 3 * InputBits(code)));
        var (decodes, isMisframed) = Handshake(decoder, fault);
        failed |= isMisframed;
        var data = decoder.Register("data", code.SymbolBits);
        data.When(decodes, fault == ToyFault.WrongData ? Signal.Mux(corrected[0], ~winner, winner) : winner);
        decoder.Output("m_axis_tdata", fault switch
        {
            ToyFault.ChangesWaitingBeat => data.Next(~data),
            ToyFault.ReadsIdleInput => data.Next(winner),
            _ => data,
        });
        var status = Signal.Pack(failed, corrected.OnlyIf(fault == ToyFault.WrongCount ? Signal.Low : ~failed));
        decoder.Output("m_axis_tuser", decoder.Register("status", status.Width).When(decodes, status));

        var clear = decoder.Input("clear_counters", 1);
        var frames = decoder.Register("frame_count", 2, reset: 0);
        frames.When(fault == ToyFault.CounterIgnoresClear ? Signal.Low : clear, 0)
            .When(decodes & ~frames.Is(fault == ToyFault.CounterStopsEarly ? 2 : 3), frames + 1);
        decoder.Output(frames);
        return Pair(code, new() { Reset = reset, CounterBits = 2 }, encoder, decoder, latency: 1, cyclesPerFrame: 2);
    }

    private static int InputBits(Code code) => code.SoftBits > 0 ? code.SoftBits : code.SymbolBits;

    private static Signal[] Hard(Code code, Signal received) =>
        [.. received.Split(InputBits(code)).Select(symbol => code.SoftBits > 0 ? symbol[^1] : symbol)];

    private static (Signal Winner, Signal Corrected, Signal Failed) Vote(Code code, Signal received)
    {
        var hard = Hard(code, received);
        var winner = Signal.Mux(hard[1].Is(hard[2]), hard[1], hard[0]);
        var failed = ~(hard[0].Is(hard[1]) | hard[0].Is(hard[2]) | hard[1].Is(hard[2]));
        if (code.SoftBits > 0)
        {
            var sum =
                received.Split(code.SoftBits).Select(value => value.ZeroExtend(code.SoftBits + 2)).Aggregate((a, b) => a + b);
            (winner, failed) = (~sum.IsBelow(3 << (code.SoftBits - 1)) | sum.Is((3 << (code.SoftBits - 1)) - 1), Signal.Low);
        }

        var changed = hard.Select(symbol => (~symbol.Is(winner)).ZeroExtend(2)).Aggregate((a, b) => a + b);
        return (winner, changed.OnlyIf(~failed), failed);
    }

    /// <summary>One register stage that takes a beat only when it is empty.</summary>
    private static (Signal Starts, Signal IsMisframed) Handshake(Circuit circuit, ToyFault fault)
    {
        Signal Unless(ToyFault planted, Signal good, Signal bad) => fault == planted ? bad : good;

        var (inValid, last, outReady) =
            (circuit.Input("s_axis_tvalid", 1), circuit.Input("s_axis_tlast", 1), circuit.Input("m_axis_tready", 1));
        var awake = circuit.Register("awake", 1, reset: fault == ToyFault.ReadyAfterReset ? 1 : 0).Next(Signal.High);
        var full = circuit.Register("full", 1, reset: fault == ToyFault.ValidNotReset ? null : 0);
        var ready = awake & Unless(ToyFault.CombinationalReady, ~full, ~full | outReady);
        var takes = inValid & ready;

        var dropping = circuit.Register("dropping", 1, reset: 0).When(takes, ~last);
        var starts = takes & ~dropping;
        var shown = Unless(
            ToyFault.ValidWaitsForReady, full, full & circuit.Register("was_ready", 1, 0).When(outReady, 1).When(~full, 0));
        var leaves = Unless(ToyFault.DropsValid, Unless(ToyFault.RepeatsBeat, outReady & shown, outReady & inValid), Signal.High);
        full.When(Unless(ToyFault.NeverAnswers, starts, Signal.Low), 1).When(leaves, 0);

        var pulse = circuit.Delay("pulse", starts & ~last, reset: 0);
        var longPulse = pulse | circuit.Delay("echo", pulse, reset: 0);
        circuit.Output("s_axis_tready", ready);
        circuit.Output("m_axis_tvalid", shown);
        circuit.Output("m_axis_tlast", Unless(ToyFault.NoLast, Signal.High, Signal.Low));
        circuit.Output(
            "framing_error", Unless(ToyFault.NoFramingPulse, Unless(ToyFault.LongFramingPulse, pulse, longPulse), Signal.Low));
        return (starts, ~last);
    }

    private static Codec Pair(Code code, CoreOptions options, Circuit encoder, Circuit decoder, int latency, int cyclesPerFrame)
    {
        BeatLayout message = new(code.SymbolBits, 1, BitOrder.Lsb), word = message with { Lanes = 3 };
        return new(
            "toy",
            code,
            options,
            new(encoder.Build(), message, word, latency, cyclesPerFrame),
            new(decoder.Build(), word with { SymbolBits = InputBits(code) }, message, latency, cyclesPerFrame));
    }
}
