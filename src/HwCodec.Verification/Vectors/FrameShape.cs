using HwCodec.Codes;

namespace HwCodec.Verification.Vectors;

/// <summary>The code of one frame, where a core lets each frame choose its length or its parity count.</summary>
/// <param name="Code">The code.</param>
/// <param name="ParityCount">What chose it, on <c>s_axis_parity</c>; null for the core's own count.</param>
internal sealed record FrameShape(Code Code, int? ParityCount = null)
{
    /// <summary>Message lengths are multiples of this.</summary>
    public int LengthStep => (Code as IShortenable)?.LengthStep ?? 1;

    /// <summary>The shape of a user's word.</summary>
    /// <exception cref="InputException">The core cannot take such a word.</exception>
    public static FrameShape Of(CoreView view, int[] symbols, int[] erasures, string place)
    {
        if (erasures is not [] && !view.TakesErasures)
        {
            throw new InputException($"{place}: the word has erasures, but the core has no port for them; add --erasures");
        }

        if (view.TakesState)
        {
            throw new InputException($"{place}: this combinational core is a next-state function, which takes no whole word");
        }

        var full = new FrameShape(view.Codec.Code);
        var (length, longest) = (symbols.Length, full.InputLength(view.Role));
        if (length == longest)
        {
            return full;
        }

        var k = full.Code.K - (longest - length);
        var fits = view.Codec.Options.VariableLength && k > 0 && (length < longest || !full.Code.HasSetLength) && k % full.LengthStep == 0;
        return fits && view.CanSend(length) && full.WithMessageLength(k) is var shape && shape.InputLength(view.Role) == length
            ? shape
            : throw new InputException($"{place}: the word has {length} symbols, but the core takes {Lengths()}");

        string Lengths() => !view.Codec.Options.VariableLength ? $"{longest}"
            : !full.Code.HasSetLength ? $"{longest - full.Code.K + full.LengthStep} or more, in steps of {full.LengthStep}"
            : $"{longest - full.Code.K + full.LengthStep} to {longest}, in steps of {full.LengthStep}";
    }

    public int InputLength(CoreRole role) => role == CoreRole.Encoder ? Code.K : Code.N;

    public FrameShape WithParityCount(int count) => new(((IVariableParity)Code).WithParityCount(count), count);

    public FrameShape WithMessageLength(int k) =>
        k == Code.K ? this : this with { Code = ((IShortenable)Code).WithMessageLength(k) };
}
