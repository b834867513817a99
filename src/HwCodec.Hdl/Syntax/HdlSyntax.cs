using System.Globalization;
using System.Numerics;
using HwCodec.Hdl.Layout;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Syntax;

/// <summary>Writes the types and expressions of one module in one language.</summary>
internal abstract class HdlSyntax(ModuleLayout layout)
{
    /// <summary>A wider constant is written in pieces, to keep lines short.</summary>
    protected const int MaxLiteralBits = 128;

    /// <summary>A constant of up to this width is taken for a count.</summary>
    protected const int MaxDecimalBits = 20;

    public abstract HdlLanguage Language { get; }

    /// <summary>Whether anything written so far calls a function of the VHDL package.</summary>
    public bool UsesPackage { get; protected set; }

    protected ModuleLayout Layout => layout;

    public abstract string Type(int width);

    /// <summary>An expression, or its name if it has one.</summary>
    public Phrase Value(Signal signal) => layout.Names[signal] is { } name ? new(name) : Spell(signal);

    /// <summary>The right side of an assignment in a clocked block or a function.</summary>
    public virtual Phrase Assigned(Signal signal) => Value(signal);

    /// <summary>The right side of a concurrent assignment.</summary>
    /// <param name="signal">The expression.</param>
    /// <param name="isDefinition">Whether to spell it out although it has a name.</param>
    public virtual Phrase Concurrent(Signal signal, bool isDefinition) => isDefinition ? Spell(signal) : Value(signal);

    /// <summary>A bit as the test of an <c>if</c>.</summary>
    public abstract Phrase Condition(Signal bit);

    /// <summary>One word of an array.</summary>
    public abstract Phrase Element(string array, Signal address);

    /// <summary>A constant that is a pattern of bits rather than a count.</summary>
    public abstract Phrase Pattern(Constant constant);

    /// <summary>A constant in a table.</summary>
    public virtual Phrase Entry(Constant constant) => Pattern(constant);

    protected static string Hex(BigInteger value, int bits) => Digits(value, "x", (bits + 3) / 4);

    protected static string Bits(BigInteger value, int bits) => Digits(value, "b", bits);

    /// <summary>A wide constant in pieces, highest first.</summary>
    protected static IEnumerable<Constant> Pieces(Constant constant, int bits) =>
        Enumerable.Range(0, (constant.Width + bits - 1) / bits).Reverse()
            .Select(piece => (Constant)constant.Slice(piece * bits, Math.Min(bits, constant.Width - (piece * bits))));

    /// <summary>The parts of a concatenation, highest first, with repeats counted.</summary>
    protected static List<(Signal Part, int Count)> Runs(Concatenation concatenation)
    {
        List<(Signal Part, int Count)> runs = [];
        foreach (var part in concatenation.Parts.Reverse())
        {
            if (runs is [.., var last] && last.Part == part)
            {
                runs[^1] = (part, last.Count + 1);
            }
            else
            {
                runs.Add((part, 1));
            }
        }

        return runs;
    }

    /// <summary>The expression's own operator, with its operands by name where they have one.</summary>
    protected abstract Phrase Spell(Signal signal);

    /// <summary>The expression, unless it goes by a name and so must not be taken apart.</summary>
    protected Signal? Inline(Signal signal) => layout.Names[signal] is null ? signal : null;

    protected Phrase Call(Signal call) => Phrase.Call(layout.Functions.NameOf(call), call.Operands.Select(Argument));

    /// <summary>
    /// The operands of a run of one bitwise operator. A tree of XORs keeps its shape, since synthesis does not balance it
    /// again; a short run of ANDs or ORs does not need to.
    /// </summary>
    protected List<Signal> Chain(Binary binary)
    {
        var (left, right) = (Alike(binary.Left), Alike(binary.Right));
        if (binary.Operator != BinaryOperator.Xor && right is not null && Chain(right) is { Count: <= 4 } rest)
        {
            return [.. left is null ? [binary.Left] : Chain(left), .. rest];
        }

        var isGroup = left is not null && right is not null && Alike(left.Right) is null;
        return left is null || isGroup ? [binary.Left, binary.Right] : [.. Chain(left), binary.Right];

        Binary? Alike(Signal signal) => Inline(signal) is Binary other && other.Operator == binary.Operator ? other : null;
    }

    /// <summary>The cases of nested multiplexers in order of priority, and the value when none applies.</summary>
    protected (List<Multiplexer> Cases, Signal Otherwise) Cases(Multiplexer first)
    {
        List<Multiplexer> cases = [first];
        while (Inline(cases[^1].WhenLow) is Multiplexer next)
        {
            cases.Add(next);
        }

        return (cases, cases[^1].WhenLow);
    }

    /// <summary>An operand of a bitwise operator or a function, where a constant is a pattern of bits.</summary>
    protected Phrase Argument(Signal signal) => signal is Constant constant ? Pattern(constant) : Value(signal);

    private static string Digits(BigInteger value, string format, int count) =>
        value.ToString(format, CultureInfo.InvariantCulture).TrimStart('0').PadLeft(count, '0');
}
