namespace HwCodec.Codes.Ldpc;

/// <summary>An LDPC code of which some block columns are not sent. The decoder takes their bits as erased zeros.</summary>
internal sealed class PuncturedLdpcCode : Code
{
    private readonly LdpcCode whole;
    private readonly int[] unsentColumns;
    private readonly int[] sent;
    private readonly int[] unsent;

    /// <param name="whole">The code with all its columns, and a min-sum decoder.</param>
    /// <param name="unsentColumns">Block columns, ascending.</param>
    /// <exception cref="InputException">The bits that are sent do not determine the others.</exception>
    public PuncturedLdpcCode(LdpcCode whole, int[] unsentColumns)
    {
        this.whole = whole;
        this.unsentColumns = unsentColumns;
        var size = whole.Checks.Size;
        unsent = [.. unsentColumns.SelectMany(column => Enumerable.Range(column * size, size))];
        sent = [.. Enumerable.Range(0, whole.N).Except(unsent)];
        if (!ChecksGiveTheUnsentBits())
        {
            throw new InputException(
                $"with unsent={string.Join('/', unsentColumns)}, no iterative decoder can find the bits that are not sent");
        }
    }

    public override string Spec => $"{whole.Spec},unsent={string.Join('/', unsentColumns)}";

    public override int N => sent.Length;

    public override int K => whole.K;

    public override int AlphabetSize => 2;

    public override Distance Distance => new(Math.Max(1, whole.Distance.Value - unsent.Length), IsExact: false);

    /// <summary>Nothing has been proved, though most words with many errors decode.</summary>
    public override int T => 0;

    public override int SoftBits => whole.SoftBits;

    public override IReadOnlyList<CodeFact> Facts => [.. whole.Facts, new("unsent_bits", unsent.Length)];

    public override int[] Encode(ReadOnlySpan<int> message) => Sent(whole.Encode(message));

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return DecodeSoft(Array.ConvertAll(received.ToArray(), bit => bit * ((1 << SoftBits) - 1)), erasures);
    }

    public override DecodeResult DecodeSoft(ReadOnlySpan<int> confidences, ReadOnlySpan<int> erasures = default)
    {
        var hard = Array.ConvertAll(confidences.ToArray(), confidence => confidence >> (SoftBits - 1));
        CheckWord(hard, erasures);
        var result = whole.DecodeSoft(Spread(confidences), [.. unsent, .. erasures.ToArray().Select(position => sent[position])]);
        return result.Status == DecodeStatus.Failed
            ? DecodeResult.Failure(hard, result.Message)
            : DecodeResult.Success(hard, Sent(result.Codeword), result.Message);
    }

    /// <summary>Message bits that are not sent must be worked out from the checks.</summary>
    public override int[] MessageOf(ReadOnlySpan<int> word) => whole.MessageOf(Solved(word) ?? Spread(word));

    private bool ChecksGiveTheUnsentBits() => Solved(new int[N]) is not null;

    /// <summary>The whole word, each unsent bit from a check that has no other unknown; null if some stay unknown.</summary>
    private int[]? Solved(ReadOnlySpan<int> word)
    {
        var bits = Spread(word);
        var unknown = unsent.ToHashSet();
        var checks = new Queue<int>(unsent.SelectMany(bit => whole.Checks.ChecksOf[bit]).Distinct());
        while (checks.TryDequeue(out var check))
        {
            var members = whole.Checks.BitsOf[check];
            if (members.Where(unknown.Contains).ToList() is [var only])
            {
                bits[only] = members.Sum(member => bits[member]) % 2;
                unknown.Remove(only);
                Array.ForEach(whole.Checks.ChecksOf[only], checks.Enqueue);
            }
        }

        return unknown.Count == 0 ? bits : null;
    }

    private int[] Sent(int[] word) => Array.ConvertAll(sent, position => word[position]);

    private int[] Spread(ReadOnlySpan<int> values)
    {
        var word = new int[whole.N];
        for (var index = 0; index < sent.Length; index++)
        {
            word[sent[index]] = values[index];
        }

        return word;
    }
}
