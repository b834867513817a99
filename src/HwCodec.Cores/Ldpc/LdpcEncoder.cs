using System.Numerics;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Ldpc;

/// <summary>The encoder of any LDPC code: framer, accumulator, skid buffer.</summary>
internal static class LdpcEncoder
{
    public static Core Build(string name, EncoderPlan plan)
    {
        var (code, options) = (plan.Code, plan.Options);
        var shell = new StreamShell(
            $"{name}_encoder", "Systematic LDPC encoder: adds up a row of the generator matrix for each message bit.", options,
            StreamFormat.For(options, 1, code.K), StreamFormat.For(options, 1, code.N));
        var framed = Framer.Build(shell, new(code.K, (plan.FirstTailSlot * plan.Lanes) + plan.TailBits));
        return shell.Finish(Accumulate(shell.Pipeline, plan, framed), plan.Slots, hasStatus: false);
    }

    private static Flow<OutputBeat> Accumulate(Circuit parent, EncoderPlan plan, Flow<FrameBeat> framed)
    {
        var circuit = parent.Submodule(
            "accumulator", "Passes the message on, sums the parity meanwhile, and then shifts it out.");
        var (valid, beat, cycle) = circuit.Input("in", framed);
        var slot = new Counter(circuit, "slot", plan.Slots, valid);
        var (inMessage, inTail) = (slot.IsBelow(plan.MessageBeats), ~slot.IsBelow(plan.FirstTailSlot));
        var passing = new Flow<OutputBeat>(
            valid & (slot.IsBelow(plan.HeadBeats) | inTail), new(beat.Symbols, beat.Keep, beat.Last, Signal.Low), cycle)
            .Delayed(circuit, "summing");

        // Where the tail starts after the last message beat, it has been shifted once by the time that it shows.
        var (lanes, lead) = (plan.Lanes, plan.FirstTailSlot == plan.MessageBeats ? plan.Lanes : 0);
        var tail = circuit.Register("tail", lead + plan.TailBits, note: "The end of the codeword, as far as it is summed");
        var sum = circuit.Wire("addend", Addend(circuit, plan, slot.Value, passing.Data.Symbols));
        if (plan.MessageBeats > 1)
        {
            var turned = Signal.Pack(Enumerable.Range(0, plan.TailBits).Select(bit => tail[lead + plan.Turned(bit, 1)]));
            sum ^= circuit.Wire("turned", turned).OnlyIf(~circuit.Delay("starts", beat.First));
        }

        tail.When(circuit.Delay("adds", valid & inMessage), lead == 0 ? sum : Signal.Pack(Signal.Constant(0, lead), sum));
        if (tail.Width > lanes)
        {
            tail.When(circuit.Delay("shifts", valid & ~inMessage), tail.Slice(lanes, tail.Width - lanes).ZeroExtend(tail.Width));
        }

        var leaving = passing.Delayed(circuit, "leaving");
        var symbols = Signal.Mux(
            new Staged(inTail, cycle).At(circuit, "in_tail", leaving.Cycle), tail.Resize(lanes), leaving.Data.Symbols);
        var first = leaving.Cycle + (plan.HeadBeats == 0 ? plan.FirstTailSlot : 0);
        return circuit.Output("", new Flow<OutputBeat>(leaving.Valid, leaving.Data with { Symbols = symbols }, first));
    }

    /// <summary>The sum of the rows that a beat's ones pick. The beat comes a cycle after its slot number.</summary>
    private static Signal Addend(Circuit circuit, EncoderPlan plan, Signal slot, Signal symbols)
    {
        if (plan.MessageBeats == 1)
        {
            return symbols.Map("times_generator", BitMatrix.FromColumns(plan.Lanes, plan.TailBits, lane => plan.Row(0, lane)));
        }

        BigInteger[] entries = [.. Enumerable.Range(0, plan.MessageBeats).Select(beat =>
            Enumerable.Range(0, plan.Lanes)
                .Aggregate(BigInteger.Zero, (rows, lane) => rows | (plan.Row(beat, lane) << (lane * plan.TailBits))))];
        var address = slot.Resize(Signal.BitsFor(entries.Length - 1));
        if (entries.Distinct().ToList() is var distinct && distinct.Count <= entries.Length / 2)
        {
            var blocks = entries.Select(entry => (BigInteger)distinct.IndexOf(entry));
            (address, entries) =
                (circuit.Wire("block", address.Table("block_of", Signal.BitsFor(distinct.Count - 1), blocks)), [.. distinct]);
        }

        var rows = circuit.Delay(
            "rows", address.Table("generator", plan.Lanes * plan.TailBits, entries), note: "A row for each lane");
        return plan.Lanes == 1 ? rows.OnlyIf(symbols) : symbols.Combine("sum_of_rows", rows);
    }
}
