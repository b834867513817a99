using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Ldpc;

/// <summary>A binary code with a sparse check matrix, and the iterative decoder that goes with it.</summary>
internal sealed class LdpcCode : LinearBlockCode
{
    private const int MostEnumeratedBits = 16;
    private const long MostProofWork = 1 << 25;

    private readonly Lazy<Expansion> expansion;
    private readonly Lazy<Distance> distance;
    private readonly Lazy<bool> correctsEveryBit;

    /// <param name="origin">The arguments that make the matrix.</param>
    /// <param name="matrix">The checks, which may be dependent.</param>
    /// <param name="rule">The decoder.</param>
    public LdpcCode(string origin, ParityChecks matrix, IterativeRule rule)
    {
        (Checks, Rule, Form) = (matrix, rule, new(matrix));
        if (Form.MessagePositions is [])
        {
            throw new InputException(
                $"the check matrix has rank {matrix.N}, which leaves none of its {matrix.N} bits for a message");
        }

        Spec = $"ldpc:{origin},{string.Join(',', rule.Arguments.Select(argument => $"{argument.Key}={argument.Value}"))}";
        expansion = new(() => Expansion.Of(matrix));
        distance = new(() => K <= MostEnumeratedBits ? MinimumDistance.Of(this) : new(Expansion.DistanceBound, IsExact: false));
        correctsEveryBit = new(TryEveryBit);
    }

    public ParityChecks Checks { get; }

    public IterativeRule Rule { get; }

    public SystematicForm Form { get; }

    public Expansion Expansion => expansion.Value;

    public override string Spec { get; }

    public override int N => Checks.N;

    public override int K => Form.MessagePositions.Length;

    public override GaloisField SymbolField => GaloisField.Of(2);

    public override Distance Distance => distance.Value;

    /// <summary>Only what has been tried is promised. Most words with many more errors decode too.</summary>
    public override int T => correctsEveryBit.Value ? 1 : 0;

    public override int SoftBits => Rule.SoftBits;

    /// <summary>How many message bits start the codeword before the first parity bit.</summary>
    public int LeadingMessageBits => Form.MessagePositions.TakeWhile((position, bit) => position == bit).Count();

    public override IReadOnlyList<CodeFact> Facts =>
    [
        .. base.Facts,
        new("checks", Checks.BitsOf.Length),
        .. CodeFact.IfAbove(1, "circulant", Checks.Size),
        new("column_weight", Span(Checks.ChecksOf)),
        new("row_weight", Span(Checks.BitsOf)),
        new("four_cycles", Expansion.FourCycles),
        new("fewest_checks_on_two_bits", Expansion.TwoBits),
        new("message_positions", Runs(Form.MessagePositions)),
        new("decoder", Rule.Arguments[0].Value),
        new("iterations", Rule.Iterations),
        .. CodeFact.IfAbove(0, "soft_bits", SoftBits),
    ];

    private int Surest => (1 << Math.Max(SoftBits, 1)) - 1;

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return Form.Encode(message);
    }

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return DecodeSoft(Array.ConvertAll(received.ToArray(), bit => bit * Surest), erasures);
    }

    public override DecodeResult DecodeSoft(ReadOnlySpan<int> confidences, ReadOnlySpan<int> erasures = default)
    {
        if (confidences.IndexOfAnyExceptInRange(0, Surest) is >= 0 and var at)
        {
            throw new InputException($"confidence {at} is {confidences[at]}; they run from 0 to {Surest}");
        }

        var hard = Array.ConvertAll(confidences.ToArray(), confidence => confidence > Surest / 2 ? 1 : 0);
        CheckWord(hard, erasures);
        var word = Rule.Run(Checks, confidences, erasures);
        return Checks.Failures(word).Contains(true)
            ? DecodeResult.Failure(hard, MessageOf(hard))
            : DecodeResult.Success(hard, word, MessageOf(word));
    }

    public override int[] MessageOf(ReadOnlySpan<int> word)
    {
        var bits = word.ToArray();
        return Array.ConvertAll(Form.MessagePositions, position => bits[position]);
    }

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures)
    {
        // Words near the decoder's threshold use every iteration, and show any departure from the rule.
        var maker = new TestWordMaker(this, random);
        (string Name, int Share)[] loads = [("heavy noise", 10), ("light noise", 64), ("more noise", 16), ("some noise", 28)];
        return base.DirectedWords(random, withErasures).Concat(loads.Select(load => maker.Damaged(
            load.Name, maker.Positions(2 + (N / load.Share)), withErasures ? maker.Positions(N / 8) : null)));
    }

    protected override Matrix MakeCheckMatrix() => Checks.ToMatrix().IndependentRows();

    private static string Span(int[][] lists) =>
        string.Join(" to ", new[] { lists.Min(list => list.Length), lists.Max(list => list.Length) }.Distinct());

    private static string Runs(int[] ascending) =>
        string.Join(", ", ascending.Index().GroupBy(at => at.Item - at.Index, at => at.Item)
            .Select(run => string.Join('-', new[] { run.First(), run.Last() }.Distinct())));

    // The decoders treat all codewords alike. Min-sum also treats the bits of a block alike; flipping prefers the first.
    private bool TryEveryBit()
    {
        int[] positions = [.. Enumerable.Range(0, N).Where(position => Rule is BitFlipping || position % Checks.Size == 0)];
        return Rule.Cost(Checks) * positions.Length <= MostProofWork && positions.All(position =>
        {
            var word = new int[N];
            word[position] = Surest;
            return !Rule.Run(Checks, word, []).Contains(1);
        });
    }
}
