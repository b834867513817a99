namespace HwCodec.Codes.CheckDigits;

/// <summary>
/// A message and one check digit. Each position permutes its digit, and the results must multiply to 0 in a group: the
/// integers modulo q, or the symmetries of a pentagon. So any one wrong digit shows.
/// </summary>
/// <param name="spec">Its name.</param>
/// <param name="terms">For each position, what each digit stands for there.</param>
/// <param name="isDihedral">Whether the group is the pentagon's, with rotations 0 to 4 and reflections 5 to 9.</param>
internal sealed class CheckDigitCode(string spec, int[][] terms, bool isDihedral = false) : Code, IHasSyndrome
{
    public override string Spec => spec;

    public int[][] Terms => terms;

    public bool IsDihedral => isDihedral;

    public override int N => terms.Length;

    public override int K => N - 1;

    public override int AlphabetSize => terms[0].Length;

    public override Distance Distance => new(2, IsExact: true);

    /// <summary>Whether swapping any two different neighbours shows.</summary>
    public bool DetectsSwaps => terms.Zip(terms[1..]).All(pair => Digits.All(a => Digits.Take(a).All(b =>
        Combine(pair.First[a], pair.Second[b]) != Combine(pair.First[b], pair.Second[a]))));

    public override IReadOnlyList<CodeFact> Facts => [new("detects_swaps", DetectsSwaps ? "yes" : "no")];

    internal override int BoundedDistanceWords => 1;

    private IEnumerable<int> Digits => Enumerable.Range(0, AlphabetSize);

    /// <summary>The group's operation on the total of some positions and that of those after them.</summary>
    public int Combine(int earlier, int later) => !isDihedral ? (earlier + later) % AlphabetSize
        : ((later + (later < 5 ? earlier : 10 - earlier)) % 5) + (earlier / 5 == later / 5 ? 0 : 5);

    /// <summary>The digit that completes a message with that total.</summary>
    public int CheckFor(int total) => Array.FindIndex(terms[K], term => Combine(total, term) == 0);

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return [.. message, CheckFor(Total([.. message]))];
    }

    /// <summary>Corrects nothing, but fills in one erased digit.</summary>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        int[] word = [.. received];
        var candidates = erasures switch
        {
            [] => [word],
            [var erased] => Digits.Select(int[] (digit) => [.. word[..erased], digit, .. word[(erased + 1)..]]),
            _ => [],
        };
        return candidates.FirstOrDefault(candidate => Total(candidate) == 0) is { } codeword
            ? DecodeResult.Success(received, codeword, MessageOf(codeword))
            : DecodeResult.Failure(received, MessageOf(received));
    }

    public int[] Syndrome(ReadOnlySpan<int> received) => [Total([.. received])];

    private int Total(int[] digits) => digits.Select((digit, position) => terms[position][digit]).Aggregate(Combine);
}
