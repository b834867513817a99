using HwCodec.Rtl;

namespace HwCodec.Cores.Blocks;

/// <summary>Counts the ones of a word within one cycle, with a named wire at each level for a pipeline to cut at.</summary>
internal static class Weights
{
    /// <summary>How many bits are high, in just enough bits.</summary>
    public static Signal Weight(this Circuit circuit, string name, Signal bits)
    {
        (Signal Count, int Most)[] level =
        [
            .. bits.Split(1)
                .Chunk(3).Select(group => (Signal.Pack(FullAdder(group)).Resize(Signal.BitsFor(group.Length)), group.Length)),
        ];
        for (var span = 3; level.Length > 1; span *= 2)
        {
            var (counts, offset) = (circuit.Wire($"{name}_of_{span}", Signal.Pack(level.Select(part => part.Count))), 0);
            foreach (ref var part in level.AsSpan())
            {
                part.Count = counts.Slice(offset, part.Count.Width);
                offset += part.Count.Width;
            }

            level = [.. level.Chunk(2).Select(pair => pair.Aggregate(Add))];
        }

        return circuit.Wire(name, level[0].Count);
    }

    /// <summary>High when more than half of the bits are.</summary>
    public static Signal Majority(this Circuit circuit, string name, Signal votes) =>
        ~circuit.Weight($"{name}_count", votes).IsBelow((votes.Width / 2) + 1);

    /// <summary>The sum and the carry of up to three equally wide signals, bit by bit.</summary>
    public static Signal[] FullAdder(Signal[] inputs) => [inputs.Aggregate((left, right) => left ^ right), AtLeast(2, inputs)];

    /// <summary>High, bit by bit, where at least so many of a few equally wide signals are.</summary>
    public static Signal AtLeast(int count, Signal[] inputs) =>
        count > inputs.Length ? Signal.Constant(0, inputs[0].Width)
        : count == inputs.Length ? inputs.Aggregate((left, right) => left & right)
        : count == 1 ? inputs.Aggregate((left, right) => left | right)
        : (inputs[0] & AtLeast(count - 1, inputs[1..])) | AtLeast(count, inputs[1..]);

    private static (Signal Count, int Most) Add((Signal Count, int Most) left, (Signal Count, int Most) right)
    {
        var width = Signal.BitsFor(left.Most + right.Most);
        return (left.Count.ZeroExtend(width) + right.Count.ZeroExtend(width), left.Most + right.Most);
    }
}
