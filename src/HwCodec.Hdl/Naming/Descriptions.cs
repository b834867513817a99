using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Naming;

/// <summary>Words for an expression that needs a wire but got no name in C#.</summary>
internal static class Descriptions
{
    private const int MaxLength = 36;

    /// <summary>The expression read aloud, such as <c>count_plus_1</c>, unless that is too long.</summary>
    public static string? Spell(Signal signal, NetNames names)
    {
        var words = signal switch
        {
            Constant constant => constant.Width <= 32 ? $"{constant.Value}" : null,
            Slice { Width: 1 } bit => Join(Of(bit.Source), $"{bit.Offset}"),
            Slice slice => Join(Of(slice.Source), $"{slice.Offset + slice.Width - 1}", $"{slice.Offset}"),
            Inversion inversion => Join("not", Of(inversion.Operand)),
            Binary binary => Join(Of(binary.Left), Verb(binary.Operator), Of(binary.Right)),
            Reduction reduction => Join(Of(reduction.Operand), Noun(reduction)),
            LinearMap or Lookup => Join(Of(signal.Operands[0]), Noun(signal)),
            Concatenation { Parts: [var low, Constant { IsZero: true }] } => Join(Of(low), "extended"),
            Multiplexer { WhenLow: Constant { IsZero: true } } gate => Join(Of(gate.WhenHigh), "if", Of(gate.Condition)),
            _ => null,
        };
        return words?.Length <= MaxLength ? words : null;

        string? Of(Signal operand) => names[operand] ?? Spell(operand, names);
    }

    /// <summary>What kind of value the expression is.</summary>
    public static string Noun(Signal signal) => signal switch
    {
        LinearMap map => map.Name,
        MatrixProduct product => product.Name,
        Lookup lookup => lookup.Name,
        Multiplexer => "choice",
        Concatenation => "bits",
        Inversion => "inverse",
        Reduction { Operator: BinaryOperator.And } => "all",
        Reduction { Operator: BinaryOperator.Or } => "any",
        Reduction => "parity",
        Binary { Operator: BinaryOperator.Add or BinaryOperator.Xor } => "sum",
        Binary { Operator: BinaryOperator.Subtract } => "difference",
        Binary { Operator: BinaryOperator.Equal } => "match",
        { Width: 1 } => "condition",
        _ => "term",
    };

    private static string? Join(params string?[] words) => words.Contains(null) ? null : string.Join('_', words);

    private static string Verb(BinaryOperator op) => op switch
    {
        BinaryOperator.And => "and",
        BinaryOperator.Or => "or",
        BinaryOperator.Xor => "xor",
        BinaryOperator.Add => "plus",
        BinaryOperator.Subtract => "minus",
        BinaryOperator.Equal => "is",
        _ => "below",
    };
}
