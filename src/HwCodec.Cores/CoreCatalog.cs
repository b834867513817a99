using HwCodec.Codes;
using HwCodec.Cores.Algebraic;

namespace HwCodec.Cores;

/// <summary>The circuits of one kind of code.</summary>
internal interface ICoreFamily
{
    /// <summary>What is on offer, in a few words, for <c>hwcodec list</c>. The encoder comes first.</summary>
    string Circuits { get; }

    /// <summary>The same for a code whose decoder only checks.</summary>
    string CheckerCircuits => $"{Circuits.Split(',')[0]}, checker";

    bool Supports(Code code);

    /// <summary>False for options that a later family of the catalog should serve, if one supports the code.</summary>
    bool Suits(CoreOptions options) => true;

    BitOrder DefaultBitOrder(Code code, CoreOptions options) => code.IsByteOriented ? BitOrder.Msb : BitOrder.Lsb;

    /// <exception cref="InputException">The options cannot go together, or not with this code.</exception>
    Codec Build(string name, Code code, CoreOptions options);
}

/// <summary>Finds and builds the circuits for a code.</summary>
public static class CoreCatalog
{
    private static readonly ICoreFamily[] Families =
    [
        .. Linear.LinearFamilies.Special,
        new AlgebraicFamily(),
        new Alternant.AlternantFamily(),
        new Convolutional.ConvolutionalFamily(),
        new Ldpc.LdpcFamily(),
        Arithmetic.AnLogic.Family,
        new Chains.InterleaverFamily(),
        new Chains.ChainFamily(),
        Chains.ChainFamily.Checker,
        Chains.ProductLogic.Family,
        new Crc.CrcFamily(),
        .. Cyclic.CyclicFamily.All,
        .. Nonlinear.NonlinearFamilies.All,
        .. Rings.RingFamily.All,
        CheckDigits.CheckDigitLogic.Family,

        // Last, since it takes every linear code.
        Linear.LinearFamilies.General,
    ];

    /// <summary>Builds the modules <paramref name="name"/>_encoder and <paramref name="name"/>_decoder.</summary>
    /// <exception cref="InputException">The code has no circuit, or the options cannot go together.</exception>
    public static Codec Build(string name, Code code, CoreOptions options)
    {
        OptionRules.Check(options);
        var family = FamilyOf(code, options) ?? throw new InputException(
            $"{code.ShortName} has no circuit"
            + (int.IsPow2(code.AlphabetSize) ? "" : $": its {code.AlphabetSize} symbol values are no power of 2"));
        if (options.ByteLanes)
        {
            return Bytes.ByteLanes.Build(family, name, code, options);
        }

        options = options with { BitOrder = options.BitOrder ?? DefaultBitOrder(family, code, options) };
        return Streams.SpareLanes.Build(family, name, code, options);
    }

    /// <summary>The first family that suits the code and the options; failing that, one that can say why it does not.</summary>
    internal static ICoreFamily? FamilyOf(Code code, CoreOptions? options = null) =>
        Families.Where(family => family.Supports(code)).OrderBy(family => !family.Suits(options ?? new())).FirstOrDefault();

    /// <summary>An order that only a preset gives holds for beats of whole bytes. Others keep the first bit lowest.</summary>
    private static BitOrder DefaultBitOrder(ICoreFamily family, Code code, CoreOptions options)
    {
        var hasWholeBytes = !options.Combinational && options.LanesFor(code.K) % 8 == 0 && options.LanesFor(code.N) % 8 == 0;
        return code.HasPresetBitOrder && !hasWholeBytes ? BitOrder.Lsb : family.DefaultBitOrder(code, options);
    }
}
