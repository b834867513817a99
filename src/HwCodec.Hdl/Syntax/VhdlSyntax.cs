using HwCodec.Hdl.Layout;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Syntax;

/// <summary>
/// VHDL that is both -93 and -2008. One bit is a std_logic and more are a std_logic_vector. The comparisons of numeric_std
/// are avoided, as they warn of every unknown value.
/// </summary>
internal sealed class VhdlSyntax(ModuleLayout layout) : HdlSyntax(layout)
{
    private const int MaxBinaryDigits = 18;

    public override HdlLanguage Language => HdlLanguage.Vhdl;

    public override string Type(int width) => width == 1 ? "std_logic" : $"std_logic_vector({width - 1} downto 0)";

    public override Phrase Assigned(Signal signal) =>
        signal is Constant { Width: > 1, IsZero: true } ? new("(others => '0')") : Value(signal);

    public override Phrase Concurrent(Signal signal, bool isDefinition) => (isDefinition ? signal : Inline(signal)) switch
    {
        Multiplexer multiplexer => Choose(multiplexer),
        { } bit when HasEquality(bit) => Choose([(new("'1'"), Test(bit, isOpposite: false))], new("'0'")),
        _ => isDefinition ? Spell(signal) : Assigned(signal),
    };

    public override Phrase Condition(Signal bit) => Condition(bit, isOpposite: false);

    public override Phrase Element(string array, Signal address) => Phrase.Call(array, Helper("to_index", Value(address)));

    public override Phrase Pattern(Constant constant) => constant.Width switch
    {
        1 => new($"'{constant.Value}'"),
        > MaxLiteralBits => Ampersands(Pieces(constant, MaxLiteralBits).Select(Pattern)),
        _ when constant.Width % 4 == 0 => new($"x\"{Hex(constant.Value, constant.Width).ToUpperInvariant()}\""),
        <= MaxBinaryDigits => new($"\"{Bits(constant.Value, constant.Width)}\""),
        _ => Ampersands(Pieces(constant, constant.Width / 4 * 4).Select(Pattern)),
    };

    // In an aggregate, VHDL-2008 could take a concatenation for several entries.
    public override Phrase Entry(Constant constant) =>
        Pattern(constant).Binding == Binding.Atom ? Pattern(constant) : Typed(constant);

    protected override Phrase Spell(Signal signal) => signal switch
    {
        Constant constant => Pattern(constant),
        Slice { Width: 1 } bit => Value(bit.Source).Between("", $"({bit.Offset})"),
        Slice slice => Value(slice.Source).Between("", $"({slice.Offset + slice.Width - 1} downto {slice.Offset})"),
        Concatenation concatenation => Ampersands(Runs(concatenation).SelectMany(Repeat)),
        Inversion inversion when Inline(inversion.Operand) is Binary { Operator: BinaryOperator.Equal } =>
            Helper("to_std_logic", Test(inversion, isOpposite: false)),
        Inversion inversion => Not(Value(inversion.Operand)),
        Binary { Operator: BinaryOperator.Equal } => Helper("to_std_logic", Test(signal, isOpposite: false)),
        Binary { Operator: BinaryOperator.Below, Left.Width: 1 } below =>
            Logic(BinaryOperator.And, [Not(Value(below.Left)), Value(below.Right)]),
        Binary { Operator: BinaryOperator.Below } below => Helper("less_than", Value(below.Left), Value(below.Right)),
        Binary { Operator: BinaryOperator.Add or BinaryOperator.Subtract } sum =>
            sum.Width == 1 ? Logic(BinaryOperator.Xor, sum.Operands.Select(Value)) : Phrase.Call("std_logic_vector", Sum(sum)),
        Binary binary => Logic(binary.Operator, Chain(binary).Select(Value)),
        Reduction { Operator: BinaryOperator.Xor } parity
            when Inline(parity.Operand) is Binary { Operator: BinaryOperator.And, Right: Constant mask } masked =>
            Helper("xor_masked", Value(masked.Left), Pattern(mask)),
        Reduction reduction => Helper($"{Word(reduction.Operator)}_reduce", Value(reduction.Operand)),
        Multiplexer { WhenLow: Constant { IsZero: true } } gate => Helper("only_if", Value(gate.Condition), Value(gate.WhenHigh)),
        Multiplexer => Helper("if_else", [.. signal.Operands.Select(Value)]),
        Lookup lookup => Element(Layout.Functions.NameOf(lookup), lookup.Address),
        _ => Call(signal),
    };

    private static string Word(BinaryOperator op) => op switch
    {
        BinaryOperator.And => "and",
        BinaryOperator.Or => "or",
        _ => "xor",
    };

    private static Phrase Logic(BinaryOperator op, IEnumerable<Phrase> terms) =>
        Phrase.Join($" {Word(op)}", terms.Select(term => term.AtLeast(Binding.Prefix)), Binding.Logic);

    private static Phrase Not(Phrase operand) => operand.AtLeast(Binding.Atom).Between("not ", "", Binding.Prefix);

