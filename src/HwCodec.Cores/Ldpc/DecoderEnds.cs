using HwCodec.Codes.Ldpc;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Ldpc;

/// <summary>What both iterative decoders have around their work: the shell, the framer and the scatter.</summary>
internal sealed class DecoderEnds
{
    private readonly StreamShell shell;
    private readonly WordPort output;
    private readonly int[] positions;
    private int period;

    public DecoderEnds(string name, LdpcCode code, CoreOptions options)
    {
        Options = options;
        positions = options.Output == DecoderOutput.Codeword ? [.. Enumerable.Range(0, code.N)] : code.Form.MessagePositions;

        // The bit order is that of hard bits. Soft values always have the first in the lowest lane.
        var received = code.SoftBits > 0 ? options with { BitOrder = BitOrder.Lsb } : options;
        Input = new(WordPortNames.Received, code.N, StreamFormat.For(received, Math.Max(1, code.SoftBits), code.N));
        output = new(WordPortNames.Message, positions.Length, StreamFormat.For(options, 1, positions.Length));
        var summary = options.DetectOnly
            ? "Syndrome checker: passes each frame on as it came, and flags any that is not a codeword."
            : code.Rule is MinSum ? $"Layered min-sum decoder: {code.Rule.Iterations} iterations, one circulant a cycle."
            : $"Bit-flipping decoder: up to {code.Rule.Iterations} flips, one a cycle.";
        shell = new($"{name}_decoder", summary, options, Input.Format, output.Format, options.Erasures);
    }

    public CoreOptions Options { get; }

    public WordPort Input { get; }

    public Circuit Pipeline => shell.Pipeline;

    /// <summary>How much of the start of a word the output draws on.</summary>
    public int BitsNeeded => positions[^1] + 1;

    /// <summary>The beats of frames that end at least so many cycles apart.</summary>
    public Flow<FrameBeat> Frames(int cycles)
    {
        period = Math.Max(cycles, Input.Beats);
        return Framer.Build(shell, new(Input.Symbols, Input.Symbols) { Period = period });
    }

    /// <summary>Puts out decoded words, of at least <see cref="BitsNeeded"/> bits.</summary>
    public Core Finish(Flow<WordStream.WholeWord> words)
    {
        var chosen = words.Data with { Symbols = Signal.Pack(positions.Select(position => words.Data.Symbols[position])) };
        return shell.Finish(WordStream.Scatter(Pipeline, output, words.With(chosen)), period, hasStatus: true);
    }
}
