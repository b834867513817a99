using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic;

/// <summary>The values of the errors that the search finds.</summary>
internal static class Forney
{
    /// <returns>A symbol for each lane, which is 0 where there is no root.</returns>
    public static Staged Build(Circuit parent, SymbolField field, ChienSearch search)
    {
        Staged[] lanes = [.. search.Omega.Select((_, lane) => Lane(parent, field, search, lane))];
        return new(Signal.Pack(lanes.Select(error => error.Value)), lanes[0].Cycle);
    }

    private static Staged Lane(Circuit parent, SymbolField field, ChienSearch search, int lane)
    {
        var circuit = parent.Submodule(
            "forney", "Forney's formula: at a root, the error is omega over the odd terms of lambda.",
            search.Omega.Length == 1 ? null : $"forney{lane}");
        var omega = search.Omega[lane].Input(circuit, "omega");
        var odd = search.LambdaOdd[lane].Input(circuit, "lambda_odd");
        var isRoot =
            (search.Roots with { Value = search.Roots.Value[lane] }).Input(circuit, "is_root", "A cycle behind the sums");

        var (inverse, latency) = Inverter.Build(circuit, field.Of(odd.Value));
        var cycle = odd.Cycle + latency;
        var numerator = new FactorRegister(circuit, "numerator", field, keepsMatrix: true);
        numerator.Bits.Next(numerator.Expanded(field.Of(omega.At(circuit, "omega", cycle - 1))));

        var error = circuit.Delay("error", (numerator.Factor * inverse).OnlyIf(isRoot.At(circuit, "is_root", cycle)));
        return new(circuit.Output("error", error.Bits), cycle + 1);
    }
}
