namespace HwCodec.Codes.Words;

/// <summary>
/// Words as plain bytes. Bits are packed eight to a byte, and each word starts a new byte. A larger symbol takes one byte,
/// or two with the low one first.
/// </summary>
internal sealed class RawFormat(int alphabetSize, bool isMsbFirst)
{
    private readonly int slotBits = alphabetSize == 2 ? 1 : alphabetSize <= 256 ? 8 : 16;

    /// <summary>The order of bits in a byte, for messages.</summary>
    public string Order => $"{(isMsbFirst ? "highest" : "lowest")} bit first";

    public int BytesFor(int symbols) => ((symbols * slotBits) + 7) / 8;

    /// <summary>The bytes of a word. Zeros complete the last.</summary>
    public byte[] Pack(ReadOnlySpan<int> symbols)
    {
        var bytes = new byte[BytesFor(symbols.Length)];
        for (var i = 0; i < symbols.Length; i++)
        {
            for (int at = i * slotBits / 8, rest = symbols[i] << Shift(i); rest != 0; at++, rest >>= 8)
            {
                bytes[at] |= (byte)rest;
            }
        }

        return bytes;
    }

    /// <summary>Every symbol that the bytes have room for, padding included.</summary>
    public int[] Unpack(ReadOnlySpan<byte> bytes)
    {
        var symbols = new int[bytes.Length * 8 / slotBits];
        for (var i = 0; i < symbols.Length; i++)
        {
            symbols[i] = slotBits switch
            {
                1 => (bytes[i / 8] >> Shift(i)) & 1,
                8 => bytes[i],
                _ => bytes[2 * i] | (bytes[(2 * i) + 1] << 8),
            };
        }

        return symbols;
    }

    private int Shift(int index) => slotBits > 1 ? 0 : isMsbFirst ? 7 - (index % 8) : index % 8;
}
