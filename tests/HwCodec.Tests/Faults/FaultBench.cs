using System.Numerics;
using HwCodec.Cores;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Proofs.Logic;
using HwCodec.Verification.Testbenches;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Faults;

/// <summary>
/// Holds faulty copies of a core to its vector files, in the two modes of the testbench. It is the more lenient of the two:
/// it knows no X, and in vector mode a copy whose handshake leaves that of the sound one is judged no further.
/// </summary>
internal sealed class FaultBench(Gates gates, string vectorFolder, CoreView view)
{
    private static readonly string[] Flags = [PortNames.InReady, PortNames.OutValid, PortNames.FramingError];

    private readonly Sheet trace = new(vectorFolder, VectorFiles.TraceFile(view));
    private readonly Sheet input = new(vectorFolder, VectorFiles.InputFile(view));
    private readonly Sheet output = new(vectorFolder, VectorFiles.OutputFile(view));

    public Fault[] Survivors(IEnumerable<Fault> faults) => Pass(Pass(faults, Replay), SendFrames);

    private Fault[] Pass(IEnumerable<Fault> faults, Func<FaultyCopies, IEnumerable<Vector<ulong>>> mode) =>
    [
        .. faults.Chunk(FaultyCopies.MostFaults).SelectMany(batch =>
        {
            var caught = mode(new(gates, batch)).Aggregate((all, lanes) => all | lanes);
            Assert.False(FaultyCopies.Has(caught, 0), "the sound copy fails its vectors");
            return batch.Where((_, index) => !FaultyCopies.Has(caught, index + 1));
        }),
    ];

    private IEnumerable<Vector<ulong>> Replay(FaultyCopies copies)
    {
        foreach (var row in trace.Rows[1..])
        {
            var firstOutput = Array.FindIndex(row, value => value.Contains('/'));
            for (var column = 0; column < firstOutput; column++)
            {
                copies.Write(trace.Ports[column], row[column]);
            }

            copies.Settle();
            yield return trace.Differing(copies, row, firstOutput);
            copies.Tick();
        }
    }

    private IEnumerable<Vector<ulong>> SendFrames(FaultyCopies copies)
    {
        Queue<string[]> beats = new(input.Rows.Where(row => row[0] != "frame")), expected = new(output.Rows);
        var (offers, isOpen, beatWaits, inStep) = (false, false, false, Vector<ulong>.AllBitsSet);
        var (stalls, isStreaming) = (new TestbenchStalls(StallPattern.LongestSpellFor(view)), view.IsStreaming);
        Drive(isReset: true, takes: false);
        for (copies.Tick(); expected.Count > 0; copies.Tick())
        {
            isOpen = expected.Peek()[0] is "frame" or "open" ? expected.Dequeue()[0] == "open" : isOpen;
            var (mayOffer, takes) = stalls.Next(beatWaits);
            offers |= beats.Count > 0 && (!isStreaming || mayOffer);
            Drive(isReset: false, takes);
            foreach (var flag in Flags.Where(view.Has))
            {
                inStep &= ~copies.Differing(flag, copies.IsHigh(flag) ? "1/1" : "0/1");
            }

            beatWaits = isStreaming && !takes && copies.IsHigh(PortNames.OutValid);
            if (offers && (!isStreaming || copies.IsHigh(PortNames.InReady)))
            {
                (_, offers) = (beats.Dequeue(), false);
            }

            if (!isStreaming || (takes && copies.IsHigh(PortNames.OutValid) && (!isOpen || copies.IsHigh(PortNames.OutLast))))
            {
                yield return inStep & output.Differing(copies, expected.Dequeue(), 0);
            }
        }

        void Drive(bool isReset, bool takes)
        {
            foreach (var (column, port) in input.Ports.Index())
            {
                copies.Write(port, offers ? beats.Peek()[column] : "x");
            }

            (string, bool)[] controls =
                [(view.Module.ResetName, isReset), (PortNames.InValid, offers), (PortNames.OutReady, takes)];
            foreach (var (port, level) in isStreaming ? controls : [])
            {
                copies.Write(port, level ? "1" : "0");
            }

            copies.Settle();
        }
    }

    /// <summary>A vector file: its columns, and its lines but for comments and the last.</summary>
    private sealed class Sheet
    {
        public Sheet(string folder, string name)
        {
            string[][] lines = [.. File.ReadLines(Path.Combine(folder, name)).Select(line => line.Split(' '))];
            Ports = [.. lines[0][2..].Select(column => column.Split(':')[0])];
            Rows = [.. lines[1..^1].Where(line => line[0] != "#")];
        }

        public string[] Ports { get; }

        public string[][] Rows { get; }

        public Vector<ulong> Differing(FaultyCopies copies, string[] row, int firstColumn)
        {
            var lanes = Vector<ulong>.Zero;
            for (var column = firstColumn; column < row.Length; column++)
            {
                lanes |= copies.Differing(Ports[column], row[column]);
            }

            return lanes;
        }
    }
}
