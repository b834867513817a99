using System.Buffers.Binary;
using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables.Images;

/// <summary>
/// Reads Intel hex. A record is a colon and then bytes: its length, two of address, its type, the data and a checksum.
/// </summary>
internal static partial class IntelHex
{
    private const int HeaderBytes = 4;

    private static readonly Dialect Bytes = new() { Image = "Intel hex", Radix = 16, Width = 8, IsDump = true };

    private enum RecordType
    {
        Data = 0,
        EndOfFile = 1,
        SegmentAddress = 2,
        SegmentStart = 3,
        LinearAddress = 4,
        LinearStart = 5,
    }

    public static ImageFormat Format { get; } = new(FirstRecord(), Read);

    private static IEnumerable<TextRow> Read(TextSource source, IEnumerable<TextLine> lines)
    {
        var baseAddress = 0L;
        var lastLine = 0L;
        var hasEnded = false;
        foreach (var (number, text) in new Comments(source).Strip(lines).Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            lastLine = number;
            if (hasEnded)
            {
                throw source.Error(number, "this follows the end record");
            }

            var record = Parse(source, number, text.Trim());
            var data = record[HeaderBytes..^1];
            switch ((RecordType)record[3])
            {
                case RecordType.Data when data.Length > 0:
                    var address = baseAddress + BinaryPrimitives.ReadUInt16BigEndian(record.AsSpan(1));
                    yield return new([.. data.Select(value => new Cell(number, $"{value:x2}"))], Bytes) { Address = address };
                    break;
                case RecordType.EndOfFile when data is []:
                    hasEnded = true;
                    break;
                case RecordType.SegmentAddress when data.Length == 2:
                    baseAddress = (long)BinaryPrimitives.ReadUInt16BigEndian(data) << 4;
                    break;
                case RecordType.LinearAddress when data.Length == 2:
                    baseAddress = (long)BinaryPrimitives.ReadUInt16BigEndian(data) << 16;
                    break;
                case RecordType.Data or RecordType.SegmentStart or RecordType.LinearStart:
                    // Where a program starts is no part of the memory.
                    break;
                default:
                    throw source.Error(number, $"Intel hex has no record of type {record[3]} with {data.Length} bytes");
            }
        }

        if (!hasEnded)
        {
            throw source.Error(lastLine, "the file ends before the end record, :00000001FF");
        }
    }

    private static byte[] Parse(TextSource source, long line, string text)
    {
        var record = Record().IsMatch(text)
            ? Convert.FromHexString(text.AsSpan(1))
            : throw source.Error(line, $"{CodeText.Quote(text)} is no record of Intel hex");
        var length = record.Length - HeaderBytes - 1;
        if (length != record[0])
        {
            throw source.Error(line, $"the record has {length} bytes of data, but says {record[0]}");
        }

        var checksum = (byte)-record[..^1].Sum(value => value);
        return checksum == record[^1]
            ? record
            : throw source.Error(line, $"the checksum is {record[^1]:X2}, but the bytes before it need {checksum:X2}");
    }

    [GeneratedRegex(@"^(?>\s*):[0-9a-fA-F]{10}")]
    private static partial Regex FirstRecord();

    [GeneratedRegex("^:([0-9a-fA-F]{2}){5,260}$")]
    private static partial Regex Record();
}
