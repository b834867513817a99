using HwCodec.Hdl.Layout;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Syntax;

/// <summary>Verilog-2005. Operands are always equally wide, so the rules that widen expressions never apply.</summary>
internal sealed class VerilogSyntax(ModuleLayout layout) : HdlSyntax(layout)
{
    public override HdlLanguage Language => HdlLanguage.Verilog;

    /// <summary>The conventional way to tell lint that bits are unused on purpose. It is always 0, and costs no logic.</summary>
    public static Phrase Sink(IEnumerable<Phrase> bits) => Braces(bits.Prepend(new("1'b0"))).Between("&", "");

    public override string Type(int width) => width == 1 ? "" : $"[{width - 1}:0]";

    public override Phrase Condition(Signal bit) => Inline(bit) switch
    {
        Binary { Operator: BinaryOperator.And or BinaryOperator.Or } binary => Phrase.Join(
            binary.Operator == BinaryOperator.And ? " &&" : " ||",
            Chain(binary).Select(term => Condition(term).AtLeast(Binding.Comparison)),
            Binding.Logic),
        Inversion inversion => Opposite(inversion.Operand) ?? Prefix("!", Condition(inversion.Operand)),
        _ => Value(bit),
    };

    public override Phrase Element(string array, Signal address) => Value(address).Between($"{array}[", "]");

    public override Phrase Pattern(Constant constant) => constant.Width switch
    {
        1 => new($"1'b{constant.Value}"),
        <= MaxLiteralBits => new($"{constant.Width}'h{Hex(constant.Value, constant.Width)}"),
        _ => Braces(Pieces(constant, MaxLiteralBits).Select(Pattern)),
    };

    protected override Phrase Spell(Signal signal) => signal switch
    {
        Constant { Width: > 1 } number when number.Width <= MaxDecimalBits || number.Value < 10 =>
            new($"{number.Width}'d{number.Value}"),
        Constant constant => Pattern(constant),
        Slice { Width: 1 } bit => Value(bit.Source).Between("", $"[{bit.Offset}]"),
        Slice slice => Value(slice.Source).Between("", $"[{slice.Offset + slice.Width - 1}:{slice.Offset}]"),
        Concatenation concatenation => Concatenate(Runs(concatenation)),
        Inversion inversion => Opposite(inversion.Operand) ?? Prefix("~", Value(inversion.Operand)),
        Binary { Operator: BinaryOperator.Add or BinaryOperator.Subtract } sum => Sum(sum),
        Binary { Operator: BinaryOperator.Equal or BinaryOperator.Below } comparison => Compare(comparison, isOpposite: false),
        Binary binary => Phrase.Join(
            $" {Symbol(binary.Operator)}", Chain(binary).Select(term => Argument(term).AtLeast(Binding.Prefix)), Binding.Logic),
        Reduction reduction => Reduce("", reduction),
        Multiplexer multiplexer => Choose(multiplexer),
        _ => Call(signal),
    };

    private static string Symbol(BinaryOperator op) => op switch
    {
        BinaryOperator.And => "&",
        BinaryOperator.Or => "|",
        _ => "^",
    };

    private static Phrase Braces(IEnumerable<Phrase> parts) => Phrase.Join(",", parts, Binding.Atom).Between("{", "}");

    private static Phrase Prefix(string symbol, Phrase operand) =>
        operand.AtLeast(Binding.Atom).Between(symbol, "", Binding.Prefix);

    private Phrase Concatenate(List<(Signal Part, int Count)> runs)
    {
        Phrase[] parts = [.. runs.Select(run =>
            run.Count == 1 ? Value(run.Part).AtLeast(Binding.Logic) : Value(run.Part).Between($"{{{run.Count}{{", "}}"))];
        return parts is [var only] ? only : Braces(parts);
    }

    /// <summary>The inverse of an expression, where an operator of its own says it.</summary>
    private Phrase? Opposite(Signal signal) => Inline(signal) switch
    {
        Binary { Operator: BinaryOperator.Equal or BinaryOperator.Below } comparison => Compare(comparison, isOpposite: true),
        Reduction reduction => Reduce("~", reduction),
        _ => null,
    };

    // It binds like a prefix, but "a & &b" is too easy to misread.
    private Phrase Reduce(string inverse, Reduction reduction) =>
        Value(reduction.Operand).AtLeast(Binding.Atom).Between(inverse + Symbol(reduction.Operator), "", Binding.Logic);

    private Phrase Sum(Binary sum) => Phrase.Join(
        sum.Operator == BinaryOperator.Add ? " +" : " -",
        [Value(sum.Left).AtLeast(Binding.Sum), Value(sum.Right).AtLeast(Binding.Prefix)],
        Binding.Sum);

    private Phrase Compare(Binary comparison, bool isOpposite)
    {
        var (left, symbol, right) = comparison switch
        {
            { Operator: BinaryOperator.Equal } => (comparison.Left, isOpposite ? " !=" : " ==", comparison.Right),
            { Left: Constant } => (comparison.Right, isOpposite ? " <=" : " >", comparison.Left),
            _ => (comparison.Left, isOpposite ? " >=" : " <", comparison.Right),
        };
        return Phrase.Join(symbol, [Value(left).AtLeast(Binding.Sum), Value(right).AtLeast(Binding.Sum)], Binding.Comparison);
    }

    private Phrase Choose(Multiplexer multiplexer)
    {
        var (cases, otherwise) = Cases(multiplexer);
        var choices = cases.Select(choice => Phrase.Join(
            " ?",
            [Condition(choice.Condition).AtLeast(Binding.Prefix), Value(choice.WhenHigh).AtLeast(Binding.Logic)],
            Binding.Logic));
        return Phrase.Join(" :", choices.Append(Value(otherwise)), Binding.Choice);
    }
}
