using System.Text.RegularExpressions;
using HwCodec.Codes;
using HwCodec.Cores;

namespace HwCodec.Verification.Vectors;

/// <summary>Directed and seeded random frames for one core, which cover whatever options it has.</summary>
internal sealed partial class Stimulus(CoreView view, long seed)
{
    // By default, long codes get fewer frames, so that a slow HDL simulator is done in about a minute.
    private const int BeatBudget = 180_000;
    private const int SymbolBudget = 600_000;
    private const int FewestFrames = 5;
    private const int UsualFrames = 60;

    // Short codes get more random frames, as they cost next to nothing.
    private const int RandomBeats = 1_000;
    private const int FewestRandomFrames = 12;
    private const int MostRandomFrames = 200;

    // An error in every position of a binary word is tried where that takes no more than this.
    private const int SweepBeats = 17_000;
    private const int SweepBits = 80_000;

    private const int FaultPercent = 8;

    private readonly Oracle oracle = new(view.Codec);
    private readonly FrameShape full = new(view.Codec.Code);
    private readonly CoreOptions options = view.Codec.Options;
    private readonly bool detectsFaults = view.Has(PortNames.FramingError);

    /// <summary>Roughly how many cycles <see cref="Frames"/> take with stalls, for choosing a simulator.</summary>
    public static long CyclesFor(CoreView view, long? count) =>
        2 * Math.Min(count ?? Math.Min(Budget(view), UsualFrames), int.MaxValue) * view.Core.CyclesPerFrame;

    /// <summary>The directed frames and then random ones; a sensible number of them unless a count is given.</summary>
    public IEnumerable<Frame> Frames(long? count = null)
    {
        var beats = view.Core.Input.BeatsFor(full.InputLength(view.Role));
        var limit = count ?? Budget(view);
        var made = 0L;
        foreach (var frame in (view.TakesState ? Steps.Directed(view) : Directed()).Take((int)Math.Min(limit, int.MaxValue)))
        {
            yield return WithEmptyBeats(frame, made++);
        }

        var random = Math.Min(limit - made, count ?? Math.Clamp(RandomBeats / beats, FewestRandomFrames, MostRandomFrames));
        for (var index = 0L; index < random; index++)
        {
            yield return WithEmptyBeats(RandomFrame(index), index);
        }
    }

    /// <summary>Random frames of the code's own length and parity count, with no framing fault.</summary>
    public IEnumerable<Frame> FullFrames(int count) =>
        Enumerable.Range(0, count).Select(index =>
            view.TakesState ? RandomFrame(index) : RandomWord($"full-{index}", full, Seeds.For(seed, index)));

    /// <summary>The frame that is named random-<paramref name="index"/>.</summary>
    public Frame RandomFrame(long index)
    {
        var random = Seeds.For(seed, index);
        if (view.TakesState)
        {
            return Steps.AtRandom(view, $"random-{index}", random);
        }

        var shape = options.VariableParity ? full.WithParityCount(random.Next(1, MostParity + 1)) : full;
        if (detectsFaults && random.Next(100) < FaultPercent && FramingFaults.Of(view, shape, random).ToList() is [_, ..] faults)
        {
            var fault = faults[random.Next(faults.Count)];
            return Misframed(fault with { Name = $"random-{index}-{fault.Name}" }, shape, random);
        }

        return RandomWord($"random-{index}", AnyLength(Longest(shape), random), random);
    }

    /// <summary>A well-framed random frame. All those of one <paramref name="round"/> have one length and parity count.</summary>
    public Frame SharedShapeFrame(long index, long round)
    {
        var shape = full;
        if (options.VariableParity || options.VariableLength)
        {
            var random = Seeds.For(~seed, round);
            shape = options.VariableParity ? full.WithParityCount(random.Next(1, MostParity + 1)) : full;
            shape = AnyLength(shape, random);
        }

        return RandomWord($"soak-{index}", shape, Seeds.For(seed, index));
    }

