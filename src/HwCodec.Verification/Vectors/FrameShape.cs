using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Cores.Blocks;

namespace HwCodec.Verification.Vectors;

/// <summary>The code of one frame, where a core lets each frame choose its length or its parity count.</summary>
/// <param name="Code">The code.</param>
/// <param name="ParityCount">What chose it, on <c>s_axis_parity</c>; null for the core's own count.</param>
internal sealed record FrameShape(Code Code, int? ParityCount = null)
{
    /// <summary>Message lengths are multiples of this.</summary>
    public int LengthStep => (Code as IShortenable)?.LengthStep ?? 1;

    /// <summary>The shape of the shortest message, where the length can vary.</summary>
    public FrameShape Shortest() => WithMessageLength(((IShortenable)Code).ShortestMessage);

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

        // With byte lanes, a message of narrow symbols is whole bytes.
        var perByte = view.Codec.Options.ByteLanes ? Math.Max(1, 8 / full.Code.SymbolBits) : 1;
        var step = NumberTheory.Lcm(full.LengthStep, perByte);
        var fits = view.Codec.Options.VariableLength && (length < longest || !full.Code.HasSetLength) && view.CanSend(length);
        return (fits ? full.WithInputLength(view.Role, length) : null)
            ?? throw new InputException($"{place}: the word has {length} symbols, but the core takes {Lengths()}");

        FrameShape Shortest() => full.WithMessageLength(Numbers.DivideUp(full.Shortest().Code.K, step) * step);

        string Lengths() => !view.Codec.Options.VariableLength ? $"{longest}"
            : $"{Shortest().InputLength(view.Role)} {(full.Code.HasSetLength ? $"to {longest}" : "or more")}"
                + $", with a message in steps of {step}";
    }

    /// <summary>The shape whose input has so many symbols, if there is one.</summary>
    public FrameShape? WithInputLength(CoreRole role, int length)
    {
        if ((role == CoreRole.Encoder ? Code.ForMessageLength(length) : Code.ForWordLength(length)) is { } own)
        {
            return this with { Code = own };
        }

        var k = Code.K - (InputLength(role) - length);
        return k >= Shortest().Code.K && k % LengthStep == 0 && WithMessageLength(k) is var shape
            && shape.InputLength(role) == length
            ? shape
            : null;
    }

    public int InputLength(CoreRole role) => role == CoreRole.Encoder ? Code.K : Code.N;

    public FrameShape WithParityCount(int count) => new(((IVariableParity)Code).WithParityCount(count), count);

    public FrameShape WithMessageLength(int k) =>
        k == Code.K ? this : this with { Code = ((IShortenable)Code).WithMessageLength(k) };
}
