using HwCodec.Hdl.Naming;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Layout;

/// <summary>The linear maps, matrix products and tables of one module, each written once under its name.</summary>
internal sealed class FunctionTable
{
    private readonly ModuleLayout layout;
    private readonly Dictionary<(int Width, object? Detail), string> byShape = [];
    private readonly Dictionary<Signal, string> byCall = [];
    private readonly Dictionary<string, string> localNames = [];
    private readonly List<Signal> distinct = [];

    public FunctionTable(ModuleLayout layout)
    {
        this.layout = layout;
        Graph.Reachable(layout.Statements.SelectMany(statement => statement.Uses).Select(use => use.Value).Reverse(), signal =>
        {
            if (signal is LinearMap or MatrixProduct or Lookup)
            {
                Register(signal);
            }

            return signal.Operands.Reverse();
        });
    }

    public IEnumerable<Lookup> Tables => distinct.OfType<Lookup>();

    public IEnumerable<Function> Functions => distinct.Select(call => call switch
    {
        LinearMap map => FunctionBodies.Of(map.Matrix, NameOf(map), Local),
        MatrixProduct product => FunctionBodies.Of(product, NameOf(product), Local),
        _ => null,
    }).OfType<Function>();

    public string NameOf(Signal call) => byCall[call];

    /// <summary>A name for use inside functions. Lint objects when one hides a name of the module.</summary>
    public string LocalName(string wish) =>
        localNames.TryGetValue(wish, out var name) ? name : localNames[wish] = layout.Names.Scope.Take(wish, $"{wish}_arg");

    private Wire Local(string wish, int width)
    {
        var name = LocalName(wish);
        var local = new Wire(new(layout.Module, name, null, default), width);
        layout.Names.Give(local, name);
        return local;
    }

    private void Register(Signal call)
    {
        var shape = (call.Width, Shapes.Detail(call));
        if (!byShape.TryGetValue(shape, out var name))
        {
            var wish = Descriptions.Noun(call);
            byShape[shape] = name = layout.Names.Scope.Take(wish, call is Lookup ? $"{wish}_table" : $"{wish}_of");
            distinct.Add(call);
        }

        byCall[call] = name;
    }
}
