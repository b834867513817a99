using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Memory;

/// <summary>One symbol, sent n times.</summary>
internal sealed class RepetitionCode(GaloisField field, int n, string spec)
    : LinearCode(new(field, 1, n, (_, _) => 1), spec, new(n, IsExact: true));
