namespace HwCodec.Codes.Tables.Images;

internal static class Addresses
{
    /// <summary>Starts a run after each gap in the addresses, and refuses an address that goes back.</summary>
    public static IEnumerable<TextRow> Follow(TextSource source, IEnumerable<TextRow> rows)
    {
        long? next = null;
        foreach (var row in rows)
        {
            if (row.Address < next)
            {
                throw source.Error(
                    row.Line,
                    $"address 0x{row.Address:x} follows the value at 0x{next - 1:x}; addresses must rise by one a value");
            }

            var followsGap = row.Address > next;
            if (followsGap)
            {
                source.Note(row.Line, $"addresses 0x{next:x} to 0x{row.Address - 1:x} hold nothing");
            }

            next = (row.Address ?? next ?? 0) + row.Cells.Length;
            yield return followsGap ? row with { StartsRun = true } : row;
        }
    }
}
