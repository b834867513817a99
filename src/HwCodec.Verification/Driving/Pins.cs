using HwCodec.Simulation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>The ports of a beat on a running simulator.</summary>
internal sealed class Pins(ISimulator simulator, BeatFormat format)
{
    private readonly Field[] fields = format.Fields;
    private readonly int[] handles = [.. format.Fields.Select(field => simulator.Find(field.Name))];

    public void Write(ReadOnlySpan<ulong> beat)
    {
        for (var at = 0; at < fields.Length; at++)
        {
            simulator.Write(handles[at], beat.Slice(fields[at].Offset, fields[at].Words));
        }
    }

    public void WriteUnknown()
    {
        foreach (var handle in handles)
        {
            simulator.WriteUnknown(handle);
        }
    }

    /// <returns>The first port that has an unknown bit, if any.</returns>
    public Field? Read(Span<ulong> beat)
    {
        for (var at = 0; at < fields.Length; at++)
        {
            if (simulator.ReadUnknown(handles[at]).ContainsAnyExcept(0UL))
            {
                return fields[at];
            }

            simulator.Read(handles[at]).CopyTo(beat[fields[at].Offset..]);
        }

        return null;
    }

    /// <summary>Says how two beats differ in the bits that matter (all, if none are given), or returns null.</summary>
    public string? Difference(ReadOnlySpan<ulong> actual, ReadOnlySpan<ulong> expected, ReadOnlySpan<ulong> care = default)
    {
        for (var word = 0; word < actual.Length; word++)
        {
            if (((actual[word] ^ expected[word]) & (care.IsEmpty ? ulong.MaxValue : care[word])) != 0)
            {
                var field = FieldAt(word);
                var at = field.Offset;
                var mask = care.IsEmpty || IsFull(field, care[at..]) ? "" : $" in the bits {field.Hex(care[at..])}";
                return $"{field.Name} is {field.Hex(actual[at..])}, expected {field.Hex(expected[at..])}{mask}";
            }
        }

        return null;
    }

    private static bool IsFull(Field field, ReadOnlySpan<ulong> care)
    {
        var word = 0;
        while (word < field.Words && care[word] == field.MaskOf(word))
        {
            word++;
        }

        return word == field.Words;
    }

    private Field FieldAt(int word) => fields.Last(field => field.Offset <= word);
}
