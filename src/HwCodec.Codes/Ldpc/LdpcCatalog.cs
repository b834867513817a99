using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Words;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Ldpc;

internal static class LdpcCatalog
{
    private const int MostColumnWeight = 8;
    private const int MostRowWeight = 64;

    public static CatalogEntry[] Entries =>
    [
        Family(
            "ldpc", "LDPC and expander codes, from an alist file, a table of shifts or a seed", "ldpc:n=96,column=3,row=6,seed=1",
            "h transposed radix shifts z unsent n column row seed decoder iterations soft message offset", Build),
        Preset("wifi-ldpc", "IEEE 802.11n LDPC: n = 648, 1296 or 1944, at four rates", "wifi-ldpc", "n k rate", Wifi),
        Preset("ccsds-tc-ldpc", "CCSDS telecommand LDPC: n = 128, 256 or 512", "ccsds-tc-ldpc", "n k", Telecommand,
            new() { IsMsbFirst = true }),
    ];

    private static Code Build(CodeArguments arguments)
    {
        var origin = (arguments.Has("h"), arguments.Has("shifts"), arguments.Bare("n").Has("n")) switch
        {
            (true, false, false) => FromMatrix(arguments),
            (false, true, false) => FromShifts(arguments),
            (false, false, true) => FromSeed(arguments),
            _ => throw arguments.Error("give one of h=FILE.alist, shifts=FILE with z, or n for a regular code from a seed"),
        };
        var code = new LdpcCode(origin.Arguments, origin.Matrix, Rule(arguments, origin));
        var unsent = origin.IsQuasiCyclic ? arguments.Ints("unsent", 0, origin.Matrix.Columns - 1) ?? origin.Unsent : [];
        if (unsent is [])
        {
            return code;
        }

        return code.Rule is MinSum
            ? new PuncturedLdpcCode(code, [.. unsent.Distinct().Order()])
            : throw arguments.Error("columns that are not sent need decoder=min-sum");
    }

    private static Origin FromMatrix(CodeArguments arguments)
    {
        var binary = GaloisField.Of(2);
        using var file = arguments.MatrixFile("h");
        if (file is null)
        {
            return Origin.Sparse(ParityChecks.Of(arguments.Matrix("h", binary) ?? throw arguments.Missing("h")));
        }

        switch (arguments.FormOf(file))
        {
            case MatrixForm.QuasiCyclic:
                return Origin.QuasiCyclic(QuasiCyclicFile.Read(file));
            case MatrixForm.Alist:
                var (columns, rows) = AlistFile.Read(file, arguments.Flag("transposed"));
                return Origin.Sparse(ParityChecks.OfRows(columns, rows));
            default:
                return Origin.Sparse(ParityChecks.Of(file.Read(binary, arguments.Radix())));
        }
    }

    private static Origin FromShifts(CodeArguments arguments)
    {
        var size = arguments.Int("z", 1, QuasiCyclicFile.MostCirculantSize);
        using var file = arguments.MatrixFile("shifts");
        if (file is null)
        {
            var z = size ?? throw arguments.Error("z, the size of a circulant, is missing");
            return Origin.QuasiCyclic((ShiftTable.Parse(arguments.Verbatim("shifts") ?? "", z), []));
        }

        // No shift is as large as z, so a first row that ends with it is the sizes.
        var hasSizes = file.Source.HasExtension(".qc")
            || (file.First?.Cells is [_, _, var third] && NumberText.Count(third.Text) == size);
        if (size is { } given && !hasSizes)
        {
            return Origin.QuasiCyclic((ShiftTable.Read(file.Rows(), given, file.Source.Error), []));
        }

        var origin = Origin.QuasiCyclic(QuasiCyclicFile.Read(file));
        return size is null || size == origin.Matrix.Size
            ? origin
            : throw arguments.Error($"z is {size}, but {file.Source.Name} says {origin.Matrix.Size}");
    }

    private static Origin FromSeed(CodeArguments arguments)
    {
        var n = arguments.Int("n", 3, ParityChecks.MostBits) ?? throw arguments.Missing("n");
        var (column, row) = (arguments.Int("column", 2, MostColumnWeight) ?? 3, arguments.Int("row", 3, MostRowWeight) ?? 6);
        var seed = arguments.Int("seed", 0, int.MaxValue) ?? 1;
        var objection = column >= row || row > n ? $"the weights need column < row <= n, not {column}, {row} and {n}"
            : n * column % row != 0 ? $"row = {row} must divide n times column, which is {n * column}"
            : ParityChecks.Objection(n, n * column / row, n * column);
        return objection is null
            ? new($"n={n},column={column},row={row},seed={seed}", RegularConstruction.Make(n, column, row, seed))
            : throw arguments.Error(objection);
    }

    private static IterativeRule Rule(CodeArguments arguments, Origin origin)
    {
        var usual = origin.IsQuasiCyclic || arguments.Has("soft") ? "min-sum" : "flip";
        if ((arguments.Choice("decoder", "flip", "min-sum") ?? usual) == "flip")
        {
            if (Array.Find(["soft", "message", "offset"], arguments.Has) is { } idle)
            {
                throw arguments.Error($"{idle} is for decoder=min-sum, and decoder=flip takes hard decisions; leave out {idle}");
            }

            return new BitFlipping(arguments.Int("iterations", 1, ParityChecks.MostBits) ?? origin.Matrix.BitsOf.Length);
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

    /// <summary>A check matrix, and the arguments that name it without a file.</summary>
    private sealed record Origin(string Arguments, ParityChecks Matrix)
    {
        public bool IsQuasiCyclic { get; private init; }

        /// <summary>The block columns that its file marks as not sent.</summary>
        public int[] Unsent { get; private init; } = [];

        public static Origin Sparse(ParityChecks matrix) =>
            new($"h=[{matrix.N}:{string.Join('/', matrix.BitsOf.Select(bits => string.Join('.', bits)))}]", matrix);

        public static Origin QuasiCyclic((ParityChecks Matrix, int[] Unsent) table) =>
            new($"z={table.Matrix.Size},shifts={ShiftTable.Format(table.Matrix)}", table.Matrix)
            {
                IsQuasiCyclic = true,
                Unsent = table.Unsent,
            };
    }
}
