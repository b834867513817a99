using HwCodec.Hdl;
using HwCodec.Verification.Tools;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Testbenches;

/// <summary>Writes the files of beats that testbenches read. docs/verification.md gives the format.</summary>
internal static class VectorFiles
{
    public const string FormatName = "hwcodec-vectors";
    public const int FormatVersion = 1;

    // The testbenches hold a word of a file in 64 characters.
    private const int LongestName = 60;
    private const int LongestNote = 200;

    public static string InputFile(CoreView view) => $"{view.RoleName}_in.txt";

    public static string OutputFile(CoreView view) => OutputFile(view.RoleName);

    public static string OutputFile(string role) => $"{role}_out.txt";

    public static string TraceFile(CoreView view) => TraceFile(view.RoleName);

    public static string TraceFile(string role) => $"{role}_trace.txt";

    /// <summary>How the first line of a file names a port.</summary>
    public static string Column(string port, int width) => $"{port}:{width}";

    /// <summary>Writes a core's input and expected output, in constant memory.</summary>
    /// <param name="view">The core.</param>
    /// <param name="frames">The frames, which are read once.</param>
    /// <param name="seed">The seed of the junk in dead lanes.</param>
    /// <param name="create">Opens a file of the given name.</param>
    public static Totals Write(CoreView view, IEnumerable<Frame> frames, long seed, Func<string, TextWriter> create)
    {
        using TextWriter input = create(InputFile(view)), output = create(OutputFile(view));
        WriteHead(input, view, view.Input.Fields, "input beats, in hex");
        WriteHead(output, view, view.Output.Fields, "output beats, as value/mask; a bit whose mask is 0 is unspecified");
        var (packer, junk, totals) = (new FramePacker(view), Seeds.For(seed, Seeds.Junk), default(Totals));
        foreach (var frame in CurrentWork.OverFrames($"{view.RoleName} vectors", frames))
        {
            var packed = packer.Pack(frame, junk);
            var name = frame.Name[..Math.Min(frame.Name.Length, LongestName)];
            input.WriteLine($"frame {packed.Input.Count} {name}");
            WriteBeats(input, view.Input, packed.Input, null);
            output.WriteLine(packed.IsOpenEnded ? $"open {view.LongestOutput} {name}" : $"frame {packed.Expected.Count} {name}");
            WriteBeats(output, view.Output, packed.Expected, packed.Care);
            totals = totals.With(frame.Expected);
        }

        var counters = totals.On(view.Counters);
        var counts = view.Counters.Fields.Select(port => $" {port.Hex(counters[0, port])}/{port.Hex([port.MaskOf(0)])}");
        input.WriteLine($"end {totals.Frames}");
        output.WriteLine($"end {totals.Frames} {totals.FramingErrors}{string.Concat(counts)}");
        return totals;
    }

    public static void WriteHead(TextWriter file, CoreView view, IEnumerable<Field> columns, string contents)
    {
        var spec = CommentText.OneLine(view.Codec.Code.Spec);
        file.WriteLine($"{FormatName} {FormatVersion} {string.Join(' ', columns.Select(port => Column(port.Name, port.Width)))}");
        file.WriteLine($"# {(spec.Length > LongestNote ? spec[..LongestNote] + "..." : spec)}");
        file.WriteLine($"# {view.RoleName}: {contents}");
    }

    private static void WriteBeats(TextWriter file, BeatFormat format, Beats beats, Beats? care)
    {
        for (var beat = 0; beat < beats.Count; beat++)
        {
            foreach (var port in format.Fields)
            {
                file.Write(port.Offset == 0 ? "" : " ");
                file.Write(port.Hex(beats[beat, port]));
                file.Write(care is null ? "" : $"/{port.Hex(care[beat, port])}");
            }

            file.WriteLine();
        }
    }
}
