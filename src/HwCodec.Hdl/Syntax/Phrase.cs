using System.Text;

namespace HwCodec.Hdl.Syntax;

/// <summary>How tightly an expression holds together, loosest first.</summary>
internal enum Binding
{
    Choice,
    Logic,
    Comparison,
    Sum,
    Prefix,
    Atom,
}

/// <summary>An opening, items set apart by spaces, and a closing. Too long a phrase breaks into aligned lines.</summary>
internal sealed class Phrase
{
    private const int MaxAlignment = 44;

    private readonly string open, close;
    private readonly Phrase[] items;
    private readonly int length;
    private readonly bool isTable;

    public Phrase(string text, Binding binding = Binding.Atom) : this(text, [], "", binding, isTable: false)
    {
    }

    private Phrase(string open, Phrase[] items, string close, Binding binding, bool isTable)
    {
        (this.open, this.items, this.close, Binding, this.isTable) = (open, items, close, binding, isTable);
        length = open.Length + items.Sum(item => item.length) + Math.Max(0, items.Length - 1) + close.Length;
    }

    public Binding Binding { get; }

    /// <summary>Items with a separator, such as <c>","</c> or <c>" and"</c>, after all but the last.</summary>
    public static Phrase Join(string separator, IEnumerable<Phrase> items, Binding binding)
    {
        Phrase[] all = [.. items];
        if (all is [var only])
        {
            return only;
        }

        Phrase[] separated = [.. all.Select((item, index) => index < all.Length - 1 ? item.Between("", separator) : item)];

        // The cases of a choice go on one line, or on a line each.
        return new("", separated, "", binding, isTable: binding == Binding.Choice);
    }

    public static Phrase Call(string function, params IEnumerable<Phrase> arguments) =>
        Join(",", arguments, Binding.Atom).Between($"{function}(", ")");

    public Phrase Between(string before, string after, Binding binding = Binding.Atom) =>
        new(before + open, items, close + after, binding, isTable);

    /// <summary>In parentheses, unless it binds at least as tightly as its place needs.</summary>
    public Phrase AtLeast(Binding needed) => Binding >= needed ? this : Between("(", ")");

    /// <summary>Lines of about <paramref name="width"/> characters at most.</summary>
    public string Format(int width)
    {
        var text = new StringBuilder();
        Write(text, column: 0, indent: 0, width, tail: 0);
        return text.ToString();
    }

    /// <returns>The column at which the text ends.</returns>
    private int Write(StringBuilder text, int column, int indent, int width, int tail)
    {
        var fits = column + length + tail <= width;
        text.Append(open);
        column += open.Length;

        // Items line up under the first, unless that is so far right that they had better start on a line of their own.
        var hangs = !fits && column > MaxAlignment && column > indent + 4;
        indent = hangs ? indent + 4 : column;
        var mustBreak = hangs;
        for (var index = 0; index < items.Length; index++)
        {
            var (item, after) = (items[index], index == items.Length - 1 ? close.Length + tail : 0);
            if (mustBreak || (index > 0 && column + 1 + item.length + after > width))
            {
                text.Append('\n').Append(' ', indent);
                column = indent;
            }
            else if (index > 0)
            {
                text.Append(' ');
                column++;
            }

            mustBreak = !fits && (column + item.length + after > width || isTable);
            column = item.Write(text, column, indent, width, after);
        }

        text.Append(close);
        return column + close.Length;
    }
}
