using HwCodec.Codes;
using HwCodec.Codes.Chains;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.SelfTesting;

/// <summary>
/// A design that needs only a clock and a reset: pattern source, encoder, error injector, decoder, checker. A second source
/// says what must come out, so nothing is stored.
/// </summary>
internal sealed class SelfTest
{
    private const int FewestFrames = 16;
    private const int StallPeriod = 7;

    private readonly Codec codec;
    private readonly Capability capability;

    // The wrong positions of each frame; null where the decoder's guarantee is worth testing by itself.
    private readonly int[][]? script;

    private SelfTest(Codec codec)
    {
        this.codec = codec;
        capability = codec.Capability;
        if (capability.IsStatistical || capability is { Kind: DecoderKind.Corrects, ExactWords: 0, Corrects: 0 })
        {
            script = ErrorScript.For(Code, [.. PatternSource.Messages(Code, codec.Encoder.Input.Lanes).Take(FewestFrames)]);
        }
    }

    public string Name => $"{codec.Name}_selftest";

    /// <summary>The most errors in a frame that must come out corrected.</summary>
    public int Corrected => script?.Max(positions => positions.Length)
        ?? (capability.Kind == DecoderKind.Bursts ? capability.Burst : capability.Corrects);

    /// <summary>Whether the errors lie where a table says, and not side by side.</summary>
    public bool IsScripted => script is not null;

    /// <summary>Whether some frames get one error more, which the decoder is sure to flag.</summary>
    public bool TestsFailure => capability.ExactWords == 1 && capability.Detects > Corrected;

    /// <summary>The good frames after which <c>pass</c> rises.</summary>
    public int Frames => script?.Length ?? Math.Max(FewestFrames, MostErrors + 1);

    /// <summary>More cycles than it takes to reach a verdict.</summary>
    public long MostCycles => (Frames + 4L) * Patience;

    /// <summary>More cycles than any frame takes to come out.</summary>
    private int Patience => (2 * new[] { codec.Encoder, codec.Decoder }.Sum(core => core.Latency + core.CyclesPerFrame)) + 16;

    private Code Code => codec.Code;

    private int MostErrors => Corrected + (TestsFailure ? 1 : 0);

    private bool WantsCodewords => codec.Options.Output == DecoderOutput.Codeword;

    /// <returns>Null if there is a reason <see cref="Against"/> one.</returns>
    public static SelfTest? Of(Codec codec) => Against(codec) is null ? new(codec) : null;

    /// <summary>Why the cores can have no self-test; null if they can.</summary>
    public static string? Against(Codec codec)
    {
        if (codec.Encoder.Module.Ports.Any(port => port.Name == WordPortNames.State))
        {
            return "these cores have no frames";
        }

        if (codec.Code is ForneyInterleaver { IsFlushed: false })
        {
            return "the end of each frame stays in an interleaver that is not flushed";
        }

        var (encoder, decoder) = (codec.Encoder, codec.Decoder);
        var result = codec.Options.Output == DecoderOutput.Codeword ? encoder.Output : encoder.Input;
        var fit = encoder.Output.Lanes == decoder.Input.Lanes && result.Lanes == decoder.Output.Lanes;
        return fit ? null : "the beats of the two cores do not fit together";
    }

    /// <summary>The design for HDL, which refers to the cores' own files.</summary>
    public Module AroundOutlines() => Around(codec.Encoder.Module.Outline, codec.Decoder.Module.Outline);