    private int MostParity => ((IVariableParity)full.Code).ParityCount;

    private static int Budget(CoreView view) =>
        Math.Max(
            FewestFrames, Math.Min(BeatBudget / view.Core.Input.BeatsFor(view.Codec.Code.N), SymbolBudget / view.Codec.Code.N));

    /// <summary>With byte lanes, empty beats change nothing, so two frames in three get one.</summary>
    private Frame WithEmptyBeats(Frame frame, long index)
    {
        Quirk[] turns = [Quirk.None, Quirk.EmptyLastBeat, Quirk.EmptyBeatWithin];
        return options.ByteLanes && frame.Quirk == Quirk.None ? frame with { Quirk = turns[index % turns.Length] } : frame;
    }

    // The kinds take turns, so that a small budget still has some of each, and each fault has good frames around it.
    private IEnumerable<Frame> Directed()
    {
        var random = Seeds.For(seed, Seeds.Directed);
        var faults = detectsFaults ? FramingFaults.Of(view, full, random) : [];
        using var misframed = faults.Select(fault => Misframed(fault, full, random)).GetEnumerator();
        using var shaped = OtherShapes().Select(other => WorstWord(other.Name, other.Shape, random)).GetEnumerator();
        using var words = DirectedWords(random).GetEnumerator();
        IEnumerator<Frame>[] turns = [words, words, misframed, shaped, shaped];
        for (var hasMore = true; hasMore;)
        {
            hasMore = false;
            foreach (var kind in turns.Where(kind => kind.MoveNext()))
            {
                hasMore = true;
                yield return kind.Current;
            }
        }
    }

    private IEnumerable<Frame> DirectedWords(Random random)
    {
        var (code, maker) = (full.Code, new TestWordMaker(full.Code, random));
        if (view.Role == CoreRole.Encoder)
        {
            var top = code.AlphabetSize - 1;
            yield return oracle.Encoding("any-message", maker.RandomMessage());
            yield return oracle.Encoding("all-ones", [.. Enumerable.Repeat(top, code.K)]);
            yield return oracle.Encoding("first-symbol-only", [1, .. new int[code.K - 1]]);
            yield return oracle.Encoding("all-zeros", new int[code.K]);
            yield return oracle.Encoding("last-symbol-only", [.. new int[code.K - 1], top]);
            yield break;
        }

        yield return WorstWord("t-errors-to-both-ends", full, random);
        yield return Decoding(maker.Damaged("beyond t", maker.Positions(code.T + 1)), full, random);
        yield return Decoding(maker.Damaged("no errors", []), full, random);

        // A family lists its own corners last, and they matter most. Words that differ only in a number wait their turn.
        var kinds = code.DirectedWords(random, view.TakesErasures).Reverse()
            .GroupBy(word => string.Concat(word.Name.Where(letter => !char.IsAsciiDigit(letter))));
        foreach (var (_, word) in kinds.SelectMany(kind => kind.Index()).OrderBy(word => word.Index))
        {
            yield return Decoding(word, full, random);
        }

        // Random words of bits leave many gates untried, such as those that correct one position of a word-wide decoder.
        var sweep = code is { SymbolBits: 1, T: > 0 } ? ((code.N - 1) / code.T) + 1L : 0;
        if (sweep > 0 && sweep * code.N <= SweepBits && sweep * view.Core.Input.BeatsFor(code.N) <= SweepBeats)
        {
            foreach (var (turn, positions) in maker.Positions(code.N).Chunk(code.T).Index())
            {
                yield return Decoding(maker.Damaged($"every position {turn}", positions), full, random);
            }
        }
    }

