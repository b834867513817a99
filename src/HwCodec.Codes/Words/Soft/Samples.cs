using System.Buffers;
using System.Buffers.Binary;

namespace HwCodec.Codes.Words.Soft;

/// <summary>Consecutive soft values: levels or LLRs, with NaN for an erasure.</summary>
/// <param name="Values">The values.</param>
/// <param name="Line">Where they end in a text file; null in a binary one.</param>
/// <param name="StartsRun">Whether they do not follow on from those before.</param>
internal sealed record Samples(float[] Values, long? Line = null, bool StartsRun = false)
{
    private const int BlockBytes = 1 << 14;

    private static readonly SearchValues<byte> TextOfNumbers = SearchValues.Create("0123456789+-.eE,; \t\r\n"u8);

    /// <summary>The values of a binary capture, as they arrive.</summary>
    public static IEnumerable<Samples> Read(Stream stream, string name, SoftForm form, Action<string>? note)
    {
        var size = form == SoftForm.F32 ? sizeof(float) : 1;
        var block = new byte[BlockBytes];
        var total = 0L;
        for (var count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            // A pipe may deliver a part of a value.
            var missing = -count & (size - 1);
            if (stream.ReadAtLeast(block.AsSpan(count, missing), missing, throwOnEndOfStream: false) < missing)
            {
                throw new InputException($"{name} ends inside a float; each has {size} bytes");
            }

            var bytes = block.AsSpan(0, count + missing);
            if (total == 0 && bytes.Contains((byte)'\n') && !bytes.ContainsAnyExcept(TextOfNumbers))
            {
                note?.Invoke($"{name} is read as binary, but looks like text; --soft llr reads that");
            }

            var values = Convert(bytes, form, size);
            if (Array.FindIndex(values, float.IsNaN) is >= 0 and var bad)
            {
                throw new InputException($"{name}: value {total + bad + 1} is not a number (NaN)");
            }

            total += values.Length;
            yield return new(values);
        }
    }

    private static float[] Convert(ReadOnlySpan<byte> bytes, SoftForm form, int size)
    {
        var values = new float[bytes.Length / size];
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = form switch
            {
                SoftForm.F32 => BinaryPrimitives.ReadSingleLittleEndian(bytes[(size * index)..]),
                SoftForm.S8 => (sbyte)bytes[index],
                _ => bytes[index],
            };
        }

        return values;
    }
}