    /// <summary>The design, with a new module from one of the functions for each instance of a core.</summary>
    public Module Around(Func<Module> newEncoder, Func<Module> newDecoder)
    {
        var top = new Circuit(
            Name, "Sends a pattern through the encoder, damages it, and checks the decoder.", codec.Options.Reset);
        var (sentReady, resultReady) = (top.Wire("sent_ready", 1), top.Wire("result_ready", 1));
        var expectedReady = top.Wire("expected_ready", 1);

        var encoder = EncodedPattern(top, "", newEncoder(), sentReady);
        var received = script is null
            ? ErrorInjector.Runs(top, Code, MostErrors, encoder.Output, sentReady)
            : ErrorInjector.Scripted(top, Code, script, encoder.Output, sentReady);
        var decoder = new PlacedCore(top, "decoder", codec.Decoder with { Module = newDecoder() }, Code, received, resultReady);
        sentReady.Drive(decoder.InputReady);

        var expected = WantsCodewords
            ? EncodedPattern(top, "reference", newEncoder(), expectedReady).Output
            : PatternSource.Build(top, "reference", Code, codec.Decoder.Output.Lanes, expectedReady, script?.Length);
        var isOpen = ~new Counter(top, "stall", StallPeriod, Signal.High, "The output stalls on the last count").IsLast;
        resultReady.Drive(isOpen & expected.Valid);
        expectedReady.Drive(isOpen & decoder.Output.Valid);

        var (pass, fail) = Check(top, decoder, expected, resultReady, encoder.FramingError | decoder.FramingError);
        top.Output("pass", pass, $"High once {Frames} frames have come out right, until one does not");
        top.Output("fail", fail, "High from the first fault until reset");
        return top.Build();
    }

    private PlacedCore EncodedPattern(Circuit top, string prefix, Module module, Signal outputReady)
    {
        var ready = top.Wire(Bundles.Join(prefix, "message_ready"), 1);
        var messages = PatternSource.Build(
            top, Bundles.Join(prefix, "source"), Code, codec.Encoder.Input.Lanes, ready, script?.Length);
        var encoder = new PlacedCore(
            top, Bundles.Join(prefix, "encoder"), codec.Encoder with { Module = module }, Code, messages, outputReady);
        ready.Drive(encoder.InputReady);
        return encoder;
    }

    private (Signal Pass, Signal Fail) Check(Circuit top, PlacedCore decoder, TestStream expected, Signal ready, Signal misframed)
    {
        var circuit = top.Submodule("selftest_checker", "Compares every beat and status, and notices when none comes.", "check");
        (var result, expected) = (circuit.Input("result", decoder.Output), circuit.Input("expected", expected));
        var taken = circuit.Wire("taken", result.Valid & circuit.Input("ready", ready));
        var frameEnds = circuit.Wire("frame_ends", taken & expected.Last);
        var errors = new Counter(circuit, "errors", MostErrors + 1, frameEnds, "What the injector did to this frame");
        var mustFail = TestsFailure ? errors.IsLast : Signal.Low;

        var difference = result.Symbols ^ expected.Symbols;
        difference = Code.SymbolBits == 1 ? difference & expected.Keep : difference.OnlyLanes(expected.Keep);
        var wrongData = circuit.Wire("wrong_data", difference.Any() & ~mustFail);
        var wrongShape = circuit.Wire("wrong_shape", (result.Last ^ expected.Last) | ~result.Keep.Is(expected.Keep));
        var wrongStatus = circuit.Wire("wrong_status", IsWrong(circuit.Input("status", decoder.Status), errors.Value, mustFail));
        var idle = circuit.Register("idle", Signal.BitsFor(Patience) + 1, reset: 0, "Cycles since the last beat");
        idle.When(taken, 0).Next(idle + 1);

        var fault = (taken & (wrongData | wrongShape)) | (frameEnds & wrongStatus)
            | circuit.Input("misframed", misframed) | idle[^1];
        var fail = circuit.Register("fail", 1, reset: 0).When(fault, 1);
        var pass = circuit.Register("pass", 1, reset: 0);
        pass.When(fault | fail, 0).When(frameEnds & new Counter(circuit, "frame", Frames, frameEnds).IsLast, 1);
        return (circuit.Output(pass), circuit.Output(fail));
    }

    // Only a bounded-distance decoder is sure to count just the symbols that were damaged.
    private Signal IsWrong(Signal status, Signal errors, Signal mustFail)
    {
        var width = Math.Max(status.Width, errors.Width + 1);
        var expected = Signal.Pack(mustFail, errors.OnlyIf(~mustFail));
        return capability.ExactWords > 0 ? ~status.ZeroExtend(width).Is(expected.ZeroExtend(width)) : status[0] ^ mustFail;
    }
}
