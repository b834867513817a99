using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Layout;

/// <summary>Numbers expressions and modules so that those which are built alike get the same number.</summary>
internal sealed class Shapes
{
    private readonly Dictionary<object, int> numbers = [];
    private readonly Dictionary<Signal, int> signals = [];
    private readonly Dictionary<Module, int> modules = [];

    /// <summary>Numbers a design.</summary>
    public void Add(Module top)
    {
        foreach (var signal in Graph.InEvaluationOrder(top))
        {
            signals[signal] = Number((signal.GetType(), signal.Width, Detail(signal), Of(signal.Operands)));
        }

        foreach (var module in top.Hierarchy.Reverse())
        {
            var nets = module.Nets.Select(net => Number((signals[net], net.Note, Behaviour(net))));
            var instances = module.Submodules.Select(submodule => Number((
                submodule.InstanceName, modules[submodule], Of(submodule.Nets.OfType<InputPort>().Select(port => port.Driver)))));
            modules[module] = Number((
                module.Name, module.Summary, module.Reset, module.Parent is null,
                string.Join(',', nets), string.Join(',', instances)));
        }
    }

    public int Of(Module module) => modules[module];

    /// <summary>A key for a list of expressions, some of which may be absent.</summary>
    public string Of(IEnumerable<Signal?> list) => string.Join(',', list.Select(signal => signal is null ? -1 : signals[signal]));

    /// <summary>What, beside its type, width and operands, makes a node what it is.</summary>
    public static object? Detail(Signal signal) => signal switch
    {
        Net net => net.Name,
        Constant constant => constant.Value,
        Slice slice => slice.Offset,
        Binary binary => binary.Operator,
        Reduction reduction => reduction.Operator,
        LinearMap map => (map.Name, map.Matrix),
        MatrixProduct product => (product.Name, product.Vector.Width),
        Lookup lookup => (lookup.Name, new Entries(lookup)),
        _ => null,
    };

    private object? Behaviour(Net net) => net switch
    {
        InputPort => null,
        InstanceOutput output => (output.Port.Owner.InstanceName, output.Port.Name),
        Register register => (register.ResetValue?.Value, register.Enable is null, Of(register.Reads)),
        Ram ram => (ram.Depth, Of(ram.Reads)),
        _ => Of(net.Reads),
    };

    private int Number(object key) => numbers.TryGetValue(key, out var number) ? number : numbers[key] = numbers.Count;

    private readonly record struct Entries(Lookup Lookup)
    {
        public bool Equals(Entries other) => Lookup.Table.SequenceEqual(other.Lookup.Table);

        public override int GetHashCode() => Lookup.Table.Aggregate(0, HashCode.Combine<int, BigInteger>);
    }
}
