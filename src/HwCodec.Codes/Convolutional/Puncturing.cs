namespace HwCodec.Codes.Convolutional;

/// <summary>Which outputs of each step are sent. The pattern repeats, and starts again with each frame.</summary>
internal sealed class Puncturing
{
    private readonly int outputs;
    private readonly int[] masks;
    private readonly int[] sentBefore;

    /// <param name="pattern">A 1 or a 0 for each output of a whole number of steps, in the order of transmission.</param>
    /// <param name="outputs">The outputs of a step.</param>
    public Puncturing(string pattern, int outputs)
    {
        (Pattern, this.outputs) = (pattern, outputs);
        masks = [.. pattern.Chunk(outputs).Select(step => step.Select((sent, output) => (sent - '0') << output).Sum())];
        sentBefore = [.. Enumerable.Range(0, masks.Length + 1).Select(steps => masks.Take(steps).Sum(int.PopCount))];
    }

    public string Pattern { get; }

    /// <summary>Steps until the pattern repeats.</summary>
    public int Period => masks.Length;

    public bool SendsAll => !Pattern.Contains('0');

    public static Puncturing None(int outputs) => new(new('1', outputs), outputs);

    /// <summary>A bit for each output that is sent in this step.</summary>
    public int MaskAt(int step) => masks[step % Period];

    /// <summary>The outputs that are sent in this step, in order.</summary>
    public IEnumerable<int> SentAt(int step) => Enumerable.Range(0, outputs).Where(output => ((MaskAt(step) >> output) & 1) != 0);

    /// <summary>How many symbols the first steps of a frame send.</summary>
    public int SymbolsIn(int steps) => (steps / Period * sentBefore[Period]) + sentBefore[steps % Period];

    /// <summary>How many steps send exactly so many symbols; null if those end within a step.</summary>
    public int? StepsFor(int symbols) => Array.IndexOf(sentBefore, symbols % sentBefore[Period]) is >= 0 and var rest
        ? (symbols / sentBefore[Period] * Period) + rest
        : null;
}
