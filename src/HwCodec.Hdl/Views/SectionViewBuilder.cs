using HwCodec.Hdl.Layout;
using HwCodec.Hdl.Naming;
using HwCodec.Hdl.Syntax;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Views;

/// <summary>Writes the statements of a module's body, in paragraphs.</summary>
internal sealed class SectionViewBuilder(Design design, ModuleLayout layout, HdlSyntax syntax)
{
    // What the templates' indentation leaves of a line.
    private const int ConcurrentWidth = 98;
    private const int SequentialWidth = 92;
    private const int ConditionWidth = 76;

    private readonly bool isVerilog = syntax.Language == HdlLanguage.Verilog;

    public IEnumerable<SectionView> Build()
    {
        for (var index = 0; index < layout.Statements.Count;)
        {
            Assignment[] run =
                [.. layout.Statements.Skip(index).TakeWhile(statement => statement is Assignment).Cast<Assignment>()];
            yield return layout.Statements[index] switch
            {
                ClockedBlock block => Registers(block),
                Memory memory => Memory(memory),
                Instance instance => Instance(instance.Module),
                _ => Assignments(run),
            };
            index += Math.Max(1, run.Length);
        }
    }

    /// <summary>Assignments with their operators lined up, except after a target far longer than the shortest.</summary>
    private static string[] Aligned((string Target, Phrase Value)[] rows, string before, string symbol, int width)
    {
        var limit = rows.Select(row => row.Target.Length).DefaultIfEmpty().Min() + 16;
        var column = rows.Select(row => row.Target.Length).Where(length => length <= limit).DefaultIfEmpty().Max();
        return [.. rows.Select(row => row.Value.Between($"{before}{row.Target.PadRight(column)} {symbol} ", ";").Format(width))];
    }

    private string Text(Signal signal) => syntax.Value(signal).Format(int.MaxValue);

    private string? Condition(Signal? bit) =>
        bit is null or Constant { IsZero: false }
            ? null
            : syntax.Condition(bit).Format(ConditionWidth).ReplaceLineEndings("\n    ");

    private static string[] Sequential(IEnumerable<(string Target, Phrase Value)> rows) =>
        Aligned([.. rows], "", "<=", SequentialWidth);

    private AssignmentsView Assignments(Assignment[] run) => new(Aligned(
        [.. run.Select(assignment => (Text(assignment.Target), syntax.Concurrent(assignment.Value, layout.Defines(assignment))))],
        isVerilog ? "assign " : "",
        isVerilog ? "=" : "<=",
        ConcurrentWidth));

    private (string, Phrase) Update(Net target, Signal value) => (Text(target), syntax.Assigned(value));

    private RegistersView Registers(ClockedBlock block) => new(
        Condition(block.First.Enable),
        [.. block.Groups.Select(Chain)],
        Sequential(block.Registers.SelectMany(ResetOf)));

    private IEnumerable<(string, Phrase)> ResetOf(Register register) =>
        register.ResetValue is { } value ? [Update(register, value)] : [];

    private BranchView[] Chain(RegisterGroup group) =>
    [
        .. group.Conditions.Select((condition, index) => new BranchView(
            Condition(condition),
            Sequential(group.Registers.Select(register => Update(register, RegisterGroup.UpdatesOf(register)[index].Value))))),
    ];

    private MemoryView Memory(Memory memory)
    {
        var (ram, write, read) = memory;
        var words = layout.Names.Scope.Take($"{ram.Name}_words");
        (string? Enable, (string, Phrase) Access)[] ports =
        [
            (Condition(write.Enable), (syntax.Element(words, write.Address).Format(int.MaxValue), syntax.Assigned(write.Data))),
            (Condition(read.Enable), (Text(ram), syntax.Element(words, read.Address))),
        ];
        var branches = ports.GroupBy(
            port => port.Enable, port => port.Access, (enable, accesses) => new BranchView(enable, Sequential(accesses)));
        return new(words, syntax.Type(ram.Width), ram.Depth, layout.Names.Scope.Take($"{words}_t"), [.. branches]);
    }

    private InstanceView Instance(Module instance)
    {
        var inside = design.LayoutOf(instance);
        ConnectionView[] connections =
        [
            .. instance.HasClock ? [new ConnectionView(Module.ClockName, Module.ClockName)] : Array.Empty<ConnectionView>(),
            .. instance.HasReset ? [new ConnectionView(instance.ResetName, instance.ResetName)] : Array.Empty<ConnectionView>(),
            .. instance.Nets.SelectMany(Outside, (port, signal) => new ConnectionView(inside.Names.Declared(port), Text(signal))),
        ];
        return new(NetNames.Instance(instance), inside.Name, connections, connections.Max(connection => connection.Port.Length));

        static IEnumerable<Signal> Outside(Net net) => net switch
        {
            InputPort => net.Reads,
            OutputPort { Outside: { } outside } => [outside],
            _ => [],
        };
    }
}
