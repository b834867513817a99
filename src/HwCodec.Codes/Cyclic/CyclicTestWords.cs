namespace HwCodec.Codes.Cyclic;

/// <summary>Words for the corners of shift-register decoders.</summary>
internal static class CyclicTestWords
{
    public static IEnumerable<TestWord> Of(CyclicCode code, Random random)
    {
        var (maker, design) = (new TestWordMaker(code, random), code.Design);
        var (n, span) = (design.Length, code.Burst > 0 ? code.Burst : design.Degree);
        var weight = code.Burst > 0 ? span : Math.Max(code.Radius, 1);

        yield return Burst("burst at the start", 0, span);
        yield return Burst("burst at the end", n - span, span);
        yield return Burst("burst across the start of parity", Math.Max(0, code.K - (span / 2)), span);
        yield return Burst("burst round the end", n - random.Next(1, Math.Max(span, 2)), span);
        yield return Burst("burst one too long", random.Next(n - span), span + 1);
        yield return Phantom("burst that starts before the word", n - 1);
        yield return Phantom("burst that ends after the word", -1);
        yield return Burst("short burst", random.Next(n - span), random.Next(1, span + 1));
        yield return Burst("longest burst", random.Next(n - span), span);

        // Both ends are wrong, and some of what lies between.
        TestWord Burst(string name, int start, int length)
        {
            int[] inside = maker.Positions(code.Burst > 0 ? random.Next(length) : weight, 0, length);
            return maker.Damaged(
                name, inside.Prepend(length - 1).Prepend(0).Distinct().Take(Math.Max(weight, 2)).Select(at => (start + at) % n));
        }

        // The parity is changed to give the remainder of two neighbouring errors, of which one lies outside the word.
        TestWord Phantom(string name, int degree)
        {
            var word = maker.Damaged(name, []);
            var remainder = code.Generator.XTo(degree) + code.Generator.XTo(degree + 1);
            design.Field.AddScaled(word.Received.AsSpan(code.K), [.. remainder.ToArray(design.Degree).Reverse()], 1);
            return word;
        }
    }
}
