using System.Collections;
using System.Numerics;

namespace HwCodec.Tests.ByteLanes;

/// <summary>Blocks of bytes, each worked out from its standard's definition with none of the project's code.</summary>
internal static class Standards
{
    /// <summary>The coefficients of the generator of IEEE 802.3 clause 91 below x^14, highest first.</summary>
    private static readonly int[] Kr4Generator = [904, 6, 701, 32, 656, 925, 900, 614, 391, 592, 265, 945, 290, 432];

    /// <summary>Seven inverted bits of parity by x^7 + x^6 + x^2 + 1, and a filler bit of 0.</summary>
    public static byte[] CcsdsTc(byte[] message) => [.. message, (byte)((Remainder(message, 0xc5) ^ 0x7f) << 1)];

    /// <summary>Linux's ECC for 512 bytes and t = 4: 52 bits of parity in 7 bytes, masked so that all ones is a word.</summary>
    public static byte[] NandBch(byte[] message)
    {
        var ecc = (Remainder(message, 0x14523043ab86ab) << 4) ^ 0x2813cc3996ac7f;
        return [.. message, .. Enumerable.Range(0, 7).Select(at => (byte)(ecc >> (48 - (8 * at))))];
    }

    public static byte[] Crc32(byte[] message)
    {
        var crc = uint.MaxValue;
        foreach (var bit in new BitArray(message).Cast<bool>())
        {
            crc = (crc >> 1) ^ (uint.IsOddInteger(crc) != bit ? 0xedb88320 : 0);
        }

        return [.. message, .. Enumerable.Range(0, 4).Select(at => (byte)(~crc >> (8 * at)))];
    }

    /// <summary>RS(528,514) on symbols of 10 bits, each sent lowest bit first. The top 4 bits of the message are fill.</summary>
    public static byte[] Kr4(byte[] message)
    {
        var stream = new BigInteger(message, isUnsigned: true);
        int[] symbols = [.. Enumerable.Range(0, 514).Select(at => (int)((stream >> (10 * at)) & 0x3ff))];
        var parity = new int[Kr4Generator.Length];
        foreach (var symbol in symbols)
        {
            var feedback = symbol ^ parity[0];
            parity = [.. parity.Skip(1).Append(0).Zip(Kr4Generator, (kept, factor) => kept ^ Product(feedback, factor))];
        }

        stream = symbols.Concat(parity).Reverse().Aggregate(BigInteger.Zero, (later, symbol) => (later << 10) + symbol);
        return [.. Enumerable.Range(0, 660).Select(at => (byte)((stream >> (8 * at)) & 0xff))];
    }

    /// <summary>What is left of the message, highest bit first and shifted up, over a binary polynomial.</summary>
    private static long Remainder(byte[] message, long generator)
    {
        var degree = (int)long.Log2(generator);
        var remainder = 0L;
        foreach (var bit in message.SelectMany(octet => Enumerable.Range(0, 8).Select(at => (octet >> (7 - at)) & 1)))
        {
            remainder = (remainder << 1) ^ ((long)bit << degree);
            remainder ^= (remainder >> degree) * generator;
        }

        return remainder;
    }

    /// <summary>In GF(2^10), modulo x^10 + x^3 + 1.</summary>
    private static int Product(int left, int right) => Enumerable.Range(0, 10).Reverse().Aggregate(
        0, (sum, bit) => (sum << 1) ^ ((sum >> 9) * 0x409) ^ (((right >> bit) & 1) * left));
}
