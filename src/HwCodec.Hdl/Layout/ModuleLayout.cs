using HwCodec.Hdl.Naming;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Layout;

/// <summary>A module as both languages write it: names, functions, and statements in the order of the C# source.</summary>
internal sealed class ModuleLayout
{
    public ModuleLayout(Module module, string name, Shapes shapes)
    {
        (Module, Name, Names) = (module, name, new(module, name));
        MergeAliases();
        Statements = Temporaries.Insert(Arrange(shapes), Names);
        Functions = new(this);
    }

    public Module Module { get; }

    public string Name { get; }

    public NetNames Names { get; }

    public IReadOnlyList<Statement> Statements { get; }

    public FunctionTable Functions { get; }

    public IEnumerable<Net> Ports => Module.Nets.Where(net => net is InputPort or OutputPort);

    /// <summary>The nets and named expressions that are declared inside the module.</summary>
    public IEnumerable<Signal> Locals =>
        Statements.SelectMany(Driven).ExceptBy(Ports.Select(Names.Declared), signal => Names[signal]);

    /// <summary>The expressions that are written out; one that has a wire counts by its operands where it is defined.</summary>
    public IEnumerable<Signal> Expressions => Statements.SelectMany(statement =>
        statement is Assignment assignment && Defines(assignment)
            ? assignment.Value.Operands
            : statement.Uses.Select(use => use.Value));

    /// <summary>Whether the target's name stands for the value everywhere else, so that it must be spelled out here.</summary>
    public bool Defines(Assignment assignment) => Names[assignment.Value] == Names[assignment.Target];

    private static IEnumerable<Signal> Driven(Statement statement) => statement switch
    {
        Assignment assignment => [assignment.Target],
        ClockedBlock block => block.Registers,
        Memory memory => [memory.Ram],
        Instance instance => instance.Module.Nets.OfType<OutputPort>().Select(port => port.Outside).OfType<Signal>(),
        _ => [],
    };

    /// <summary>A wire lends its name to its expression, and a submodule drives a wire or an output directly.</summary>
    private void MergeAliases()
    {
        HashSet<Signal> merged =
            [.. Module.Nets.OfType<OutputPort>().Where(port => Names[port] == Names[port.Driver]).Select(port => port.Driver)];
        foreach (var net in Module.Nets.Where(net => net is Wire or OutputPort))
        {
            var lendsName = net.Driver is InstanceOutput || (net is Wire && net.Driver is not (Net or Constant or Slice));
            if (lendsName && net.Driver is { } driver && merged.Add(driver))
            {
                Names.Give(driver, Names.Declared(net));
            }
        }
    }

    /// <summary>Neighbouring groups of registers with one enable share a block.</summary>
    private List<Statement> Arrange(Shapes shapes)
    {
        var groups = Module.Nets.OfType<Register>()
            .GroupBy(
                register => (Clocking(register), shapes.Of(RegisterGroup.UpdatesOf(register).Select(update => update.Condition))))
            .ToDictionary(group => group.First(), group => new RegisterGroup([.. group]));
        HashSet<Module> placed = [];
        List<Statement> statements = [];
        foreach (var net in Module.Nets)
        {
            switch (net)
            {
                case Register register when groups.TryGetValue(register, out var group):
                    if (statements is [.., ClockedBlock last] && Clocking(last.First) == Clocking(register))
                    {
                        statements[^1] = new ClockedBlock([.. last.Groups, group]);
                    }
                    else
                    {
                        statements.Add(new ClockedBlock([group]));
                    }

                    break;
                case Ram { WritePort: { } write, ReadPort: { } read } ram:
                    statements.Add(new Memory(ram, write, read));
                    break;
                case InstanceOutput output when placed.Add(output.Port.Owner):
                    statements.Add(new Instance(output.Port.Owner));
                    break;
                case Wire or OutputPort when net.Driver is { } value && (value is not Net || Names[value] != Names[net]):
                    statements.Add(new Assignment(net, value));
                    break;
            }
        }

        return statements;

        // An asynchronous reset would hold the registers of its block that have none.
        (string Enable, bool IsAsynchronous) Clocking(Register register) =>
            (shapes.Of([register.Enable]), Module.Reset == ResetKind.AsyncLow && register.ResetValue is not null);
    }
}
