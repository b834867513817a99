using System.Numerics;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Ldpc;

/// <summary>An <see cref="Instruction"/> on its way down the pipeline.</summary>
/// <param name="Column">The block column.</param>
/// <param name="Turn">How far to rotate it.</param>
/// <param name="Edge">The address of the messages.</param>
/// <param name="Kept">A bit for each register in which the nodes keep a belief.</param>
/// <param name="Loads">The operation is <see cref="Operation.Load"/>.</param>
/// <param name="Gathers">It is <see cref="Operation.Gather"/>.</param>
/// <param name="Updates">It is <see cref="Operation.Update"/>.</param>
/// <param name="Unloads">It is <see cref="Operation.Unload"/>.</param>
/// <param name="Starts">It is the first of a layer.</param>
/// <param name="Judges">It is the last of a layer of the final check.</param>
/// <param name="Recalls">An earlier iteration has left messages.</param>
/// <param name="Ends">It is the last of the frame.</param>
internal sealed record Control(
    Signal Column, Signal Turn, Signal Edge, Signal Kept, Signal Loads, Signal Gathers, Signal Updates, Signal Unloads,
    Signal Starts, Signal Judges, Signal Recalls, Signal Ends) : IBundle<Control>
{
    public Control Select(SignalMap map) => new(
        map("column", Column), map("turn", Turn), map("edge", Edge), map("kept", Kept), map("loads", Loads),
        map("gathers", Gathers), map("updates", Updates), map("unloads", Unloads), map("starts", Starts), map("judges", Judges),
        map("recalls", Recalls), map("ends", Ends));
}

/// <summary>Plays a <see cref="MinSumProgram"/> from a ROM, once for each frame.</summary>
internal static class Sequencer
{
    public static Flow<Control> Build(Circuit parent, MinSumProgram program, int iterations, Signal start, int startCycle)
    {
        var circuit = parent.Submodule("sequencer", "Steps through the schedule: load, iterate over the layers, check, unload.");
        var (running, length) = (circuit.Register("running", 1, reset: 0), program.Instructions.Length);
        var address = circuit.EnabledBy(running).Register("address", Signal.BitsFor(length - 1), reset: 0);
        var atLoopEnd = circuit.Wire("at_loop_end", address.Is(program.LoopEnd));
        var atEnd = circuit.Wire("at_end", address.Is(length - 1));
        var iteration = new Counter(circuit, "iteration", iterations, running & atLoopEnd, "0 outside the loop too");
        address.When(atEnd, 0).When(atLoopEnd & ~iteration.IsLast, program.LoopStart).Next(address + 1);
        running.When(circuit.Input("start", start), 1).When(atEnd, 0);

        var fields = Fetch(circuit, program, address,
        [
            step => step.Block.Column, step => step.Turn, step => step.Edge, step => (BigInteger.One << step.Kept) >> 1,
            Flag(Operation.Load), Flag(Operation.Gather), Flag(Operation.Update), Flag(Operation.Unload),
            step => step.Starts ? 1 : 0, step => step.Judges ? 1 : 0,
        ]);
        var control = new Control(
            fields[0], fields[1], fields[2], fields[3], fields[4], fields[5], fields[6], fields[7], fields[8], fields[9],
            circuit.Delay("later_iteration", ~iteration.IsFirst), circuit.Delay("was_at_end", atEnd));
        return circuit.Output("", new Flow<Control>(circuit.Delay("valid", running, reset: 0), control, startCycle + 2));

        static Func<Instruction, BigInteger> Flag(Operation operation) => step => step.Operation == operation ? 1 : 0;
    }

    /// <summary>Packs the fields into one ROM, each just wide enough. One that is always 0 takes no room.</summary>
    private static Signal[] Fetch(Circuit circuit, MinSumProgram program, Signal address, Func<Instruction, BigInteger>[] fields)
    {
        var widths = Array.ConvertAll(fields, field => (int)program.Instructions.Max(field).GetBitLength());
        int[] offsets = [.. widths.Select((_, at) => widths[..at].Sum())];
        var words = program.Instructions.Select(
            step => fields.Zip(offsets, (field, offset) => field(step) << offset).Aggregate(BigInteger.Add));
        var word = circuit.Delay("instruction", address.Table("schedule", widths.Sum(), words));
        return [.. widths.Zip(offsets, (width, offset) => width == 0 ? Signal.Low : word.Slice(offset, width))];
    }
}
