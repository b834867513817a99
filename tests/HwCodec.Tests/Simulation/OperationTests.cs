using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Simulation;

/// <summary>Each operation against its definition in plain numbers, in the interpreter and when folded.</summary>
public class OperationTests
{
    public static TheoryData<int> Widths => [1, 2, 8, 63, 64, 65, 128, 200];

    [Theory]
    [MemberData(nameof(Widths))]
    public void TheInterpreterGivesTheDefinedValues(int width)
    {
        var random = new Random(width);
        var cases = Cases(width, random);
        var circuit = new Circuit("operations", "Every operation.");
        var (a, b) = (circuit.Input("a", width), circuit.Input("b", width));
        cases.ForEach(operation => circuit.Output($"y_{operation.Name}", operation.Build(a, b)));
        var simulator = new Interpreter(circuit.Build());
        for (var trial = 0; trial < 100; trial++)
        {
            var x = RandomNetlist.Value(random, width);
            var y = trial % 4 == 0 ? x ^ (BigInteger.One << random.Next(width)) : RandomNetlist.Value(random, width);
            simulator.Set("a", x);
            simulator.Set("b", y);
            Assert.All(cases, operation => Assert.Equal(operation.Define(x, y), simulator.Get($"y_{operation.Name}")));
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void FoldingAConstantOperandKeepsTheValue(int width)
    {
        var random = new Random(width);
        var cases = Cases(width, random);
        BigInteger[] values = [0, 1, (BigInteger.One << width) - 1, RandomNetlist.Value(random, width)];
        foreach (var (x, y) in values.SelectMany(x => values.Select(y => (x, y))))
        {
            var circuit = new Circuit("folded", "Every operation on constants.");
            var (a, b) = (circuit.Input("a", width), circuit.Input("b", width));
            var (fixedA, fixedB) = (Signal.Constant(x, width), Signal.Constant(y, width));
            foreach (var (name, build, _) in cases)
            {
                circuit.Output($"left_{name}", build(fixedA, b));
                circuit.Output($"right_{name}", build(a, fixedB));
                circuit.Output($"both_{name}", build(fixedA, fixedB));
            }

            var simulator = new Interpreter(circuit.Build());
            simulator.Set("a", x);
            simulator.Set("b", y);
            foreach (var (name, _, define) in cases)
            {
                Assert.All(["left", "right", "both"], side => Assert.Equal(define(x, y), simulator.Get($"{side}_{name}")));
            }
        }
    }

    private static List<Case> Cases(int width, Random random)
    {
        var mask = (BigInteger.One << width) - 1;
        BigInteger[] rows = [.. Enumerable.Range(0, 70).Select(_ => RandomNetlist.Value(random, width))];
        BigInteger[] table = [RandomNetlist.Value(random, 70), RandomNetlist.Value(random, 70)];
        static BigInteger Bit(bool value) => value ? 1 : 0;
        return
        [
            new("not", (a, _) => ~a, (x, _) => mask - x),
            new("and", (a, b) => a & b, (x, y) => x & y),
            new("or", (a, b) => a | b, (x, y) => x | y),
            new("xor", (a, b) => a ^ b, (x, y) => x ^ y),
            new("sum", (a, b) => a + b, (x, y) => (x + y) & mask),
            new("difference", (a, b) => a - b, (x, y) => (x - y) & mask),
            new("equal", (a, b) => a.Is(b), (x, y) => Bit(x == y)),
            new("below", (a, b) => a.IsBelow(b), (x, y) => Bit(x < y)),
            new("any", (a, _) => a.Any(), (x, _) => Bit(x != 0)),
            new("all", (a, _) => a.All(), (x, _) => Bit(x == mask)),
            new("parity", (a, _) => a.Parity(), (x, _) => BigInteger.PopCount(x) % 2),
            new("mux", (a, b) => Signal.Mux(a[^1], a, b), (x, y) => x > mask / 2 ? x : y),
            new("mux_inverted", (a, b) => Signal.Mux(~b[0], a, b), (x, y) => y.IsEven ? x : y),
            new("middle", (a, b) => Signal.Pack(a, b).Slice(width / 2, width),
                (x, y) => ((x | (y << width)) >> (width / 2)) & mask),
            new("map", (a, _) => a.Map("map", new(width, rows)),
                (x, _) => rows.Select((row, bit) => (BigInteger.PopCount(row & x) % 2) << bit).Aggregate(BigInteger.Add)),
            new("product", (a, b) => Signal.Pack(a[0], b[0]).Combine("product", Signal.Pack(b, a)),
                (x, y) => (x % 2 * y) ^ (y % 2 * x)),
            new("table", (a, _) => a[0].LookUp("table", 70, table), (x, _) => table[(int)(x % 2)]),
        ];
    }

    private sealed record Case(string Name, Func<Signal, Signal, Signal> Build, Func<BigInteger, BigInteger, BigInteger> Define);
}
