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
        if (Conflict(convolutional.Design.Trellis, options) is { } reason)
        {
            throw new InputException(reason);
        }

        var plan = new ConvolutionalPlan(convolutional, options with { VariableLength = options.Framing == Framing.Tlast });
        return new(name, code, plan.Options, ConvolutionalEncoder.Build(name, plan), ViterbiDecoder.Build(name, plan));
    }

    private static string? Conflict(Trellis trellis, CoreOptions options) => options switch
    {
        { Parallel: not 1 } => "--parallel cannot go with a convolutional code, whose beat is one step of the trellis",
        { Output: DecoderOutput.Codeword } => "--output codeword cannot go with a Viterbi decoder; put the encoder behind it",
        { OnFailure: FailurePolicy.Passthrough } =>
            "--on-failure passthrough cannot go with a Viterbi decoder, which always finds a codeword",
        { DetectOnly: true } => "--detect-only cannot go with a convolutional code, whose message shows only once it is decoded",
        { Optimize: not Optimization.Balanced } =>
            "--optimize has nothing to choose in a Viterbi decoder; the code's traceback key sets its latency",
        _ when trellis.States > MostStates || trellis.LabelOf.Length > MostBranches || trellis.Outputs > MostOutputs =>
            $"a Viterbi circuit has at most {MostStates} states, {MostBranches} branches and {MostOutputs} outputs; "
            + $"this code has {trellis.States}, {trellis.LabelOf.Length} and {trellis.Outputs}",
        _ => null,
    };
}
