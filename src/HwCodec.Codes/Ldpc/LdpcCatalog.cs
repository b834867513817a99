using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Ldpc;

internal static class LdpcCatalog
{
    private const int MostCirculantSize = 4096;
    private const int MostColumnWeight = 8;
    private const int MostRowWeight = 64;

    public static CatalogEntry[] Entries =>
    [
        Family(
            "ldpc", "LDPC and expander codes, from an alist file, a table of shifts or a seed", "ldpc:n=96,column=3,row=6,seed=1",
            "h transposed shifts z n column row seed decoder iterations soft message offset", Build),
        Preset("wifi-ldpc", "IEEE 802.11n LDPC: n = 648, 1296 or 1944, at four rates", "wifi-ldpc", "n k rate", Wifi),
        Preset("ccsds-tc-ldpc", "CCSDS telecommand LDPC: n = 128, 256 or 512", "ccsds-tc-ldpc", "n k", Telecommand,
            new() { IsMsbFirst = true }),
    ];

    private static LdpcCode Build(CodeArguments arguments)
    {
        var (origin, matrix) = (arguments.Has("h"), arguments.Has("shifts"), arguments.Bare("n").Has("n")) switch
        {
            (true, false, false) => FromMatrix(arguments),
            (false, true, false) => FromShifts(arguments),
            (false, false, true) => FromSeed(arguments),
            _ => throw arguments.Error("give one of h=FILE.alist, shifts=FILE with z, or n for a regular code from a seed"),
        };
        return new(origin, matrix, Rule(arguments, matrix));
    }

    private static (string Origin, ParityChecks Matrix) FromMatrix(CodeArguments arguments)
    {
        var matrix = arguments.Verbatim("h") is { } path and not ['[', .., ']'] && AlistFile.IsOne(path)
            ? AlistFile.Read(path, arguments.Flag("transposed"))
            : ParityChecks.Of(arguments.Matrix("h", GaloisField.Of(2)) ?? throw arguments.Missing("h"));
        return ($"h=[{matrix.N}:{string.Join('/', matrix.BitsOf.Select(bits => string.Join('.', bits)))}]", matrix);
    }

    private static (string Origin, ParityChecks Matrix) FromShifts(CodeArguments arguments)
    {
        var size = arguments.Int("z", 1, MostCirculantSize) ?? throw arguments.Error("z, the size of a circulant, is missing");
        var matrix = ShiftTable.Read(arguments.Verbatim("shifts") ?? throw arguments.Missing("shifts"), size);
        return ($"z={size},shifts={ShiftTable.Format(matrix)}", matrix);
    }

    private static (string Origin, ParityChecks Matrix) FromSeed(CodeArguments arguments)
    {
        var n = arguments.Int("n", 3, ParityChecks.MostBits) ?? throw arguments.Missing("n");
        var (column, row) = (arguments.Int("column", 2, MostColumnWeight) ?? 3, arguments.Int("row", 3, MostRowWeight) ?? 6);
        var seed = arguments.Int("seed", 0, int.MaxValue) ?? 1;
        var objection = column >= row || row > n ? $"the weights need column < row <= n, not {column}, {row} and {n}"
            : n * column % row != 0 ? $"row = {row} must divide n times column, which is {n * column}"
            : ParityChecks.Objection(n, n * column / row, n * column);
        return objection is null
            ? ($"n={n},column={column},row={row},seed={seed}", RegularConstruction.Make(n, column, row, seed))
            : throw arguments.Error(objection);
    }

    private static IterativeRule Rule(CodeArguments arguments, ParityChecks matrix)
    {
        var usual = arguments.Has("shifts") || arguments.Has("soft") ? "min-sum" : "flip";
        if ((arguments.Choice("decoder", "flip", "min-sum") ?? usual) == "flip")
        {
            return new BitFlipping(arguments.Int("iterations", 1, ParityChecks.MostBits) ?? matrix.BitsOf.Length);
        }

        // Finer steps need more of them for the same offset.
        var soft = arguments.Int("soft", 2, 8) ?? 4;
        var message = arguments.Int("message", soft, soft + 3) ?? soft + 1;
        var offset = arguments.Int("offset", 0, (1 << (soft - 1)) - 1) ?? ((1 << soft) - 1) / 32;
        return new MinSum(arguments.Int("iterations", 1, 255) ?? 10, soft, message, offset);
    }

    private static string Wifi(CodeArguments arguments) => Standard(arguments, StandardTables.Wifi, 24);

    private static string Telecommand(CodeArguments arguments) => Standard(arguments, StandardTables.Telecommand, 8);

    private static string Standard(CodeArguments arguments, (int N, string Rate, string Shifts)[] tables, int columns)
    {
        var (n, k) = arguments.Size();
        var rate = arguments.Choice("rate", [.. tables.Select(table => table.Rate).Distinct()]);
        var codes = tables.Select(table => (table.N, table.Rate, Rows: table.Shifts.Split('\n', StringSplitOptions.TrimEntries)))
            .Select(table => (table.N, K: table.N - (table.N / columns * table.Rows.Length), table.Rate, table.Rows)).ToList();
        var found = codes.Find(code => (n ?? code.N) == code.N && (k ?? code.K) == code.K && (rate ?? code.Rate) == code.Rate);
        return found.N > 0
            ? $"ldpc:z={found.N / columns},shifts=[{string.Join('/', found.Rows)}]"
            : throw arguments.Error($"the sizes are {string.Join(", ", codes.Select(code => $"({code.N},{code.K})"))}");
    }
}
