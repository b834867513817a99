namespace HwCodec.Simulation.Interpreting;

/// <summary>
/// A value whose bits are 0, 1 or unknown. An unknown bit, and any bit past the width, is 0 in <see cref="Bits"/>.
/// </summary>
internal sealed class Logic
{
    /// <summary>Makes a value that is wholly unknown.</summary>
    public Logic(int width)
    {
        (Width, Bits, Unknown) = (width, new ulong[Words.For(width)], new ulong[Words.For(width)]);
        TopMask = Words.TopMask(width);
        Forget();
    }

    public int Width { get; }

    public ulong[] Bits { get; }

    public ulong[] Unknown { get; }

    /// <summary>For a single bit: known to be 1.</summary>
    public bool IsHigh => Bits[0] != 0;

    /// <summary>For a single bit: known to be 0.</summary>
    public bool IsLow => (Bits[0] | Unknown[0]) == 0;

    public bool IsKnown => Unknown.Length == 1 ? Unknown[0] == 0 : !Unknown.AsSpan().ContainsAnyExcept(0UL);

    private ulong TopMask { get; }

    /// <summary>The bits of a word that are known to be 0.</summary>
    public ulong Zeros(int word) => ~(Bits[word] | Unknown[word]) & Used(word);

    /// <summary>Sets a word. Unknown bits win, and bits past the width are dropped.</summary>
    public void Set(int word, ulong bits, ulong unknown = 0)
    {
        var used = Used(word);
        Bits[word] = bits & ~unknown & used;
        Unknown[word] = unknown & used;
    }

    public void Set(Logic source)
    {
        for (var word = 0; word < Bits.Length; word++)
        {
            Bits[word] = source.Bits[word];
            Unknown[word] = source.Unknown[word];
        }
    }

    /// <summary>Makes every bit unknown.</summary>
    public void Forget()
    {
        for (var word = 0; word < Bits.Length; word++)
        {
            Set(word, 0, ulong.MaxValue);
        }
    }

    /// <summary>Binary digits, highest first, with x for an unknown bit.</summary>
    public override string ToString() => string.Create(Width, this, static (digits, value) =>
    {
        for (var bit = 0; bit < digits.Length; bit++)
        {
            digits[^(bit + 1)] = Words.Bit(value.Unknown, bit) ? 'x' : Words.Bit(value.Bits, bit) ? '1' : '0';
        }
    });

    private ulong Used(int word) => word == Bits.Length - 1 ? TopMask : ulong.MaxValue;
}
