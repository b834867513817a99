using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;
using static HwCodec.Codes.Naming.CodeArguments;

namespace HwCodec.Codes.Chains;

internal static class ChainCatalog
{
    private const int MostStages = 8;
    private const int MostWords = 1 << 16;
    private const int MostPasses = 8;

    public static CatalogEntry[] Entries =>
    [
        Family("interleaver", "Block interleaver: in by rows, out by columns", "interleaver:rows=4,columns=15,m=4",
            "rows columns m", Block),
        Family("forney", "Convolutional interleaver", "forney:branches=3,depth=5,m=4", "branches depth m flush length", Forney),
        Construction("chain", "Codes in series, the outermost first",
            "chain(rs(15,11),interleaver(4,15,m=4),conv(g=7/5))", "words",
            arguments => Chain(arguments, arguments.Codes(2, MostStages))),
        Construction("concatenate", "An outer and an inner code as one linear code", "concatenate(rs(15,11),hamming(8,4))",
            "words", Concatenate),
        Construction("product", "One code on the rows of a table, and one on its columns",
            "product(hamming(8,4),hamming(8,4))", "passes erase", Product),
        Preset("dvb-interleaver", "DVB-S and DVB-T outer interleaver", "dvb-interleaver:flush=true", "",
            _ => "forney:branches=12,depth=17,m=8,flush=false", new() { OpenKeys = ["flush", "length"] }),
        Preset("dvb-s", "DVB-S: RS(204,188), interleaver and convolutional code", "dvb-s", "rate soft",
            arguments => $"chain(dvb-t,dvb-interleaver(flush=true),dvb-conv({InnerKeys(arguments)}),words=8)",
            new() { OpenKeys = ["words"] }),
        Preset("ccsds-concatenated", "CCSDS telemetry: RS(255,223) and convolutional code", "ccsds-concatenated",
            "interleave rate soft",
            arguments => $"chain(ccsds(interleave={arguments.Int("interleave", 1, 8) ?? 1}),ccsds-conv({InnerKeys(arguments)}))",
            new() { OpenKeys = ["words"] }),
    ];

    private static string InnerKeys(CodeArguments arguments) =>
        $"rate={arguments.Choice("rate", "1/2", "2/3", "3/4", "5/6", "7/8") ?? "1/2"},soft={arguments.Int("soft", 0, 8) ?? 3}";

    private static int Needed(CodeArguments arguments, string key, int least) =>
        arguments.Int(key, least, MaxFrameLength) ?? throw arguments.Missing(key);

    private static int SymbolBits(CodeArguments arguments) => arguments.Int("m", 1, 16) ?? 8;

    private static InputException TooLong(CodeArguments arguments) =>
        arguments.Error($"a frame would have more than {MaxFrameLength} symbols");

    private static BlockInterleaver Block(CodeArguments arguments)
    {
        var (rows, columns) = (Needed(arguments.Bare("rows", "columns"), "rows", 2), Needed(arguments, "columns", 2));
        return (long)rows * columns <= MaxFrameLength ? new(rows, columns, SymbolBits(arguments)) : throw TooLong(arguments);
    }

    private static ForneyInterleaver Forney(CodeArguments arguments)
    {
        var (branches, depth) = (Needed(arguments.Bare("branches", "depth"), "branches", 2), Needed(arguments, "depth", 1));
        var typical = (branches + 1L) * branches * depth;
        return typical > MaxFrameLength / 2 ? throw TooLong(arguments) : new(
            branches, depth, SymbolBits(arguments), arguments.Flag("flush") ?? true,
            arguments.Int("length", 1, MaxFrameLength) ?? (int)typical);
    }

    private static ConcatenatedCode Concatenate(CodeArguments arguments)
    {
        LinearBlockCode[] codes = [.. arguments.Codes(2, 2).Select(code => code as LinearBlockCode
            ?? throw arguments.Error($"{code.ShortName} is no linear block code; chain joins any codes"))];
        var (chain, field) = (Chain(arguments, codes), codes[0].SymbolField);
        return chain.AlphabetSize == field.Characteristic ? new(chain, GaloisField.Of(field.Characteristic))
            : codes.All(code => code.SymbolField == field && HasPolynomialBasis(code)) ? new(chain, field)
            : throw arguments.Error("codes with one alphabet need one polynomial and its basis; chain joins different ones");
    }

    private static bool HasPolynomialBasis(LinearBlockCode code) =>
        Enumerable.Range(0, code.AlphabetSize).All(symbol => code.ToField(symbol) == symbol);

    private static ChainCode Chain(CodeArguments arguments, Code[] codes)
    {
        var fault = codes.Any(code => code is ForneyInterleaver { IsFlushed: false })
                ? "an interleaver that is not flushed loses the end of each frame; give it flush=true"
            : codes[..^1].Any(code => code.SoftBits > 0) ? "only the last code gets soft input"
            : codes.DistinctBy(code => Digits.Of(code).Radix).Count() > 1
                ? "codes with different alphabets meet as digits, so their sizes must be powers of one prime"
            : null;
        if (fault is not null)
        {
            throw arguments.Error(fault);
        }

        var fitting = Enumerable.Range(1, MostWords).Select(words => Fit(arguments, codes, words)).OfType<ChainCode>();
        var smallest = fitting.FirstOrDefault() ?? throw TooLong(arguments);
        return arguments.Int("words", 1, MostWords) is not { } asked ? smallest : Fit(arguments, codes, asked)
            ?? throw arguments.Error($"words={asked} leaves an inner code with part of a message; "
                + $"the fewest that do not are {smallest.Stages[0].Words}");
    }

    /// <summary>The chain with so many outer words in a frame; null if they do not fill the messages of every stage.</summary>
    private static ChainCode? Fit(CodeArguments arguments, Code[] codes, int words)
    {
        var unit = codes.DistinctBy(code => code.AlphabetSize).Count() == 1 ? Digits.Of(codes[0]).Count : 1;
        List<ChainStage> stages = [];
        foreach (var code in codes)
        {
            if ((stages is [.., var last] ? ChainStage.Taking(code, (int)last.SentDigits) : new(code, words)) is not { } stage)
            {
                return null;
            }

            stages.Add(stage.SentDigits / unit <= MaxFrameLength ? stage : throw TooLong(arguments));
        }

        return new([.. stages]);
    }

    private static ProductCode Product(CodeArguments arguments)
    {
        var codes = arguments.Codes(2, 2).Select(code => code is LinearBlockCode linear && IsPlain(linear)
            ? linear
            : throw arguments.Error($"{code.ShortName} is no linear block code with hard input, "
                + "a polynomial basis and no inverted symbols")).ToArray();
        var canErase = codes[1].BoundedDistanceWords == 1;
        var erases = arguments.Flag("erase") ?? (canErase && codes[1].AlphabetSize == 2);
        return codes[0].SymbolField != codes[1].SymbolField
                ? throw arguments.Error("both codes need one field with one polynomial; chain joins different ones")
            : (long)codes[0].N * codes[1].N > MaxFrameLength ? throw TooLong(arguments)
            : erases && !canErase ? throw arguments.Error("erase=true needs a column code with a bounded-distance decoder")
            : new(codes[0], codes[1], arguments.Int("passes", 1, MostPasses) ?? 1, erases);

        static bool IsPlain(LinearBlockCode code) =>
            code.SoftBits == 0 && code.Offset.All(symbol => symbol == 0) && HasPolynomialBasis(code);
    }
}
