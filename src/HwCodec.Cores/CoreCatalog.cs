using HwCodec.Codes;
using HwCodec.Cores.Algebraic;

namespace HwCodec.Cores;

/// <summary>The circuits of one kind of code.</summary>
internal interface ICoreFamily
{
    /// <summary>What is on offer, in a few words, for <c>hwcodec list</c>.</summary>
    string Circuits { get; }

    bool Supports(Code code);

    /// <exception cref="InputException">The options cannot go together, or not with this code.</exception>
    Codec Build(string name, Code code, CoreOptions options);
}

/// <summary>Finds and builds the circuits for a code.</summary>
public static class CoreCatalog
{
    private static readonly ICoreFamily[] Families =
    [
        new AlgebraicFamily(),
    ];

    /// <summary>Builds the modules <paramref name="name"/>_encoder and <paramref name="name"/>_decoder.</summary>
    /// <exception cref="InputException">The code has no circuit, or the options cannot go together.</exception>
    public static Codec Build(string name, Code code, CoreOptions options)
    {
        OptionRules.Check(options);
        var family = FamilyOf(code) ?? throw new InputException($"{code.Spec} has no circuit");
        return family.Build(name, code, options with { BitOrder = options.BitOrder ?? (code.IsByteOriented ? BitOrder.Msb : BitOrder.Lsb) });
    }

    internal static ICoreFamily? FamilyOf(Code code) => Array.Find(Families, family => family.Supports(code));
}
