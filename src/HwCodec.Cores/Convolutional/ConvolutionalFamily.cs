using HwCodec.Codes;
using HwCodec.Codes.Convolutional;

namespace HwCodec.Cores.Convolutional;

/// <summary>The streaming circuits of convolutional codes over GF(2^m).</summary>
internal sealed class ConvolutionalFamily : ICoreFamily
{
    private const int MostStates = 256;
    private const int MostBranches = 1024;
    private const int MostOutputs = 8;

    public string Circuits => "shift-register encoder, Viterbi decoder";

    public bool Supports(Code code) => code is ConvolutionalCode && int.IsPow2(code.AlphabetSize);

    public Codec Build(string name, Code code, CoreOptions options)
    {
        var convolutional = (ConvolutionalCode)code;
        OptionRules.Allow(code, options, all =>
            all with { Erasures = options.Erasures, VariableLength = options.VariableLength });
        var tooLarge = options.DetectOnly ? null : TooLargeForViterbi(convolutional.Design);
        options = options with
        {
            VariableLength = options.Framing == Framing.Tlast,
            DetectOnly = options.DetectOnly || tooLarge is not null,
        };
        if (options.DetectOnly && CheckerConflict(convolutional, options) is { } objection)
        {
            throw new InputException(
                tooLarge is null ? $"--detect-only cannot go with this code: {objection}" : $"{tooLarge}, and {objection}");
        }

        if (Conflict(options) is { } reason)
        {
            throw new InputException(reason);
        }

        var plan = new ConvolutionalPlan(options.DetectOnly ? convolutional.WithChecker() : convolutional, options);
        var encoder = ConvolutionalEncoder.Build(name, plan);
        var decoder = options.DetectOnly ? ConvolutionalChecker.Build(name, plan) : ViterbiDecoder.Build(name, plan);
        return new(name, plan.Code, options, encoder, decoder)
        {
            Notes = tooLarge is null ? [] : [$"the decoder only checks, as with --detect-only: {tooLarge}"],
        };
    }

    private static string? TooLargeForViterbi(ConvolutionalDesign design)
    {
        if (!design.HasTrellis)
        {
            return $"a Viterbi circuit has at most {MostStates} states, not 2^{design.Memory}";
        }

        var (states, branches) = (design.Trellis.States, design.Trellis.LabelOf.Length);
        return states > MostStates || branches > MostBranches || design.Outputs > MostOutputs
            ? $"a Viterbi circuit has at most {MostStates} states, {MostBranches} branches and {MostOutputs} outputs, "
                + $"not {states}, {branches} and {design.Outputs}"
            : null;
    }

    private static string? CheckerConflict(ConvolutionalCode code, CoreOptions options) => (code, options) switch
    {
        ({ SoftBits: > 0 }, _) => "a checker has no use for soft input; name the code without soft=",
        (_, { Erasures: true }) => "a checker cannot fill erasures; leave out --erasures",
        _ => BitRegister.Objection(code.Design),
    };

    private static string? Conflict(CoreOptions options) => options switch
    {
        { Parallel: not 1 } => "--parallel cannot go with a convolutional code, whose beat is one step of the trellis",
        { Output: DecoderOutput.Codeword } =>
            "--output codeword cannot go with a convolutional code; put the encoder behind the decoder",
        { OnFailure: FailurePolicy.Passthrough, DetectOnly: false } =>
            "--on-failure passthrough cannot go with a Viterbi decoder, which always finds a codeword",
        { Optimize: not Optimization.Balanced } =>
            "--optimize has nothing to choose for a convolutional code; the key traceback sets a Viterbi decoder's latency",
        _ => null,
    };
}
