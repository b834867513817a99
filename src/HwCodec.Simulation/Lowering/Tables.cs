namespace HwCodec.Simulation.Lowering;

/// <summary>Constant tables, kept among the words of the state so that a look-up is one load.</summary>
internal sealed class Tables(Terms terms, Layout layout)
{
    private readonly Dictionary<string, int> offsets = [];

    /// <summary>The C# statements that fill the tables.</summary>
    public List<string> Statements { get; } = [];

    public Term LookUp(ulong[] entries, Term index) => Read("Fill", entries, entries.Length, index);

    /// <summary>The XOR of those columns whose bit is set in the index.</summary>
    public Term Sum(ulong[] columns, Term index) => Read("FillSums", columns, 1 << columns.Length, index);

    private Term Read(string fill, ulong[] values, int length, Term index)
    {
        var bits = 64 - (int)ulong.LeadingZeroCount(values.Max());
        if (bits == 0)
        {
            return terms.Constant(0);
        }

        var (type, bytes) = bits switch { <= 8 => ("byte", 1), <= 16 => ("ushort", 2), <= 32 => ("uint", 4), _ => ("ulong", 8) };
        var list = string.Join(", ", values.Select(value => $"0x{value:x}"));
        if (!offsets.TryGetValue(fill + list, out var offset))
        {
            offsets[fill + list] = offset = layout.AddWords(((length * bytes) + 7) / 8);
            Statements.Add($"{fill}<{type}>(({type}*)(s + {offset}), [{list}]);");
        }

        return terms.Word(bits, $"(ulong)(({type}*)(s + {offset}))[{{0}}]", index);
    }
}
