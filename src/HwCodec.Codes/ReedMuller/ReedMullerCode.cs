using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.ReedMuller;

/// <summary>
/// RM(r, m). A message holds the coefficients of a Boolean polynomial, and position j its value where x_i is bit i of j.
/// </summary>
internal sealed class ReedMullerCode(int order, int variables, int softBits = 0) : LinearCode(
    GeneratorOf(order, variables),
    $"rm:r={order},m={variables}{(softBits > 0 ? $",soft={softBits}" : "")}",
    new(1 << (variables - order), IsExact: true))
{
    public int Order => order;

    public int Variables => variables;

    /// <summary>The monomial of each message bit, as a mask of its variables: by degree, and then in dictionary order.</summary>
    public IReadOnlyList<int> Monomials { get; } = MonomialsOf(order, variables);

    public override int SoftBits => softBits;

    public override IReadOnlyList<CodeFact> Facts =>
    [
        .. base.Facts,
        new("order", order),
        new("variables", variables),
        .. softBits == 0 ? [] : new CodeFact[] { new("soft_bits", softBits) },
    ];

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        var signs = Signed(received, 1, erasures);
        var nearest = DecodeHalves(signs, order);

        // An error is 2 away from its sign, and an erasure 1.
        int[] codeword = [.. nearest.Select(sign => sign < 0 ? 1 : 0)];
        return signs.Zip(nearest, (got, sent) => Math.Abs(got - sent)).Sum() < Distance.Value
            ? DecodeResult.Success(received, codeword, MessageOf(codeword))
            : DecodeResult.Failure(received, MessageOf(received));
    }

    /// <summary>The codeword that correlates best. A tie fails. Corrections are counted against the highest bits.</summary>
    public override DecodeResult DecodeSoft(ReadOnlySpan<int> confidences, ReadOnlySpan<int> erasures = default)
    {
        if (softBits == 0)
        {
            return Decode(confidences, erasures);
        }

        var surest = (1 << softBits) - 1;
        if (confidences.ContainsAnyExceptInRange(0, surest))
        {
            throw new InputException($"confidences of {softBits} bits run from 0 to {surest}");
        }

        int[] hard = [.. confidences.ToArray().Select(confidence => confidence >> (softBits - 1))];
        CheckWord(hard, erasures);
        var values = Signed(confidences, surest, erasures);
        int[] scores = [.. Enumerable.Range(0, N).Select(mask => Correlation(values, mask))];
        var highest = scores.Max(Math.Abs);
        if (scores.Index().Where(score => Math.Abs(score.Item) == highest).ToList() is not [var (best, sum)])
        {
            return DecodeResult.Failure(hard, MessageOf(hard));
        }

        int[] message = [sum < 0 ? 1 : 0, .. Enumerable.Range(0, variables).Select(variable => (best >> variable) & 1)];
        return DecodeResult.Success(hard, Encode(message), message);
    }

    private static int Correlation(int[] values, int mask) =>
        values.Select((value, position) => int.PopCount(position & mask) % 2 == 0 ? value : -value).Sum();

    /// <summary>Positive for a 0, negative for a 1, and zero where erased.</summary>
    private static int[] Signed(ReadOnlySpan<int> symbols, int largest, ReadOnlySpan<int> erasures)
    {
        int[] values = [.. symbols.ToArray().Select(symbol => largest - (2 * symbol))];
        foreach (var position in erasures)
        {
            values[position] = 0;
        }

        return values;
    }

    /// <summary>
    /// Decodes a word (u, u+v) by finding v and then u, which reaches half the distance. The result is in signs.
    /// </summary>
    private static int[] DecodeHalves(int[] values, int order)
    {
        if (order == 0 || 1 << order >= values.Length)
        {
            var sum = values.Sum();
            return [.. values.Select(value => (order == 0 ? sum : value) < 0 ? -1 : 1)];
        }

        var (left, right) = (values[..(values.Length / 2)], values[(values.Length / 2)..]);
        var v = DecodeHalves([.. left.Zip(right, (a, b) => Math.Sign(a * b) * Math.Min(Math.Abs(a), Math.Abs(b)))], order - 1);
        var u = DecodeHalves([.. left.Select((a, i) => a + (right[i] * v[i]))], order);
        return [.. u, .. u.Zip(v, (a, b) => a * b)];
    }

    private static int[] MonomialsOf(int order, int variables) =>
    [
        .. Enumerable.Range(0, 1 << variables).Where(mask => int.PopCount(mask) <= order).OrderBy(int.PopCount)
            .ThenByDescending(
                mask => Enumerable.Range(0, variables).Aggregate(0, (mirror, i) => (mirror << 1) | ((mask >> i) & 1))),
    ];

    private static Matrix GeneratorOf(int order, int variables)
    {
        var monomials = MonomialsOf(order, variables);
        return new(GaloisField.Of(2), monomials.Length, 1 << variables, (row, point) => (monomials[row] & ~point) == 0 ? 1 : 0);
    }
}
