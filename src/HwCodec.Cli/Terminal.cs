using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using HwCodec.Codes;
using HwCodec.Codes.Tables;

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

    private string? inputReader;

    /// <summary>A terminal with no heartbeat.</summary>
    public Terminal(Stream input, Stream output, TextWriter error, bool isInteractive = false)
        : this(input, output, new ProgressLine(error, isInteractive), null)
    {
    }

    /// <summary>Standard output as bytes. A command writes either to this or to <see cref="Out"/>.</summary>
    public Stream RawOut => output;

    public StreamWriter Out { get; } = new(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };

    public TextWriter Error => error;

    public ProgressLine Progress => error;

    /// <summary>Tells whether whoever read the results has gone, as <c>head</c> does.</summary>
    public Func<bool> IsOutputClosed { get; private init; } = () => false;

    public static Terminal OfProcess()
    {
        var error = new ProgressLine(Console.Error, !Console.IsErrorRedirected);
        var heartbeat = new Heartbeat(error);
        var input = new WatchedStream(Console.OpenStandardInput(), heartbeat);
        var sharesScreen = error.IsInteractive && !Console.IsOutputRedirected;
        var output = new WatchedStream(Console.OpenStandardOutput(), heartbeat, sharesScreen);
        return new(input, output, error, heartbeat) { IsOutputClosed = StandardOutput.HasNoReader };
    }

    /// <summary>Standard input, which can give only one thing.</summary>
    /// <param name="reader">What it is to give, for the message.</param>
    public Stream ClaimInput(string reader)
    {
        if (inputReader is not null)
        {
            throw new InputException($"standard input cannot give both {inputReader} and {reader}; put one in a file");
        }

        inputReader = reader;
        return input;
    }

    /// <summary>Opens a file, or standard input for -, with its notes going to standard error.</summary>
    public TextSource Open(string path, string reader)
    {
        var source = path == "-" ? new TextSource(ClaimInput(reader), TextSource.StandardInput) : TextSource.Open(path);
        source.Notes = note => WriteNotes([note]);
        return source;
    }

    /// <summary>Prints a value as one line of JSON, with snake_case names.</summary>
    public void WriteJson<T>(T value) => Out.WriteLine(JsonSerializer.Serialize(value, JsonStyle));

    /// <summary>Prints each as a note, unless it calls itself a warning.</summary>
    public void WriteNotes(IEnumerable<string> notes) => notes.ToList().ForEach(note =>
        error.WriteLine(note.StartsWith("warning: ", StringComparison.Ordinal) ? note : $"note: {note}"));

    public void Warn(string warning) => error.WriteLine($"warning: {warning}");

    public void Dispose()
    {
        heartbeat?.Dispose();
        output.Dispose();
    }
}
