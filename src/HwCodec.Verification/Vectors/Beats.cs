using HwCodec.Rtl;

namespace HwCodec.Verification.Vectors;

/// <summary>A port's place among the 64-bit words of a beat.</summary>
internal sealed record Field(string Name, int Width, int Offset)
{
    public int Words { get; } = (Width + 63) / 64;

    /// <summary>The bits of one word that belong to the port.</summary>
    public ulong MaskOf(int word) => word < Width / 64 ? ulong.MaxValue : (1UL << Width) - 1;

    /// <summary>A value of the port, in as many hex digits as its width takes.</summary>
    public string Hex(ReadOnlySpan<ulong> value) => string.Create((Width + 3) / 4, value, static (digits, words) =>
    {
        for (var digit = 0; digit < digits.Length; digit++)
        {
            digits[^(digit + 1)] = "0123456789abcdef"[(int)(words[digit / 16] >> (4 * digit)) & 15];
        }
    });
}

/// <summary>The ports that make up a beat, each starting on a new word, as simulators take them.</summary>
internal sealed class BeatFormat
{
    public BeatFormat(IEnumerable<Port> ports)
    {
        List<Field> fields = [];
        foreach (var port in ports)
        {
            fields.Add(new(port.Name, port.Width, Words));
            Words += fields[^1].Words;
        }

        Fields = [.. fields];
    }

    public Field[] Fields { get; }

    public int Words { get; }

    /// <summary>The field of the first of these names that the format has.</summary>
    public Field? Find(params string[] names) =>
        names.Select(name => Array.Find(Fields, field => field.Name == name)).FirstOrDefault(field => field is not null);
}

/// <summary>The port values of a run of beats, at first all zero.</summary>
internal sealed class Beats(BeatFormat format, int count)
{
    private readonly ulong[] words = new ulong[count * format.Words];

    public int Count => count;

    public Span<ulong> this[int beat] => words.AsSpan(beat * format.Words, format.Words);

    public Span<ulong> this[int beat, Field field] => words.AsSpan((beat * format.Words) + field.Offset, field.Words);

    /// <summary>Sets up to 32 bits of a port, which must still be zero. A port that the core lacks is passed over.</summary>
    public void Put(int beat, Field? field, int offset, int width, int value)
    {
        if (field is null)
        {
            return;
        }

        var port = this[beat, field];
        var bits = (uint)value & ((1UL << width) - 1);
        port[offset / 64] |= bits << offset;
        if ((offset % 64) + width > 64)
        {
            port[(offset / 64) + 1] |= bits >> -offset;
        }
    }

    /// <summary>Sets any number of bits of a port, which must still be zero, at random.</summary>
    public void PutJunk(int beat, Field? field, int offset, int width, Random junk)
    {
        for (var done = 0; field is not null && done < width; done += 16)
        {
            Put(beat, field, offset + done, Math.Min(16, width - done), junk.Next());
        }
    }

    /// <summary>Reads up to 31 bits of a port.</summary>
    public int Get(int beat, Field field, int offset, int width)
    {
        var port = this[beat, field];
        var bits = port[offset / 64] >> offset;
        if ((offset % 64) + width > 64)
        {
            bits |= port[(offset / 64) + 1] << -offset;
        }

        return (int)(bits & ((1UL << width) - 1));
    }
}
