using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl.Pipelining;

/// <summary>
/// Copies a module that has no clock into another circuit, flattened, with a register on each wire that crosses a cut.
/// </summary>
internal sealed class StagedCopy
{
    private readonly Circuit circuit;
    private readonly Cutting cutting;
    private readonly Dictionary<(Signal Signal, int Stage), Signal> copies = [];

    private StagedCopy(Circuit circuit, Cutting cutting) => (this.circuit, this.cutting) = (circuit, cutting);

    /// <param name="circuit">Where the copy goes.</param>
    /// <param name="logic">The module.</param>
    /// <param name="cutting">Where to cut it.</param>
    /// <param name="inputOf">Gives the signal for each of its inputs.</param>
    /// <returns>Its outputs by name, <see cref="Cutting.Cuts"/> cycles later.</returns>
    public static Dictionary<string, Signal> Build(Circuit circuit, Module logic, Cutting cutting, Func<Net, Signal> inputOf)
    {
        var copy = new StagedCopy(circuit, cutting);
        foreach (var net in Graph.InEvaluationOrder(logic).OfType<Net>().OrderBy(net => cutting.Stages[net]))
        {
            var stage = cutting.Stages[net];
            copy.copies[(net, stage)] =
                net.Driver is { } driver ? circuit.Wire(NameOf(net), copy.At(driver, stage), net.Note) : inputOf(net);
        }

        return logic.Nets.OfType<OutputPort>().ToDictionary(port => port.Name, port => copy.At(port, cutting.Cuts));
    }

    private static string NameOf(Net net) => PrefixOf(net.Owner) + net.Name;

    private static string PrefixOf(Module module) =>
        module.Parent is { } parent ? $"{PrefixOf(parent)}{module.InstanceName}_" : "";

    private Signal At(Signal signal, int stage)
    {
        return copies.TryGetValue((signal, stage), out var known) ? known : copies[(signal, stage)] = signal switch
        {
            Constant => signal,
            Net { Driver: Net same } => Copy(same),
            Net net => circuit.Delay($"{NameOf(net)}_d{stage - cutting.Stages[net]}", At(net, stage - 1)),
            Slice slice => Copy(slice.Source).Slice(slice.Offset, slice.Width),
            Concatenation => Signal.Pack(signal.Operands.Select(Copy)),
            Inversion inversion => ~Copy(inversion.Operand),
            Binary binary => Folding.Binary(binary.Operator, Copy(binary.Left), Copy(binary.Right)),
            Reduction reduction => Folding.Reduce(reduction.Operator, Copy(reduction.Operand)),
            Multiplexer mux => Signal.Mux(Copy(mux.Condition), Copy(mux.WhenHigh), Copy(mux.WhenLow)),
            LinearMap map => Copy(map.Operand).Map(map.Name, map.Matrix),
            MatrixProduct product => Copy(product.Vector).Combine(product.Name, Copy(product.Columns)),
            Lookup lookup => new Lookup(lookup.Name, lookup.Width, lookup.Table, Copy(lookup.Address)),
            _ => throw new CircuitException($"a {signal.GetType().Name} cannot be copied"),
        };

        Signal Copy(Signal operand) => At(operand, stage);
    }
}
