using HwCodec.Codes;
using HwCodec.Codes.Words;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Proofs.Logic;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Proofs;

/// <summary>One core under proof. Its gates come from the files on disk; the view says only what they should do.</summary>
internal sealed class Subject(GeneratedCore core, CoreView view, TimeSpan? timeLimit)
{
    /// <summary>The longest word that is unrolled through a streaming core. It takes in SECDED on 1,024 bits.</summary>
    public const int MostStreamedBits = 1100;

    private readonly Dictionary<HdlLanguage, Lazy<Gates>> designs = Enum.GetValues<HdlLanguage>().ToDictionary(
        language => language, language => new Lazy<Gates>(() => Read(core, view, language, timeLimit)));

    public CoreView View => view;

    public Code Code => view.Codec.Code;

    public Gates Verilog => designs[HdlLanguage.Verilog].Value;

    public Gates Vhdl => designs[HdlLanguage.Vhdl].Value;

    public bool IsDecoder => view.Role == CoreRole.Decoder;

    public int InputSymbols => IsDecoder ? Code.N : Code.K;

    public int InputBits => InputSymbols * view.Core.Input.SymbolBits;

    public int OutputSymbols => IsDecoder ? new Oracle(view.Codec).DecodedLength(Code) : Code.N;

    /// <summary>Why no whole word can be sent through the core; null if one can.</summary>
    public string? TakesNoWord(int mostStreamedBits = MostStreamedBits) =>
        view.TakesState ? "the core is a next-state function, which takes no whole word"
        : view.IsStreaming && (long)Code.N * view.Core.Input.SymbolBits is var bits && bits > mostStreamedBits
            ? $"a word has {bits} bits, and this check unrolls streams of at most {mostStreamedBits}"
        : null;

    /// <inheritdoc cref="LogicGraph"/>
    public Solver NewSolver(int longestSum = int.MaxValue) => new(new(longestSum), timeLimit);

    /// <summary>Turns the level on the reset port into "in reset", and back.</summary>
    public Bit Resets(Bit level) => level.InvertedIf(view.Module.Reset != ResetKind.High);

    /// <summary>Symbols as a word file has them.</summary>
    public string Text(int[] symbols, int symbolBits) =>
        WordText.Format(symbols, symbolBits == Code.SymbolBits ? Code.AlphabetSize : 1 << symbolBits);

    public string InputText(Example example, Bit[] word) =>
        Text(example.Symbols(word, view.Core.Input.SymbolBits), view.Core.Input.SymbolBits);

    private static Gates Read(GeneratedCore core, CoreView view, HdlLanguage language, TimeSpan? timeLimit)
    {
        var gates = GateReader.Read(language, core.SourcesIn(language), view.Module.Name, timeLimit);
        var ports = gates.Ports.Select(port => (port.Name, port.Direction, port.Nets.Length)).ToHashSet();
        ports.SymmetricExceptWith(view.Module.Ports.Select(port => (port.Name, port.Direction, port.Width)));
        return ports.Count == 0 ? gates : throw new CheckFailedException(
            $"the port {ports.First().Name} in {CorePaths.FolderOf(language)}/ does not fit the manifest's code and options");
    }
}
