using HwCodec.Codes;
using HwCodec.Codes.Chains;
using HwCodec.Cores.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Chains;

/// <summary>A product code as the combinational cores of its two codes, one for each row and column and pass.</summary>
internal sealed class ProductLogic(ProductCode code) : LinearLogic(code, WhyNot(code.RowCode) ?? WhyNot(code.ColumnCode))
{
    private static readonly CoreOptions LineOptions = new()
    {
        Combinational = true,
        BitOrder = BitOrder.Lsb,
        Output = DecoderOutput.Codeword,
        OnFailure = FailurePolicy.Passthrough,
    };

    public static ICoreFamily Family =>
        new WordFamily<ProductCode>("word-wide encoder, row and column decoders", (code, _) => new ProductLogic(code));

    public override string Summary => "Corrects every row and then every column, and flags a result that is no codeword.";

    public override Signal Encode(Circuit circuit, Signal message) => Pass(circuit, "", message, decodes: false);

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var word = Enumerable.Range(1, code.Passes)
            .Aggregate(received, (table, pass) => Pass(circuit, $"pass_{pass}_", table, decodes: true));
        return new(word, Distance(circuit, received, word), Vectors.Multiply(circuit, "unmet", CheckMatrix, word).Any());
    }

    private static string? WhyNot(Code line) => CoreCatalog.Build("line", line, LineOptions) switch
    {
        { Notes: [var note, ..] } => $"for {line.Spec}, {note}",
        var codec when codec.Decoder.Module.Ports.All(port => port.Name != WordPortNames.Received) =>
            throw new InputException($"{line.Spec} has no circuit that takes a whole word, which a product needs"),
        _ => null,
    };

    private Signal Pass(Circuit circuit, string prefix, Signal table, bool decodes)
    {
        return Signal.Pack(Lines(Lines(table.Split(code.SymbolBits), "row", code.RowCode), "column", code.ColumnCode));

        Signal[] Lines(Signal[] symbols, string name, Code line) =>
            ProductCode.Turn(symbols, decodes ? line.N : line.K, (part, index) =>
            {
                var codec = CoreCatalog.Build(name, line, LineOptions);
                var module = (decodes ? codec.Decoder : codec.Encoder).Module;
                var ports = circuit.Instantiate(module, $"{prefix}{name}_{index}", _ => Signal.Pack(part));
                return ports[WordPortNames.Codeword].Split(code.SymbolBits);
            });
    }
}
