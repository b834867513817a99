using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.ReedMuller;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.ReedMuller;

/// <summary>
/// Reed's decoder: the sums over the subcubes of a top monomial vote on its coefficient; then that layer is taken off.
/// </summary>
internal sealed class ReedLogic(ReedMullerCode code) : LinearLogic(code)
{
    private readonly IReadOnlyList<int> monomials = code.Monomials;
    private readonly Matrix generator = code.GeneratorMatrix;

    public override string Summary => "Reed's majority decoder: votes on the coefficients of each degree, from the highest down.";

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var (rest, layers) = (received, new Stack<Signal>());
        foreach (var rows in Enumerable.Range(0, Code.K).GroupBy(row => int.PopCount(monomials[row])).Reverse())
        {
            var votes = Signal.Pack(rows.Select(row => Vote(circuit, rest, monomials[row])));
            layers.Push(circuit.Wire($"degree_{rows.Key}", votes, $"The coefficients of degree {rows.Key}"));
            var layer = Vectors.Multiply(circuit, $"layer_{rows.Key}", generator.SelectRows(rows).Transpose(), layers.Peek());
            rest = circuit.Wire(rows.Key == 0 ? "error" : $"below_degree_{rows.Key}", rest ^ layer);
        }

        var verdict = Judge(circuit, rest, Signal.Constant(0, Code.N));
        return verdict with { Codeword = received ^ rest, Message = Signal.Pack(layers) };
    }

    private Signal Vote(Circuit circuit, Signal word, int monomial)
    {
        var variables = Enumerable.Range(0, int.Log2(Code.N)).Where(variable => ((monomial >> variable) & 1) != 0);
        var name = monomial == 0 ? "constant" : string.Concat(variables.Select(variable => $"x{variable}"));
        var subcubes = Enumerable.Range(0, Code.N).GroupBy(point => point & ~monomial)
            .Select(points => points.Aggregate(BigInteger.Zero, (mask, point) => mask | (BigInteger.One << point)));
        return circuit.Majority(name, circuit.Wire($"{name}_votes", word.Map($"sums_along_{name}", new(Code.N, subcubes))));
    }
}
