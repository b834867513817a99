using HwCodec.Codes.Chains;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Chains;

/// <summary>A block interleaver or its inverse, which is the same with rows and columns swapped.</summary>
internal static class Transposer
{
    public static Flow<OutputBeat> Build(StreamShell shell, BlockInterleaver code, bool undoes)
    {
        var (rows, columns) = undoes ? (code.Columns, code.Rows) : (code.Rows, code.Columns);
        var framed = Framer.Build(shell, new(code.N, code.N));
        var circuit = shell.Pipeline.Submodule("transposer", "Writes a frame by rows, and reads the one before it by columns.");
        var (writes, beat, cycle) = circuit.Input("in", framed);
        var tables = circuit.Ram("tables", code.SymbolBits, 2 * code.N, "Two frames, at the even and the odd addresses");

        var fills = circuit.Wire("fills", writes & beat.Last);
        var bank = new Counter(circuit, "bank", 2, fills).Value;
        tables.Write(writes, Signal.Pack(bank, new Counter(circuit, "write_index", code.N, writes).Value), beat.Symbols);

        var reads = circuit.Register("reads", 1, reset: 0);
        var endsColumn = new Counter(circuit, "row", rows, reads).IsLast;
        var isLast = circuit.Wire("is_last", endsColumn & new Counter(circuit, "column", columns, reads & endsColumn).IsLast);
        reads.Next(fills | (reads & ~isLast));

        var index = circuit.Register("read_index", tables.AddressBits - 1);
        index.When(fills, 0).When(endsColumn, index - (code.N - columns - 1)).Next(index + columns);
        tables.Read(reads, Signal.Pack(~bank, index));

        var broken = circuit.Delay("was_broken", circuit.Hold("broken", fills, beat.Frame.Broken));
        var read = new OutputBeat(tables, Signal.High, circuit.Delay("was_last", isLast), broken);
        return circuit.Output("out", new Flow<OutputBeat>(circuit.Delay("was_read", reads, reset: 0), read, cycle + code.N + 1));
    }
}
