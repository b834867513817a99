namespace HwCodec.Verification.Vectors;

/// <summary>The wrong lengths that a core must recover from.</summary>
internal static class FramingFaults
{
    /// <summary>Each kind of fault that the core's ports can carry, as the number of symbols up to <c>tlast</c>.</summary>
    public static IEnumerable<(string Name, int Length)> Of(CoreView view, FrameShape shape, Random random)
    {
        var (lanes, full) = (view.Core.Input.Lanes, shape.InputLength(view.Role));
        var beats = view.Core.Input.BeatsFor(full);
        var shortest = view.Codec.Options.VariableLength ? shape.Shortest().InputLength(view.Role) : full;
        (string Name, int Length)[] tooShort =
        [
            ("tlast-early", lanes * random.Next(1, Math.Max(2, shortest / lanes))),
            ("tlast-on-first-beat", lanes),
            ("one-symbol-short", shortest - 1),
            ("one-beat-short", shortest - lanes),
        ];
        (string Name, int Length)[] tooLong =
        [
            ("tlast-missing", lanes * (beats + random.Next(2, 8))),
            ("one-symbol-long", full + 1),
            ("one-beat-long", full + lanes),
            ("tlast-a-frame-late", (lanes * beats) + full),
        ];
        return tooShort.Zip(tooLong, (early, late) => new[] { early, late }).SelectMany(pair => pair)
            .Where(fault => (fault.Length < shortest || (fault.Length > full && shape.Code.HasSetLength))
                && view.CanSend(fault.Length))
            .Concat(Between(view, shape, shortest).Take(2).Select(length => (Name: "between-two-lengths", Length: length)))
            .DistinctBy(fault => fault.Length);
    }

    /// <summary>Short lengths that no codeword has, although frames may be of any length: a punctured code has such.</summary>
    private static IEnumerable<int> Between(CoreView view, FrameShape shape, int shortest) =>
        Enumerable.Range(shortest, view.Codec.Options.VariableLength && !shape.Code.HasSetLength ? 4 * view.Core.Input.Lanes : 0)
            .Where(length => view.CanSend(length) && shape.WithInputLength(view.Role, length) is null);
}
