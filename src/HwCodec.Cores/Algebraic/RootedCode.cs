using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Bch;
using HwCodec.Codes.ReedSolomon;
using HwCodec.Cores.Fields;

namespace HwCodec.Cores.Algebraic;

/// <summary>What the circuits need to know of a Reed-Solomon or BCH code: its words vanish at a run of powers of β.</summary>
/// <param name="Code">The code.</param>
/// <param name="Field">The field of the roots.</param>
/// <param name="Generator">The generator of one codeword.</param>
/// <param name="Beta">The ratio between neighbouring roots.</param>
/// <param name="FirstRoot">The power of β that the run starts at.</param>
/// <param name="Roots">The length of the run, and so the number of syndromes.</param>
internal sealed record RootedCode(Code Code, SymbolField Field, Polynomial Generator, int Beta, int FirstRoot, int Roots)
{
    /// <summary>The interleaved codewords in a frame.</summary>
    public int Depth { get; private init; } = 1;

    /// <summary>The parity symbols at the end of each codeword that are not sent.</summary>
    public int Punctured { get; private init; }

    /// <summary>Whether the last symbol is the rest of the word evaluated at the last root, which the generator lacks.</summary>
    public bool IsExtended { get; private init; }

    /// <summary>Field elements that are added to the parity of a frame, first symbol first.</summary>
    public IReadOnlyList<int> ParityMask { get; private init; } = [];

    public bool IsBinary => Code.SymbolBits == 1;

    /// <summary>The parity symbols that are sent for one codeword.</summary>
    public int Parity => (Code.N - Code.K) / Depth;

    public static RootedCode? Of(Code code) => code switch
    {
        ReedSolomonCode { Field.Characteristic: 2 } rs =>
            new(rs, new(rs.Field, rs.ToField, rs.ToSymbol), rs.Generator, rs.Field.Exp(rs.RootStep), rs.FirstRoot, rs.ParityCount)
            {
                Depth = rs.Interleave,
                Punctured = rs.Punctured,
                ParityMask = [.. rs.ParityMask.Select(rs.ToField)],
            },
        ExtendedReedSolomonCode extended when Of(extended.Inner) is { } inner =>
            inner with { Code = code, Roots = inner.Roots + 1, IsExtended = true },
        BchCode bch => new(bch, new(bch.Field), bch.Generator, bch.Field.Exp(1), bch.FirstRoot, bch.RootCount)
        {
            ParityMask = bch.ParityMask,
        },
        _ => null,
    };

    /// <summary>β to a power of either sign.</summary>
    public int BetaTo(long power) => Field.Math.Power(Beta, power);

    public int Root(int index) => BetaTo(FirstRoot + index);
}
