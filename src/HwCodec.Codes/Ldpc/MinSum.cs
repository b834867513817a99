namespace HwCodec.Codes.Ldpc;

/// <summary>
/// Layered offset min-sum. A belief b stands for b + ½ quantiser steps in favour of 0, so there are no ties, and the
/// ones' complement gives its size less ½: the offset that min-sum needs, for free. Beliefs are exact and never saturate.
/// </summary>
/// <param name="Iterations">Passes over all layers.</param>
/// <param name="InputBits">Bits in a confidence.</param>
/// <param name="MessageBits">Bits in what a check sends to a bit, the sign included.</param>
/// <param name="Offset">Steps taken off each message, beyond the half.</param>
internal sealed record MinSum(int Iterations, int InputBits, int MessageBits, int Offset) : IterativeRule(Iterations)
{
    public override int SoftBits => InputBits;

    public int LargestMessage => (1 << (MessageBits - 1)) - 1;

    public int LargestInput => (1 << (InputBits - 1)) - 1;

    public override (string Key, string Value)[] Arguments =>
    [
        ("decoder", "min-sum"), ("iterations", $"{Iterations}"), ("soft", $"{InputBits}"), ("message", $"{MessageBits}"),
        ("offset", $"{Offset}"),
    ];

    public override long Cost(ParityChecks matrix) => (long)matrix.Ones * Iterations;

    public override int[] Run(ParityChecks matrix, ReadOnlySpan<int> input, ReadOnlySpan<int> erasures)
    {
        var beliefs = Array.ConvertAll(input.ToArray(), confidence => LargestInput - confidence);
        foreach (var position in erasures)
        {
            beliefs[position] >>= 31;
        }

        var (messages, extrinsic) = (new int[matrix.Ones], new int[matrix.Ones]);
        for (var iteration = 0; iteration < Iterations; iteration++)
        {
            // All checks of a layer see the beliefs as they were before it.
            for (int first = 0, read = 0, written = 0; first < matrix.BitsOf.Length; first += matrix.Size)
            {
                var layer = matrix.BitsOf.AsSpan(first, matrix.Size);
                foreach (var bits in layer)
                {
                    for (var at = 0; at < bits.Length; at++, read++)
                    {
                        extrinsic[read] = beliefs[bits[at]] - messages[read];
                    }
                }

                foreach (var bits in layer)
                {
                    Update(bits, extrinsic.AsSpan(written, bits.Length), messages.AsSpan(written), beliefs);
                    written += bits.Length;
                }
            }
        }

        return Array.ConvertAll(beliefs, belief => belief < 0 ? 1 : 0);
    }

    private int SizeOf(int belief) => Math.Min(belief ^ (belief >> 31), LargestMessage);

    private void Update(int[] bits, ReadOnlySpan<int> extrinsic, Span<int> messages, int[] beliefs)
    {
        var (least, second, signs) = (LargestMessage, LargestMessage, 0);
        foreach (var belief in extrinsic)
        {
            var size = SizeOf(belief);
            (least, second, signs) = (Math.Min(least, size), Math.Min(second, Math.Max(least, size)), signs ^ belief);
        }

        for (var at = 0; at < bits.Length; at++)
        {
            var size = Math.Max(0, (SizeOf(extrinsic[at]) == least ? second : least) - Offset);
            var message = (signs ^ extrinsic[at]) < 0 ? -size : size;
            beliefs[bits[at]] += message - messages[at];
            messages[at] = message;
        }
    }
}
