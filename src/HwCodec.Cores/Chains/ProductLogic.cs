using HwCodec.Codes;
using HwCodec.Codes.Chains;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Chains;

/// <summary>A product code as the combinational cores of its two codes, one for each row and column and pass.</summary>
internal sealed class ProductLogic(ProductCode code) : LinearLogic(code)
{
    private static readonly CoreOptions LineOptions = new()
    {
        Combinational = true,
        BitOrder = BitOrder.Lsb,
        Output = DecoderOutput.Codeword,
        OnFailure = FailurePolicy.Passthrough,
    };

    public static ICoreFamily Family => new WordFamily<ProductCode>(
        "word-wide encoder, row and column decoders",
        (code, _) => WhyNot(code) is { } reason ? new LinearLogic(code, reason) : new ProductLogic(code));

    public override string Summary => "Corrects every row and then every column, and flags a result that is no codeword.";

    public override Signal Encode(Circuit circuit, Signal message)
    {
        var (rowCode, columnCode) = (code.RowCode, code.ColumnCode);
        var rows = Lines(message, rowCode.K, (row, index) => Encoded($"row_{index}", rowCode, row));
        return Lines(rows, columnCode.K, (column, index) => Encoded($"column_{index}", columnCode, column));

        Signal Encoded(string instance, Code line, Signal part) =>
            circuit.Instantiate(CoresOf(line).Encoder.Module, instance, _ => part)[WordPortNames.Codeword];
    }

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var word = Enumerable.Range(1, code.Passes).Aggregate(received, (table, pass) => Pass(circuit, $"pass_{pass}", table));
        return new(word, Distance(circuit, received, word), Vectors.Multiply(circuit, "unmet", CheckMatrix, word).Any());
    }

    private static string? WhyNot(ProductCode code) => code is { ErasesRows: true, AlphabetSize: > 2 }
        ? "only binary columns fill erasures; name the code with erase=false"
        : WhyNot(code.RowCode) ?? WhyNot(code.ColumnCode);

    private static string? WhyNot(Code line)
    {
        var lacksCore = $"{line.ShortName} has no combinational decoder of whole words";
        try
        {
            var codec = CoresOf(line);
            return codec.Notes is [var note, ..] ? $"for {line.ShortName}, {note}"
                : codec.Decoder.Module.Ports.Any(port => port.Name == WordPortNames.Received) ? null
                : lacksCore;
        }
        catch (InputException)
        {
            return lacksCore;
        }
    }

    private static Codec CoresOf(Code line) => CoreCatalog.Build("line", line, LineOptions);

    private static (Signal Word, Signal Failed) Correct(Circuit circuit, string instance, Code line, Signal word)
    {
        var ports = circuit.Instantiate(CoresOf(line).Decoder.Module, instance, _ => word);
        return (ports[WordPortNames.Codeword], ports[WordPortNames.Failed]);
    }

    private Signal Lines(Signal table, int length, Func<Signal, int, Signal> change) => Signal.Pack(ProductCode.Turn(
        table.Split(code.SymbolBits), length, (line, index) => change(Signal.Pack(line), index).Split(code.SymbolBits)));

    private Signal Pass(Circuit circuit, string name, Signal table)
    {
        var (rowCode, columnCode) = (code.RowCode, code.ColumnCode);
        var rows = table.Split(rowCode.N * code.SymbolBits)
            .Select((row, index) => Correct(circuit, $"{name}_row_{index}", rowCode, row)).ToArray();
        table = Lines(table, rowCode.N, (_, index) => rows[index].Word);
        if (!code.ErasesRows)
        {
            return Lines(
                table, columnCode.N, (column, index) => Correct(circuit, $"{name}_column_{index}", columnCode, column).Word);
        }

        var failed = circuit.Wire($"{name}_failed_rows", Signal.Pack(rows.Select(row => row.Failed)));
        var count = circuit.Weight($"{name}_failures", failed);
        var areFew = circuit.Wire($"{name}_are_few", count.IsBelow(columnCode.Distance.Value));
        var erased = circuit.Wire($"{name}_erased", failed.OnlyIf(areFew));
        count = circuit.Wire($"{name}_erasures", count.OnlyIf(areFew));
        return Lines(table, columnCode.N, (column, index) => Fill(circuit, $"{name}_column_{index}", column, erased, count));
    }

    /// <summary>
    /// Decodes a binary column with its erasures as zeros, and as ones. One of the two has at most half of them wrong, so
    /// it finds the codeword with 2·errors + erasures below the distance, if there is one.
    /// </summary>
    private Signal Fill(Circuit circuit, string name, Signal column, Signal erased, Signal erasures)
    {
        var (zeros, ones) = (Try($"{name}_zeros", column & ~erased), Try($"{name}_ones", column | erased));
        return circuit.Wire($"{name}_filled", Signal.Mux(zeros.Fits, zeros.Word, Signal.Mux(ones.Fits, ones.Word, column)));

        (Signal Word, Signal Fits) Try(string trial, Signal guess)
        {
            var (word, failed) = Correct(circuit, trial, code.ColumnCode, guess);
            var errors = circuit.Weight($"{trial}_errors", (word ^ column) & ~erased);
            var cost = Signal.Pack(Signal.Low, errors).ZeroExtend(errors.Width + 2) + erasures.ZeroExtend(errors.Width + 2);
            return (word, circuit.Wire($"{trial}_fits", ~failed & cost.IsBelow(code.ColumnCode.Distance.Value)));
        }
    }
}
