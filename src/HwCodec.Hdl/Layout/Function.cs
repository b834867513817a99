using HwCodec.Rtl;

namespace HwCodec.Hdl.Layout;

/// <summary>A function as a list of assignments to its variables and its result.</summary>
internal sealed record Function(string Name, Net Result, IReadOnlyList<Net> Parameters, IReadOnlyList<Assignment> Body)
{
    public string? Note { get; init; }

    public IReadOnlyList<Net> Variables { get; init; } = [];
}