    private IEnumerable<(string Name, FrameShape Shape)> OtherShapes()
    {
        int[] counts = options.VariableParity ? [1, MostParity, 2, MostParity - 1, 3] : [];
        var shapes = counts.Where(count => count > 0 && count <= MostParity).Distinct()
            .Select(count => (Name: $"parity-{count}", Shape: full.WithParityCount(count))).ToList();
        foreach (var (name, shape) in shapes)
        {
            yield return (name, shape);
        }

        foreach (var (name, shape) in options.VariableLength
            ? shapes.Take(1).Prepend((Name: "length", Shape: Longest(full)))
            : [])
        {
            // The shortest comes twice in a row, and every way to end a beat comes once, up to eight lanes.
            var longest = shape.Code.K / shape.LengthStep;
            int[] lengths = [1, 1, longest - 1, .. Enumerable.Range(2, Math.Min(view.Core.Input.Lanes, 8)), longest, 1];
            foreach (var shortened in lengths.Where(steps => steps > 0 && steps <= longest)
                .Select(steps => Shortened(shape, steps)))
            {
                yield return ($"{name}-k{shortened.Code.K}", shortened);
            }
        }
    }

    /// <summary>A random length where the core takes many, and often a very short one.</summary>
    private FrameShape AnyLength(FrameShape shape, Random random)
    {
        var steps = shape.Code.K / shape.LengthStep;
        var chosen = random.Next(3) == 0 ? random.Next(Math.Min(steps, 4)) : random.Next(steps);
        return options.VariableLength ? Shortened(shape, chosen + 1) : shape;
    }

    /// <summary>Where frames have no limit, they are tried up to the typical length, or three beats if that is more.</summary>
    private FrameShape Longest(FrameShape shape) => shape.Code.HasSetLength || !options.VariableLength
        ? shape
        : shape.WithMessageLength(Math.Max(shape.Code.K, 3 * view.Core.Input.SymbolsPerBeat * shape.LengthStep));

    /// <summary>The shape with so many steps of message, or the next longer one that the input ports can mark.</summary>
    private FrameShape Shortened(FrameShape shape, int steps) =>
        Enumerable.Range(steps, (shape.Code.K / shape.LengthStep) - steps + 1)
            .Select(count => shape.WithMessageLength(Math.Max(count * shape.LengthStep, shape.Shortest().Code.K)))
            .FirstOrDefault(shortened => view.CanSend(shortened.InputLength(view.Role)), shape);

    /// <summary>As many errors as the code corrects, with the first and the last position among them.</summary>
    private Frame WorstWord(string name, FrameShape shape, Random random)
    {
        var (code, maker) = (shape.Code, new TestWordMaker(shape.Code, random));
        int[] positions = [0, code.N - 1, .. maker.Positions(code.T)];
        return view.Role == CoreRole.Encoder
            ? Oracle.Encoding(name, maker.RandomMessage(), shape)
            : Decoding(maker.Damaged(name, positions.Distinct().Take(code.T)), shape, random);
    }

    private Frame RandomWord(string name, FrameShape shape, Random random) => view.Role == CoreRole.Encoder
        ? Oracle.Encoding(name, new TestWordMaker(shape.Code, random).RandomMessage(), shape)
        : Decoding(RandomDamage.Word(name, shape, view.TakesErasures, random), shape, random);

    private Frame Decoding(TestWord word, FrameShape shape, Random random) => oracle.Decoding(
        NotInAName().Replace(word.Name, "-"), Confidences.Any(shape.Code, word.Received, random), word.Erasures, shape);

    // It starts as a good word, so a decoder that overlooks the fault finds nothing else to flag.
    private Frame Misframed(FramingFault fault, FrameShape shape, Random random)
    {
        var word = new TestWordMaker(shape.Code, random).Damaged(fault.Name, []);
        var good = view.Role == CoreRole.Encoder ? word.Message : Confidences.Any(shape.Code, word.Received, random);
        int[] symbols = [.. Enumerable.Range(0, fault.Length).Select(at => good[at % good.Length])];
        return oracle.Misframed(view.Role, fault.Name, symbols, shape) with { Quirk = fault.Quirk };
    }

    [GeneratedRegex("[^A-Za-z0-9+-]+")]
    private static partial Regex NotInAName();
}
