using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace HwCodec.Cli;

/// <summary>
/// The standard streams of one run. Results go to <see cref="Out"/>; progress and notes to <see cref="Error"/>.
/// </summary>
internal sealed class Terminal(Stream input, Stream output, ProgressLine error, Heartbeat? heartbeat) : IDisposable
{
    private static readonly JsonSerializerOptions JsonStyle = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    /// <summary>A terminal with no heartbeat.</summary>
    public Terminal(Stream input, Stream output, TextWriter error, bool isInteractive = false)
        : this(input, output, new ProgressLine(error, isInteractive), null)
    {
    }

    public Stream In => input;

    /// <summary>Standard output as bytes. A command writes either to this or to <see cref="Out"/>.</summary>
    public Stream RawOut => output;

    public StreamWriter Out { get; } = new(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };

    public TextWriter Error => error;

    public ProgressLine Progress => error;

    public static Terminal OfProcess()
    {
        var error = new ProgressLine(Console.Error, !Console.IsErrorRedirected);
        var heartbeat = new Heartbeat(error);
        var input = new WatchedStream(Console.OpenStandardInput(), heartbeat);
        var sharesScreen = error.IsInteractive && !Console.IsOutputRedirected;
        var output = new WatchedStream(Console.OpenStandardOutput(), heartbeat, sharesScreen);
        return new(input, output, error, heartbeat);
    }

    /// <summary>Prints a value as one line of JSON, with snake_case names.</summary>
    public void WriteJson<T>(T value) => Out.WriteLine(JsonSerializer.Serialize(value, JsonStyle));

    /// <summary>Prints each as a note, unless it calls itself a warning.</summary>
    public void WriteNotes(IEnumerable<string> notes) => notes.ToList().ForEach(note =>
        error.WriteLine(note.StartsWith("warning: ", StringComparison.Ordinal) ? note : $"note: {note}"));

    public void Dispose()
    {
        heartbeat?.Dispose();
        output.Dispose();
    }
}
