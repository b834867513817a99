using HwCodec.Cores.Blocks;

namespace HwCodec.Verification.Vectors;

/// <summary>A frame that is wrongly marked.</summary>
/// <param name="Name">What is wrong with it.</param>
/// <param name="Length">The number of symbols up to <c>tlast</c>.</param>
/// <param name="Quirk">What is wrong with its <c>tkeep</c>, if anything.</param>
internal sealed record FramingFault(string Name, int Length, Quirk Quirk = Quirk.None);

/// <summary>The wrong lengths and the wrong uses of <c>tkeep</c> that a core must flag, and recover from.</summary>
internal static class FramingFaults
{
    /// <summary>Each kind of fault that the core's ports can carry.</summary>
    public static IEnumerable<FramingFault> Of(CoreView view, FrameShape shape, Random random)
    {
        var ofKeep = view.HasKeep ? OfKeep(view, shape.InputLength(view.Role)).ToArray() : [];
        var ofLength = OfLength(view, shape, random).ToArray();

        // The two kinds take turns, so that a short run has some of each.
        return ofLength.Index().Concat(ofKeep.Index()).OrderBy(fault => fault.Index).Select(fault => fault.Item);
    }

    private static IEnumerable<FramingFault> OfLength(CoreView view, FrameShape shape, Random random)
    {
        var (layout, full) = (view.Core.Input, shape.InputLength(view.Role));
        var lanes = layout.SymbolsPerBeat;
        var beats = layout.BeatsFor(full);
        var shortest = view.Codec.Options.VariableLength ? shape.Shortest().InputLength(view.Role) : full;
        var (unit, step) = layout.Bytes is null ? ("symbol", 1) : ("byte", Numbers.DivideUp(8, layout.SlotBits));
        FramingFault[] tooShort =
        [
            new("tlast-early", lanes * random.Next(1, Math.Max(2, shortest / lanes))),
            new("tlast-on-first-beat", lanes),
            new($"one-{unit}-short", shortest - step),
            new("one-beat-short", shortest - lanes),
        ];
        FramingFault[] tooLong =
        [
            new("tlast-missing", lanes * (beats + random.Next(2, 8))),
            new($"one-{unit}-long", full + step),
            new("one-beat-long", full + lanes),
            new("tlast-a-frame-late", (lanes * beats) + full),
        ];
        var hasLimit = shape.Code.HasSetLength || !view.Codec.Options.VariableLength;
        return tooShort.Zip(tooLong, (early, late) => new[] { early, late }).SelectMany(pair => pair)
            .Where(fault => fault.Length > 0)
            .Select(fault => fault with { Length = view.AsReceived(fault.Length) })
            .Where(fault => (fault.Length < shortest || (fault.Length > full && hasLimit)) && view.CanMark(fault.Length))
            .Concat(Between(view, shape, shortest).Take(2).Select(length => new FramingFault("between-two-lengths", length)))
            .DistinctBy(fault => fault.Length);
    }

    /// <summary>Short lengths that no codeword has, although frames may be of any length: a punctured code has such.</summary>
    private static IEnumerable<int> Between(CoreView view, FrameShape shape, int shortest) =>
        Enumerable.Range(shortest, view.Codec.Options.VariableLength && !shape.Code.HasSetLength ? 4 * view.Core.Input.Lanes : 0)
            .Where(length => view.CanMark(length) && shape.WithInputLength(view.Role, length) is null);

    private static IEnumerable<FramingFault> OfKeep(CoreView view, int full)
    {
        var layout = view.Core.Input;
        var beats = layout.BeatsFor(full);
        var inFullBeats = full / layout.Lanes * layout.Lanes;
        if (layout.Bytes is null && inFullBeats > 0)
        {
            yield return new("empty-last-beat", inFullBeats, Quirk.EmptyLastBeat);
        }

        // A gap takes a last beat with two lanes, which the frame may have only without its own last beat.
        int[] lengths = [full, view.AsReceived((beats - 1) * layout.Width / layout.SlotBits)];
        var gapped = Array.Find(lengths, length => length > 0 && layout.KeptIn(layout.BeatsFor(length) - 1, length) > 1);
        if (gapped > 0)
        {
            yield return new("gap-in-tkeep", gapped, Quirk.GapInLastBeat);
        }

        yield return new("empty-frame", 0);
        if (layout is { Bytes: not null, KeepBits: > 1 } && beats > 1)
        {
            yield return new("partial-first-beat", full, Quirk.PartialFirstBeat);
        }
    }
}
