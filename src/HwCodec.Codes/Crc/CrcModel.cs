using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Crc;

/// <summary>A CRC in Ross Williams's parameters.</summary>
/// <param name="Width">Its bits, from 1 to 128.</param>
/// <param name="Poly">The generator without its top term, unreflected.</param>
/// <param name="Init">The register before the first bit, unreflected.</param>
/// <param name="RefIn">Each byte goes in lowest bit first.</param>
/// <param name="RefOut">The register is reversed at the end.</param>
/// <param name="XorOut">What is XORed onto it after that.</param>
public sealed record CrcModel(int Width, UInt128 Poly, UInt128 Init, bool RefIn, bool RefOut, UInt128 XorOut)
{
    /// <summary>The widest CRC.</summary>
    public const int MaxWidth = 128;

    /// <summary>The CRC of the ASCII text 123456789.</summary>
    public UInt128 Check => Compute("123456789"u8);

    /// <summary>The generator with its top term.</summary>
    public Polynomial Generator => Polynomial.FromDigits(GaloisField.Of(2), (BigInteger.One << Width) + Poly);

    /// <summary>Whether the register is sent lowest degree first. Good words then leave no common residue in it.</summary>
    internal bool IsSentReversed => RefIn != RefOut;

    /// <summary>What is XORed onto the register, in the register's own order.</summary>
    internal UInt128 Mask => RefOut ? Reflect(XorOut) : XorOut;

    /// <summary>The register after a good word, unless it <see cref="IsSentReversed"/>.</summary>
    internal UInt128 Residue => Advance(Mask, new int[Width]);

    internal string Parameters => $"width={Width},poly={Hex(Poly)},init={Hex(Init)},"
        + $"refin={(RefIn ? "true" : "false")},refout={(RefOut ? "true" : "false")},xorout={Hex(XorOut)}";

    /// <summary>The CRC of some bytes.</summary>
    public UInt128 Compute(ReadOnlySpan<byte> bytes) => ValueOf(Advance(Init, new Words.RawFormat(2, !RefIn).Unpack(bytes)));

    /// <summary>The register after some more bits.</summary>
    internal UInt128 Advance(UInt128 register, ReadOnlySpan<int> bits)
    {
        // With the register at the top of the word, the bit that leaves needs no mask.
        var (spare, poly) = (MaxWidth - Width, Poly << (MaxWidth - Width));
        register <<= spare;
        foreach (var bit in bits)
        {
            register = (int)(register >> (MaxWidth - 1)) == bit ? register << 1 : (register << 1) ^ poly;
        }

        return register >> spare;
    }

    /// <summary>The CRC of a message in order of transmission, which is that of the message's own bytes.</summary>
    internal int[] TrailerOf(ReadOnlySpan<int> message)
    {
        var value = ValueOf(Advance(Init, message));
        return [.. Enumerable.Range(0, Width).Select(at => (int)((value >> (RefIn ? at : Width - 1 - at)) & 1))];
    }

    internal UInt128 Reflect(UInt128 value) =>
        Enumerable.Range(0, Width).Aggregate(UInt128.Zero, (reflected, bit) => (reflected << 1) | ((value >> bit) & 1));

    /// <summary>Between the register and the form in which software keeps it, which is reflected if the input is.</summary>
    internal UInt128 AsState(UInt128 register) => RefIn ? Reflect(register) : register;

    internal string Hex(UInt128 value) => "0x" + NumberText.Hex(value)[2..].PadLeft((Width + 3) / 4, '0');

    private UInt128 ValueOf(UInt128 register) => (RefOut ? Reflect(register) : register) ^ XorOut;
}