    private static Phrase Ampersands(IEnumerable<Phrase> parts) =>
        Phrase.Join(" &", parts.Select(part => part.AtLeast(Binding.Sum)), Binding.Sum);

    private static Phrase Choose(IEnumerable<(Phrase Value, Phrase Condition)> cases, Phrase otherwise) => Phrase.Join(
        " else",
        cases.Select(choice => Phrase.Join(" when", [choice.Value, choice.Condition], Binding.Logic)).Append(otherwise),
        Binding.Choice);

    private Phrase Choose(Multiplexer multiplexer)
    {
        var (cases, otherwise) = Cases(multiplexer);
        return Choose(cases.Select(choice => (Assigned(choice.WhenHigh), Condition(choice.Condition))), Assigned(otherwise));
    }

    private Phrase Helper(string function, params Phrase[] arguments)
    {
        UsesPackage = true;
        return Phrase.Call(function, arguments);
    }

    private IEnumerable<Phrase> Repeat((Signal Part, int Count) run) => run is { Part.Width: 1, Count: > 2 }
        ? [Value(run.Part).Between($"std_logic_vector'({run.Count - 1} downto 0 => ", ")")]
        : Enumerable.Repeat(Value(run.Part).AtLeast(run.Part is Constant ? Binding.Sum : Binding.Atom), run.Count);

    /// <summary>Whether a bit reads better as a boolean, because it is or combines comparisons.</summary>
    private bool HasEquality(Signal bit) => bit.Width == 1 && (bit is Binary { Operator: BinaryOperator.Equal }
        || (bit is Inversion or Binary { Operator: BinaryOperator.And or BinaryOperator.Or }
            && bit.Operands.Any(operand => Inline(operand) is not null && HasEquality(operand))));

    private Phrase Condition(Signal bit, bool isOpposite) =>
        Inline(bit) is null ? Level(Value(bit), isOpposite) : Test(bit, isOpposite);

    /// <summary>Spells out a bit, or its inverse, as a boolean.</summary>
    private Phrase Test(Signal bit, bool isOpposite) => bit switch
    {
        Constant constant => new(constant.IsZero == isOpposite ? "true" : "false"),
        Inversion inversion => Condition(inversion.Operand, !isOpposite),
        Binary { Operator: BinaryOperator.Equal, Right: Constant { Width: > 3 and <= MaxDecimalBits } number } equal =>
            Helper(isOpposite ? "not equals" : "equals", Value(equal.Left), new($"{number.Value}"))
                .Between("", "", isOpposite ? Binding.Prefix : Binding.Atom),
        Binary { Operator: BinaryOperator.Equal } equal => Phrase.Join(
            isOpposite ? " /=" : " =",
            [Typed(equal.Left).AtLeast(Binding.Atom), Value(equal.Right).AtLeast(Binding.Atom)],
            Binding.Comparison),
        Binary { Operator: BinaryOperator.And or BinaryOperator.Or } when isOpposite => Not(Test(bit, isOpposite: false)),
        Binary { Operator: BinaryOperator.And or BinaryOperator.Or } binary => Phrase.Join(
            $" {Word(binary.Operator)}",
            Chain(binary).Select(term => Condition(term).AtLeast(Binding.Comparison)),
            Binding.Logic),
        _ => Level(Spell(bit), isOpposite),
    };

    private static Phrase Level(Phrase bit, bool isLow) =>
        bit.AtLeast(Binding.Atom).Between("", isLow ? " = '0'" : " = '1'", Binding.Comparison);

    private Phrase Sum(Binary sum) => Phrase.Join(
        sum.Operator == BinaryOperator.Add ? " +" : " -",
        [Unsigned(sum.Left), Unsigned(sum.Right).AtLeast(Binding.Atom)],
        Binding.Sum);

    private Phrase Unsigned(Signal signal) => Inline(signal) switch
    {
        Constant constant when constant.Value <= int.MaxValue => new($"{constant.Value}"),
        Binary { Operator: BinaryOperator.Add or BinaryOperator.Subtract } sum => Sum(sum),
        Concatenation { Parts: [{ Width: > 1 } low, Constant { IsZero: true }] } =>
            Phrase.Call("resize", Unsigned(low), new($"{signal.Width}")),
        Constant or Concatenation { Parts: [{ Width: 1 }, Constant] } => Phrase.Call("unsigned'", Value(signal)),
        _ => Phrase.Call("unsigned", Typed(signal)),
    };

    /// <summary>An expression for a place that does not say which type of array is meant.</summary>
    private Phrase Typed(Signal signal) => IsAmbiguous(signal) ? Phrase.Call("std_logic_vector'", Value(signal)) : Value(signal);

    private bool IsAmbiguous(Signal signal) => signal.Width > 1 && Inline(signal) switch
    {
        Constant or Concatenation => true,
        Inversion or Binary { Operator: BinaryOperator.And or BinaryOperator.Or or BinaryOperator.Xor } =>
            signal.Operands.All(IsAmbiguous),
        _ => false,
    };
}
