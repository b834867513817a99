using HwCodec.Algebra;
using HwCodec.Codes.Ldpc;

namespace HwCodec.Cores.Ldpc;

/// <summary>What the check nodes do with a block of beliefs.</summary>
internal enum Operation
{
    /// <summary>Nothing, while a block is on its way back to memory.</summary>
    Wait,

    /// <summary>Store it, as it came from the channel.</summary>
    Load,

    /// <summary>Take it into their minima and their parity.</summary>
    Gather,

    /// <summary>Add their new messages to it, and store it.</summary>
    Update,

    /// <summary>Hand its signs to the output.</summary>
    Unload,
}

/// <summary>One cycle of the min-sum decoder.</summary>
/// <param name="Operation">What happens.</param>
/// <param name="Block">The block column, and the shift that lines it up with the check nodes.</param>
/// <param name="Edge">The circulant's number, which is the address of its messages.</param>
/// <param name="Kept">
/// From 1 up, for a circulant whose column an earlier one of the layer has: the register in which the nodes keep what they
/// gathered, since the block will have changed by the time of its update.
/// </param>
internal readonly record struct Instruction(Operation Operation, Circulant Block = default, int Edge = 0, int Kept = 0)
{
    /// <summary>It is the first of its layer.</summary>
    public bool Starts { get; init; }

    /// <summary>After it, the nodes hold the parity of a layer of the final word.</summary>
    public bool Judges { get; init; }

    /// <summary>How far to rotate the block from where it was last stored.</summary>
    public int Turn { get; init; }

    public bool Stores => Operation is Operation.Load or Operation.Update;
}

/// <summary>The fixed schedule of a frame: load, the iteration that repeats, a check of the result, unload.</summary>
internal sealed class MinSumProgram
{
    /// <summary>The fewest cycles from an instruction that stores a block to one that reads it.</summary>
    public const int StoreCycles = 5;

    /// <summary>The fewest cycles from the last check to the first unload, which needs the verdict.</summary>
    private const int VerdictCycles = 3;

    public MinSumProgram(ParityChecks matrix, int iterations)
    {
        var layers = Number(matrix);
        List<Instruction> iteration = [];
        foreach (var (at, layer) in layers.Index())
        {
            // What the layer before has stored comes last, and what the next layer needs goes first.
            var (before, after) = (layers[(at + layers.Length - 1) % layers.Length], layers[(at + 1) % layers.Length]);
            var updates = layer.OrderBy(edge => edge.Kept > 0).ThenBy(edge => !Touches(after, edge) && !IsRepeated(layer, edge));
            foreach (var instruction in Opened(layer.OrderBy(edge => Touches(before, edge))).Concat(updates.Select(AsUpdate)))
            {
                Append(iteration, [instruction]);
            }
        }

        iteration.AddRange(Waits(iteration, iteration));
        var resting = iteration.Where(instruction => instruction.Stores).Select(instruction => instruction.Block).Reverse()
            .DistinctBy(block => block.Column).ToDictionary(block => block.Column, block => block.Shift);
        var columns = Enumerable.Range(0, matrix.Columns);

        List<Instruction> program =
            [.. columns.Select(column => new Instruction(Operation.Load, new(column, resting.GetValueOrDefault(column))))];
        Append(program, iteration);
        (LoopStart, LoopEnd) = (program.Count - iteration.Count, program.Count - 1);
        Append(program,
            [.. layers.SelectMany(layer => Opened(layer).Select((edge, at) => edge with { Judges = at == layer.Length - 1 }))]);
        program.AddRange(new Instruction[VerdictCycles - 1]);
        Append(program, [.. columns.Select(column => new Instruction(Operation.Unload, new(column, 0)))]);

        Instructions = [.. WithTurns(program, matrix)];
        Cycles = program.Count + ((iterations - 1) * iteration.Count);
    }

    public Instruction[] Instructions { get; }

    public int LoopStart { get; }

    public int LoopEnd { get; }

    /// <summary>How long a frame takes, with all its iterations.</summary>
    public int Cycles { get; }

    private static Instruction[][] Number(ParityChecks matrix)
    {
        var edges = 0;
        return Array.ConvertAll(matrix.Layers, layer =>
        {
            var repeats = 0;
            return layer.Select((block, at) => new Instruction(
                Operation.Gather, block, edges++, at > 0 && layer[at - 1].Column == block.Column ? ++repeats : 0)).ToArray();
        });
    }

    private static bool Touches(Instruction[] layer, Instruction edge) =>
        layer.Any(other => other.Block.Column == edge.Block.Column);

    private static bool IsRepeated(Instruction[] layer, Instruction edge) =>
        layer.Count(other => other.Block.Column == edge.Block.Column) > 1;

    private static IEnumerable<Instruction> Opened(IEnumerable<Instruction> layer) =>
        layer.Select((edge, at) => edge with { Starts = at == 0 });

    private static Instruction AsUpdate(Instruction edge) => edge with { Operation = Operation.Update };

    private static void Append(List<Instruction> program, List<Instruction> more) =>
        program.AddRange([.. Waits(program, more), .. more]);

    /// <summary>What must stand between two runs of instructions, so that the second reads no block too early.</summary>
    private static Instruction[] Waits(List<Instruction> earlier, List<Instruction> later)
    {
        var gaps =
            from back in Enumerable.Range(1, Math.Min(StoreCycles, earlier.Count))
            from next in later.Take(StoreCycles).Index()
            where earlier[^back].Stores && next.Item.Operation != Operation.Wait
                && next.Item.Block.Column == earlier[^back].Block.Column
            select StoreCycles - back - next.Index;
        return new Instruction[gaps.Append(0).Max()];
    }

    // A block is stored as the nodes saw it, so one rotator serves for both directions.
    private static IEnumerable<Instruction> WithTurns(List<Instruction> program, ParityChecks matrix)
    {
        var stored = new int[matrix.Columns];
        foreach (var instruction in program)
        {
            var (column, shift) = instruction.Block;
            yield return instruction with { Turn = NumberTheory.Mod(shift - stored[column], matrix.Size) };
            stored[column] = instruction.Stores ? shift : stored[column];
        }
    }
}
