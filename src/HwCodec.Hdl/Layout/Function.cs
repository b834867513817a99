using HwCodec.Rtl;

namespace HwCodec.Hdl.Layout;

/// <summary>A function as a list of assignments to its variables and its result.</summary>
internal sealed record Function(
    string Name, Net Result, IReadOnlyList<Net> Parameters, IReadOnlyList<Net> Variables, IReadOnlyList<Assignment> Body);
