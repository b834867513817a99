using HwCodec.Codes.Linear;

namespace HwCodec.Codes;

/// <summary>Makes damaged words for any code.</summary>
internal sealed class TestWordMaker(Code code, Random random)
{
    /// <summary>The cases that suit every code.</summary>
    public IEnumerable<TestWord> General(bool withErasures)
    {
        var (n, k, t) = (code.N, code.K, Math.Min(code.T, code.N));
        yield return Intact("all zeros", new int[k]);
        yield return Intact("all ones", [.. Enumerable.Repeat(code.AlphabetSize - 1, k)]);
        yield return Damaged("clean", []);
        yield return Damaged("first position", [0]);
        yield return Damaged("last message position", [Math.Min(k, n) - 1]);
        yield return Damaged("last position", [n - 1]);
        if (t > 0 && n > k)
        {
            yield return Damaged("first parity position", [k]);
            yield return Damaged("parity only", Positions(Math.Min(t, n - k), k, n));
        }

        if (t > 1)
        {
            yield return Damaged("first and last position", [0, n - 1]);
            yield return Damaged("burst at the start", Enumerable.Range(0, t));
            yield return Damaged("burst across the start of parity", Enumerable.Range(Math.Clamp(k - (t / 2), 0, n - t), t));
            yield return Damaged("burst at the end", Enumerable.Range(n - t, t));
            yield return Damaged("t-1 errors", Positions(t - 1));
        }

        yield return Damaged("t errors", Positions(t));
        yield return Damaged("t+1 errors", Positions(t + 1));
        yield return Damaged("t+2 errors", Positions(t + 2));
        yield return Damaged("noise", Positions(Math.Min(n / 2, 1000)));
        yield return new("stuck at zero", new int[k], new int[n], []);
        yield return new("stuck at one", new int[k], [.. Enumerable.Repeat(code.AlphabetSize - 1, n)], []);
        foreach (var word in withErasures ? WithErasures(code.Distance.Value - 1, count => Positions(count)) : [])
        {
            yield return word;
        }
    }

    /// <summary>Mixes of errors and erasures at and past 2·errors + erasures = <paramref name="limit"/>.</summary>
    public IEnumerable<TestWord> WithErasures(int limit, Func<int, int[]> pick)
    {
        TestWord Mix(string name, int errors, int erased, int falselyErased)
        {
            var positions = pick(errors + erased + falselyErased);
            return Damaged(name, positions.Take(errors + erased), positions.Skip(errors));
        }

        yield return Damaged("first and last position erased", [0, code.N - 1], [0, code.N - 1]);
        yield return Mix("one false erasure", 0, 0, 1);
        yield return Mix("erasures at the limit", 0, limit, 0);
        yield return Mix("erasures past the limit", 0, limit + 1, 0);
        yield return Mix("false erasures at the limit", 0, 0, limit);
        yield return Mix("false erasures past the limit", 0, 0, limit + 1);
        yield return Damaged("all erased", [], Enumerable.Range(0, code.N));
        foreach (var errors in new[] { 1, limit / 4, limit / 2 }.Distinct().Where(errors => errors > 0 && 2 * errors <= limit))
        {
            var erased = limit - (2 * errors);
            yield return Mix($"{errors} wrong and {erased} erased, at the limit", errors, erased, 0);
            yield return Mix($"{errors} wrong and {erased + 1} erased, past the limit", errors, erased + 1, 0);
            yield return Mix($"{errors} wrong with true and false erasures", errors, erased / 2, erased - (erased / 2));
        }
    }

    public int[] RandomMessage()
    {
        var (message, alphabetSize) = (new int[code.K], code.AlphabetSize);
        foreach (ref var symbol in message.AsSpan())
        {
            symbol = random.Next(alphabetSize);
        }

        return message;
    }

    /// <summary>Distinct positions anywhere in the frame, in random order; all of them if there are too few.</summary>
    public int[] Positions(int count) => Positions(count, 0, code.N);

    public int[] Positions(int count, int start, int end) => Choose(random, count, start, end);

    public static int[] Choose(Random random, int count, int start, int end)
    {
        var positions = new int[Math.Min(count, end - start)];
        for (var chosen = 0; chosen < positions.Length;)
        {
            positions[chosen] = random.Next(start, end);
            chosen += positions.AsSpan(0, chosen).Contains(positions[chosen]) ? 0 : 1;
        }

        return positions;
    }

    /// <summary>A random codeword of a linear code, plus errors that are field elements.</summary>
    public TestWord WithErrors(string name, IEnumerable<SymbolError> errors)
    {
        var (word, linear) = (Intact(name, RandomMessage()), (LinearBlockCode)code);
        foreach (var (position, value) in errors)
        {
            word.Received[position] = linear.ToSymbol(linear.SymbolField.Add(linear.ToField(word.Received[position]), value));
        }

        return word;
    }

    /// <summary>
    /// A random codeword with a random wrong symbol at each of the distinct positions <paramref name="wrong"/>.
    /// </summary>
    public TestWord Damaged(string name, IEnumerable<int> wrong, IEnumerable<int>? erased = null)
    {
        var word = Intact(name, RandomMessage());
        foreach (var position in wrong)
        {
            word.Received[position] = (word.Received[position] + random.Next(1, code.AlphabetSize)) % code.AlphabetSize;
        }

        return word with { Erasures = [.. (erased ?? []).Distinct().Order()] };
    }

    public TestWord Intact(string name, int[] message) => new(name, message, code.Encode(message), []);
}
