using HwCodec.Codes.Naming;

namespace HwCodec.Codes;

/// <summary>Turns the name of a code into the code.</summary>
public static class CodeCatalog
{
    /// <summary>Every family, construction and preset, in the order of <c>hwcodec list</c>. One line a topic.</summary>
    internal static IReadOnlyList<CatalogEntry> Entries { get; } =
    [
        .. ReedSolomon.ReedSolomonCatalog.Entries,
        .. Bch.BchCatalog.Entries,
        .. Alternant.AlternantCatalog.Entries,
        .. Memory.MemoryCatalog.Entries,
        .. Crc.CrcCatalog.Entries,
        .. Cyclic.CyclicCatalog.Entries,
        .. Golay.GolayCatalog.Entries,
        .. ReedMuller.ReedMullerCatalog.Entries,
        .. SelfDual.SelfDualCatalog.Entries,
        Lexicodes.Lexicode.Entry,
        Chains.Elias.Entry,
        .. Justesen.JustesenCatalog.Entries,
        .. Curves.CurveCatalog.Entries,
        .. Linear.LinearCatalog.Entries,
        .. Constructions.ConstructionCatalog.Entries,
        .. Convolutional.ConvolutionalCatalog.Entries,
        .. Ldpc.LdpcCatalog.Entries,
        .. Arithmetic.AnCatalog.Entries,
        .. Chains.ChainCatalog.Entries,
        .. Nonlinear.NonlinearCatalog.Entries,
        .. Rings.Z4Catalog.Entries,
        .. Rings.LeeCatalog.Entries,
        .. CheckDigits.CheckDigitCatalog.Entries,
    ];

    /// <summary>Makes the code for text such as <c>dvb-t</c>, <c>RS(255,239)</c> or <c>ccsds:interleave=5</c>.</summary>
    /// <exception cref="InputException">The text names no code. The message says what would work.</exception>
    public static Code Parse(string text) => ParseTyped(text, standardInput: null);

    /// <summary>The same, for a name that may take a file from standard input, and stands so deep inside others.</summary>
    internal static Code ParseTyped(string text, Func<Stream>? standardInput, int depth = 0)
    {
        var arguments = CodeText.Parse(text, depth);
        arguments.StandardInput = standardInput;
        var code = arguments.Entry.Build(arguments);
        return code.AsTyped(text, arguments.Notes);
    }

    internal static CatalogEntry? Find(string name) => Entries.FirstOrDefault(entry => entry.Name == name);
}
