using HwCodec.Codes.Ldpc;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;
using Word = HwCodec.Cores.WordWide.WordStream.WholeWord;

namespace HwCodec.Cores.Ldpc;

/// <summary>
/// The circuit of <see cref="MinSum"/>. It has a check node for each row of a circulant, and handles one circulant a cycle:
/// <code>
/// framer -> block buffer -> rotator -> check nodes -> decisions -> scatter -> skid buffer
///                              ^         |    ^ |
///                              '- beliefs'    messages
/// </code>
/// An instruction passes the stages fetch, rotate, subtract, compare, store and done, one a cycle.
/// </summary>
internal static class MinSumDecoder
{
    // From the cycle in which a frame is complete to that in which its last instruction is done, beyond the program.
    private const int DrainCycles = 6;

    public static Core Build(DecoderEnds ends, ParityChecks matrix, MinSum rule)
    {
        var (circuit, size, program) = (ends.Pipeline, matrix.Size, new MinSumProgram(matrix, rule.Iterations));
        var readsInput = circuit.Wire("reads_input", 1);
        var inputColumn = circuit.Wire("input_column", Signal.BitsFor(matrix.Columns - 1));
        var frame = BlockBuffer.Build(circuit, matrix, ends.Frames(program.Cycles + DrainCycles), readsInput, inputColumn);

        var fetch = Sequencer.Build(circuit, program, rule.Iterations, frame.Valid, frame.Cycle);
        var rotate = fetch.Delayed(circuit, "rotate");
        var subtract = rotate.Delayed(circuit, "subtract");
        var compare = subtract.Delayed(circuit, "compare");
        var store = compare.Delayed(circuit, "store");
        readsInput.Drive(fetch.Valid & (fetch.Data.Loads | fetch.Data.Unloads));
        inputColumn.Drive(fetch.Data.Column);

        var width = Signal.BitsFor(rule.LargestInput + (matrix.LargestColumnWeight * rule.LargestMessage)) + 1;
        var beliefs = circuit.Ram(
            "beliefs", size * width, Math.Max(2, matrix.Columns), "A word a block column, rotated as it was last used");
        var messages = circuit.Ram("messages", size * rule.MessageBits, Math.Max(2, matrix.Ones / size), "A word a circulant");
        beliefs.Read(fetch.Valid & (fetch.Data.Gathers | fetch.Data.Updates | fetch.Data.Unloads), fetch.Data.Column);
        messages.Read(rotate.Valid & (rotate.Data.Gathers | rotate.Data.Updates), rotate.Data.Edge);

        var aligned = Align(circuit, size, rotate.Data, frame.Data.Block, beliefs);
        var recalled = circuit.Wire("recalled", messages.OnlyIf(subtract.Data.Recalls)).Split(rule.MessageBits);
        CheckNode[] nodes = [.. aligned.Split(width)
            .Select((belief, lane) => CheckNode.Build(circuit, lane, rule, belief, recalled[lane], compare))];
        beliefs.Write(store.Valid & (store.Data.Loads | store.Data.Updates), store.Data.Column,
            Signal.Pack(nodes.Select(node => node.Belief)));
        messages.Write(store.Valid & store.Data.Updates, store.Data.Edge, Signal.Pack(nodes.Select(node => node.Message)));

        var failed = circuit.Register("failed", 1);
        var parities = circuit.Wire("parities", Signal.Pack(nodes.Select(node => node.Parity)));
        failed.When(frame.Valid, frame.Data.Broken).When(store.Valid & store.Data.Judges & parities.Any(), 1);

        var result = Decide(ends, subtract, frame.Valid, frame.Data.Block.Signs(size), aligned.Signs(size), failed);
        var done = circuit.Delay("done", store.Valid & store.Data.Ends, reset: 0);
        return ends.Finish(new(done, result, store.Cycle + program.Cycles));
    }

    private static Signal Align(Circuit parent, int size, Control control, Signal confidences, Signal beliefs)
    {
        var circuit = parent.Submodule(
            "rotator", "Lines a block of beliefs up with the check nodes. The first beliefs are the confidences.");
        (confidences, beliefs) = (circuit.Input("confidences", confidences), circuit.Input("beliefs", beliefs));
        var first = Signal.Pack(confidences.Split(confidences.Width / size).Select(confidence =>
            Signal.Pack(~confidence.Slice(0, confidence.Width - 1), confidence[^1]).SignExtend(beliefs.Width / size)));
        var block = circuit.Wire(
            "chosen", Signal.Mux(circuit.Input("loads", control.Loads), circuit.Wire("first_beliefs", first), beliefs));
        return circuit.Output(
            "aligned", circuit.Delay("aligned", circuit.Rotate("rotated", block, size, circuit.Input("turn", control.Turn))));
    }

    /// <summary>
    /// The word and its status, three cycles after its last block. The received bits come a cycle before the decided ones.
    /// </summary>
    private static Word Decide(DecoderEnds ends, Flow<Control> step, Signal start, Signal received, Signal decided, Signal failed)
    {
        var circuit = ends.Pipeline.Submodule(
            "decisions", "Collects the signs of the final beliefs, and counts those that have changed.");
        var (valid, control, _) = circuit.Input("step", step);
        received = circuit.Delay("received_d1", circuit.Input("received", received));
        (decided, failed) = (circuit.Input("decided", decided), circuit.Input("failed", failed));

        var unloads = circuit.Wire("unloads", valid & control.Unloads);
        var blocks = Numbers.DivideUp(ends.BitsNeeded, decided.Width);
        var word = circuit.Register("word", blocks * decided.Width);
        var block = circuit.Wire(
            "newest", ends.Options.OnFailure == FailurePolicy.Passthrough ? Signal.Mux(failed, received, decided) : decided);
        word.When(unloads & control.Column.IsBelow(blocks), Signal.Pack(word, block).Slice(block.Width, word.Width));

        var changes = circuit.Delay("changes", circuit.Weight("weight", circuit.Delay("changed", decided ^ received)));
        var total = circuit.Register("total", Signal.BitsFor(ends.Input.Symbols));
        total.When(circuit.Input("start", start), 0)
            .When(new Staged(unloads, 0).At(circuit, "unloads", 2), total + changes.ZeroExtend(total.Width));
        return circuit.Output("out", new Word(word, Signal.Pack(failed, total.OnlyIf(~failed))));
    }
}
