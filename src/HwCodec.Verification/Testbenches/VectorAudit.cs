using System.Globalization;
using System.Numerics;
using HwCodec.Cores;

namespace HwCodec.Verification.Testbenches;

/// <summary>
/// Finds the bits that a file of expected outputs masks although the ports specify them. A testbench passes such a file
/// whatever the core does. The rules follow from the ports alone, so they hold for a user's own vectors too.
/// </summary>
internal sealed class VectorAudit
{
    private static readonly string[] StatusPorts = [PortNames.OutStatus, WordPortNames.Failed, WordPortNames.Corrected];
    private static readonly string[] DataPorts = [PortNames.OutData, WordPortNames.Message, WordPortNames.Codeword];

    private readonly string file;
    private readonly (string Port, int Width)[] columns;

    private VectorAudit(string file)
    {
        this.file = file;
        columns =
        [
            .. from word in Words(File.ReadLines(file).FirstOrDefault(""))
               let parts = word.Split(':')
               where parts.Length == 2
               select (parts[0], int.CreateSaturating(Number(parts[1], NumberStyles.None))),
        ];
    }

    /// <summary>The first weakness of a file of frames that a testbench has accepted; null if it has none.</summary>
    public static string? OfFrames(string file) => File.Exists(file) ? new VectorAudit(file).Frames().FirstOrDefault() : null;

    /// <summary>The same for a trace.</summary>
    public static string? OfTrace(string file) => File.Exists(file) ? new VectorAudit(file).Cycles().FirstOrDefault() : null;

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    // What is no number, such as an x, specifies nothing.
    private static BigInteger Number(string text, NumberStyles style = NumberStyles.AllowHexSpecifier) =>
        BigInteger.TryParse($"0{text}", style, CultureInfo.InvariantCulture, out var number) ? number : 0;

    private IEnumerable<(int Number, string[] Words)> Lines() => File.ReadLines(file)
        .Select((line, index) => (Number: index + 1, Words: Words(line.Split('#')[0])))
        .Skip(1).Where(line => line.Words is not []);

    private IEnumerable<string> Frames()
    {
        var openFrames = 0;
        var beatsLeft = BigInteger.Zero;
        var isOpen = false;

        // Whether data is specified shows only on a frame's last beat, where the status is.
        string? maskedData = null;
        foreach (var (line, words) in Lines())
        {
            if (words is ["frame" or "open", var beats, ..])
            {
                isOpen = words[0] == "open";
                openFrames += isOpen ? 1 : 0;
                beatsLeft = isOpen ? 1 : Number(beats, NumberStyles.None);
                maskedData = null;
            }
            else if (words is ["end", _, var badFrames, .. var counters])
            {
                if (openFrames > Number(badFrames, NumberStyles.None))
                {
                    yield return Weakness(line, $"{openFrames} frames are open, but only {badFrames} have a framing fault");
                }

                if (counters.Any(counter => !IsWhole(counter)))
                {
                    yield return Weakness(line, "bits of a counter are masked");
                }
            }
            else
            {
                var cells = Cells(words);
                var isLast = --beatsLeft == 0;
                if (cells.FirstOrDefault(cell => cell.IsMasked && MustBeWhole(cell.Port, isLast, isOpen)) is { } masked)
                {
                    yield return Masked(line, masked);
                }

                maskedData ??= MaskedData(cells) is { } data ? Masked(line, data) : null;
                if (isLast && !isOpen && !HasFailed(cells) && maskedData is not null)
                {
                    yield return maskedData;
                }
            }
        }

        static bool MustBeWhole(string port, bool isLast, bool isOpen) =>
            !DataPorts.Contains(port) && (isLast || !StatusPorts.Contains(port)) && !(isOpen && port == PortNames.OutKeep);

        static bool HasFailed(Cell[] cells) =>
            cells.Any(cell => cell.Port is PortNames.OutStatus or WordPortNames.Failed && !cell.Value.IsEven);

        // The file does not give a counter's width, but its digits do to within three bits.
        static bool IsWhole(string counter) => counter.Split('/') is [_, var mask]
            && (Number(mask) + 1).IsPowerOfTwo && Number(mask).GetBitLength() > 4 * (mask.Length - 1);
    }

    /// <summary>After the first reset, an output may be X only while it belongs to a beat that is not valid.</summary>
    private IEnumerable<string> Cycles()
    {
        var resetCycles = columns.Any(column => column.Port == PortNames.OutValid) ? 1 : 0;
        foreach (var (line, words) in Lines().Where(line => line.Words[0] is not ("cycles" or "end")).Skip(resetCycles))
        {
            var cells = Cells(words);
            var isIdle = cells.Any(cell => cell.Port == PortNames.OutValid && cell.Value.IsZero);
            if (cells.FirstOrDefault(cell => cell.IsMasked && !(isIdle && IsOfBeat(cell.Port))) is { } masked)
            {
                yield return Masked(line, masked);
            }
        }

        static bool IsOfBeat(string port) => port.StartsWith("m_axis_", StringComparison.Ordinal) && port != PortNames.OutValid;
    }

    /// <summary>The data of a beat, if it has fewer specified bits than its kept lanes hold.</summary>
    private static Cell? MaskedData(Cell[] cells)
    {
        var data = Array.Find(cells, cell => DataPorts.Contains(cell.Port));
        var specified = Array.Find(cells, cell => cell.Port == PortNames.OutKeep) is { } keep
            ? BigInteger.PopCount(keep.Value) * (data?.Width / keep.Width)
            : data?.Width;
        return data is not null && BigInteger.PopCount(data.Mask) < specified ? data : null;
    }

    /// <summary>The outputs of a line. An input has no mask.</summary>
    private Cell[] Cells(string[] words) =>
    [
        .. from pair in columns.Zip(words)
           let parts = pair.Second.Split('/')
           where parts.Length == 2
           select new Cell(pair.First.Port, pair.First.Width, Number(parts[0]), Number(parts[1])),
    ];

    private string Masked(int line, Cell cell) => Weakness(line, $"bits of {cell.Port} that the core must get right are masked");

    private string Weakness(int line, string cause) =>
        $"the vectors check too little: {Path.GetFileName(file)}, line {line}: {cause}";

    private sealed record Cell(string Port, int Width, BigInteger Value, BigInteger Mask)
    {
        public bool IsMasked => BigInteger.PopCount(Mask) < Width;
    }
}
