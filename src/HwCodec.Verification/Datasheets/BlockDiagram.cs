using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Verification.Datasheets;

/// <summary>
/// The submodules of a top module in one column, in the order in which they were built, with an arrow wherever one reads
/// another. Arrows that skip ahead run down the right, and those that lead back run up the left.
/// </summary>
internal sealed class BlockDiagram
{
    private const int BoxWidth = 520;
    private const int BoxHeight = 62;
    private const int Gap = 26;
    private const int Track = 16;
    private const int Margin = 14;
    private const int SummaryLetters = 84;

    // The stall reaches every stage, and would hide the path of the data.
    private static readonly string[] FlowControl = ["advance", "enable", "ready", "taken"];

    private readonly Module top;
    private readonly Module[][] blocks;

    private BlockDiagram(Module top) => (this.top, blocks) = (top, top.Submodules is []
        ? [[top]]
        : [.. top.Submodules.GroupBy(module => (module.Name, module.Summary)).Select(group => group.ToArray())]);

    // Row 0 is the input ports, then come the blocks, and last the output ports.
    private int LastRow => blocks.Length + 1;

    public static Drawing Of(Module top) => new BlockDiagram(top).Draw();

    private static bool IsData(Net net) => !FlowControl.Any(word => net.Name.EndsWith(word, StringComparison.Ordinal));

    private static int TopOf(int row) => Margin + (row == 0 ? 0 : (BoxHeight / 2) + Gap + ((row - 1) * (BoxHeight + Gap)));

    private static string Storage(Module[] block)
    {
        Net[] nets = [.. block.SelectMany(module => module.Hierarchy).SelectMany(module => module.Nets)];
        var flipFlops = nets.OfType<Register>().Sum(net => net.Width);
        var bits = nets.OfType<Ram>().Sum(ram => (long)ram.Width * ram.Depth);
        return (flipFlops > 0 ? $"{flipFlops} register bits" : "no registers") + (bits > 0 ? $", {bits} bits of RAM" : "");
    }

    /// <summary>Gives each arrow the innermost track that is free for its whole length.</summary>
    private static List<(Arrow Arrow, int Track)> Routed(IEnumerable<Arrow> arrows)
    {
        List<(Arrow Arrow, int Track)> routed = [];
        foreach (var arrow in arrows.OrderBy(arrow => arrow.Lower - arrow.Upper))
        {
            var taken = routed.Where(other => other.Arrow.Upper < arrow.Lower && arrow.Upper < other.Arrow.Lower);
            routed.Add((arrow, Enumerable.Range(1, routed.Count + 1).Except(taken.Select(other => other.Track)).First()));
        }

        return routed;
    }

    private int HeightOf(int row) => row == 0 || row == LastRow ? BoxHeight / 2 : BoxHeight;

    private IEnumerable<Arrow> ArrowsTo(int row)
    {
        var readers = row == LastRow
            ? top.Nets.OfType<OutputPort>()
            : blocks[row - 1].SelectMany(module => module.Nets.OfType<InputPort>()).Cast<Net>();
        var sources = Graph.Reachable(
            readers.Where(IsData).SelectMany(net => net.Reads),
            signal => signal is not Net net ? signal.Operands : net is not InstanceOutput && IsData(net) ? net.Reads : []);
        return sources.OfType<Net>().Where(net => net is InstanceOutput or InputPort && IsData(net))
            .Select(net => Array.FindIndex(blocks, block => block.Contains((net as InstanceOutput)?.Port.Owner)) + 1)
            .Where(from => from != row).Distinct().Order().Select(from => new Arrow(from, row));
    }

    private Drawing Draw()
    {
        Arrow[] arrows = top.Submodules is [] ? [new(0, 1), new(1, 2)] : [.. Enumerable.Range(1, LastRow).SelectMany(ArrowsTo)];
        var ahead = Routed(arrows.Where(arrow => arrow.To > arrow.From + 1));
        var back = Routed(arrows.Where(arrow => arrow.To < arrow.From));
        var left = Room(back);
        var drawing = new Drawing(
            $"The blocks of {top.Name}", left + BoxWidth + Room(ahead), TopOf(LastRow) + HeightOf(LastRow) + Margin);
        DrawPorts(drawing, left, 0, PortDirection.Input);
        DrawPorts(drawing, left, LastRow, PortDirection.Output);
        foreach (var (index, block) in blocks.Index())
        {
            DrawBlock(drawing, left, TopOf(index + 1), block);
        }

        foreach (var (from, to) in arrows.Where(arrow => arrow.To == arrow.From + 1))
        {
            drawing.Draw(
                $"M{left + (BoxWidth / 2)} {TopOf(from) + HeightOf(from)}V{TopOf(to) - 1}l-4-8h8l-4 8", fill: Drawing.Ink);
        }

        ahead.ForEach(route => DrawAround(drawing, route.Arrow, left + BoxWidth, route.Track * Track));
        back.ForEach(route => DrawAround(drawing, route.Arrow, left, -route.Track * Track));
        return drawing;

        static int Room(List<(Arrow, int Track)> routes) =>
            Margin + (Track * routes.Select(route => route.Track).DefaultIfEmpty().Max());
    }

    private void DrawPorts(Drawing drawing, int left, int row, PortDirection direction)
    {
        var ports = top.Nets.Where(net => direction == PortDirection.Input ? net is InputPort : net is OutputPort).Where(IsData);
        var names = string.Join(", ", ports.Select(port => port.Name));
        drawing.Draw($"M{left} {TopOf(row)}h{BoxWidth}v{HeightOf(row)}h-{BoxWidth}z", Drawing.Faint, isDashed: true);
        var shown = names.Length > SummaryLetters ? $"{names[..SummaryLetters]}…" : names;
        drawing.Write(left + (BoxWidth / 2), TopOf(row) + 20, shown, "middle");
    }

    private static void DrawBlock(Drawing drawing, int left, int y, Module[] block)
    {
        drawing.Draw($"M{left} {y}h{BoxWidth}v{BoxHeight}h-{BoxWidth}z", Drawing.Blue, Drawing.Tint);
        var name = block is [var only] ? only.InstanceName : $"{block.Length} × {block[0].Name}";
        drawing.Write(left + 10, y + 19, name, colour: Drawing.Blue, size: 14);
        drawing.Write(left + BoxWidth - 10, y + 19, Storage(block), "end", Drawing.Faint, size: 11);
        var lines = CommentText.Lines(block[0].Summary, SummaryLetters);
        foreach (var (index, line) in lines.Take(2).Index())
        {
            drawing.Write(left + 10, y + 37 + (15 * index), index == 1 && lines.Count > 2 ? $"{line} …" : line, size: 11);
        }
    }

    // An arrow leaves a box nearer to its goal than those that arrive there, so that the two never meet.
    private void DrawAround(Drawing drawing, Arrow arrow, int edge, int reach)
    {
        var (side, colour) = (Math.Sign(reach), reach > 0 ? Drawing.Ink : Drawing.Orange);
        var start = TopOf(arrow.From) + (HeightOf(arrow.From) * (2 + side) / 4);
        var end = TopOf(arrow.To) + (HeightOf(arrow.To) * (2 - side) / 4);
        drawing.Draw($"M{edge} {start}h{reach}V{end}H{edge + side}", colour);
        drawing.Draw($"M{edge + side} {end}l{8 * side} -4v8z", colour, colour);
    }

    private sealed record Arrow(int From, int To)
    {
        public int Upper => Math.Min(From, To);

        public int Lower => Math.Max(From, To);
    }
}
