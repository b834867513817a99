using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Cores.Algebraic;
using HwCodec.Cores.Algebraic.Solver;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;
using HwCodec.Simulation;

namespace HwCodec.Tests.Cores;

/// <summary>Each stage of the decoder alone, against its definition. Position p has the locator β^-p.</summary>
public class DecoderStageTests
{
    private const string Rs = "rs:28,20,m=5,fcr=3,step=7";

    private static readonly FrameInfo NoInfo = new(Signal.Low, Signal.Low, Signal.Low);

    [Theory]
    [InlineData(Rs)]
    [InlineData("bch:k=20,t=4,m=6")]
    public void SyndromesAreTheWordAtEachRoot(string spec)
    {
        var plan = Plan(spec);
        var (code, n, math) = (plan.Code, plan.Code.Code.N, plan.Code.Field.Math);
        var circuit = new Circuit("stage", "");
        var beat = new FrameBeat(
            circuit.Input("first", 1), Signal.Low, circuit.Input("symbol", code.Code.SymbolBits),
            Signal.Low, Signal.High, Signal.High, NoInfo);
        circuit.Output("", SyndromeCircuit.Build(circuit, plan, new(Signal.High, beat, 0)).Data.First);

        var (simulator, random) = (new Interpreter(circuit.Build()), new Random(1));
        for (var frame = 0; frame < 5; frame++)
        {
            int[] word = [.. Enumerable.Range(0, n).Select(_ => random.Next(code.Code.AlphabetSize))];
            foreach (var (place, symbol) in word.Index())
            {
                simulator.Set("first", place == 0 ? 1 : 0);
                simulator.Set("symbol", symbol);
                simulator.Tick();
            }

            var expected = Enumerable.Range(0, code.Roots)
                .Select(index => new Polynomial(math, word).Evaluate(math.Inverse(code.Root(index))));
            Assert.Equal(expected, Read(simulator, "syndrome", code.Roots));
        }
    }

    [Theory]
    [InlineData(Rs, 1)]
    [InlineData(Rs, 20)]
    [InlineData(Rs, 45)]
    [InlineData(Rs, 200)]
    [InlineData("bch:k=20,t=5,m=6", 1)]
    [InlineData("bch:k=20,t=5,m=6", 17)]
    [InlineData("bch:k=20,t=4,m=6", 200)]
    public void TheSolverFindsTheLocatorHoweverItIsFolded(string spec, int budget)
    {
        var plan = Plan(spec);
        var (code, math, t) = (plan.Code, plan.Code.Field.Math, plan.Equation.Capacity);
        var folding = SolverFolding.For(plan.Equation, budget, Optimization.Balanced);
        var circuit = new Circuit("stage", "");
        var problem = new Problem(Inputs(circuit, code.Field, "syndrome", code.Roots), new([], Signal.Low, Signal.Low));
        circuit.Output(
            "", BerlekampSolver.Build(circuit, plan.Equation, folding, new(circuit.Input("start", 1), new(problem, NoInfo), 0)));

        var (simulator, random) = (new Interpreter(circuit.Build()), new Random(budget));
        simulator.Reset();
        for (var trial = 0; trial < 100; trial++)
        {
            var errors = Errors(code, random, trial % (t + 1));
            Write(simulator, "syndrome", SyndromesOf(code, errors));
            Pulse(simulator, "start", folding.Cycles);

            var lambda = new Polynomial(math, Read(simulator, "lambda", t + 1));
            var roots = errors.Keys.Select(place => code.BetaTo(plan.Equation.IsBinary ? place : -place));
            Assert.Equal((1, 0, errors.Count),
                ((int)simulator.Get("valid"), (int)simulator.Get("hopeless"), (int)simulator.Get("degree")));
            Assert.Equal(Polynomial.FromRoots(math, roots), lambda.Monic());
        }
    }

    [Fact]
    public void TheSearchFindsEachRootAndForneyItsValue()
    {
        var plan = Plan(Rs);
        var (code, math, t) = (plan.Code, plan.Code.Field.Math, plan.Equation.Capacity);
        var circuit = new Circuit("stage", "");
        var polynomials =
            new ErrorPolynomials(Inputs(circuit, code.Field, "lambda", t + 1), Inputs(circuit, code.Field, "omega", t));
        var search = ChienSearch.Build(circuit, plan, new(circuit.Input("load", 1), new([polynomials]), 0));
        var values = Forney.Build(circuit, code.Field, search);
        circuit.Output("root", search.Roots.At(circuit, "root", values.Cycle));
        circuit.Output("error", values.Value);

        var (simulator, random) = (new Interpreter(circuit.Build()), new Random(2));
        for (var trial = 0; trial < 30; trial++)
        {
            var errors = Errors(code, random, trial % (t + 1));
            var lambda =
                Polynomial.FromRoots(math, errors.Keys.Select(place => code.BetaTo(-place))) * random.Next(1, math.Order);
            Write(simulator, "lambda", lambda.ToArray(t + 1));
            Write(simulator, "omega",
                (lambda * new Polynomial(math, SyndromesOf(code, errors).Reverse())).ToArray(3 * t)[code.Roots..]);
            Pulse(simulator, "load", values.Cycle);
            for (var place = 0; place < code.Code.N; place++, simulator.Tick())
            {
                Assert.Equal(errors.ContainsKey(place) ? 1 : 0, simulator.Get("root"));
                Assert.Equal(errors.GetValueOrDefault(place), simulator.Get("error"));
            }
        }
    }

    private static DecoderPlan Plan(string spec) => new(RootedCode.Of(CodeCatalog.Parse(spec))!, new());

    private static Dictionary<int, int> Errors(RootedCode code, Random random, int count) => Enumerable.Range(0, code.Code.N)
        .OrderBy(_ => random.Next()).Take(count).ToDictionary(place => place, _ => random.Next(1, code.Code.AlphabetSize));

    private static int[] SyndromesOf(RootedCode code, Dictionary<int, int> errors) =>
    [
        .. Enumerable.Range(0, code.Roots).Select(index => errors.Aggregate(0, (sum, error) =>
            sum ^ code.Field.Math.Multiply(error.Value, code.Field.Math.Power(code.Root(index), -error.Key)))),
    ];

    private static Element[] Inputs(Circuit circuit, SymbolField field, string name, int count) =>
        [.. Enumerable.Range(0, count).Select(index => field.Of(circuit.Input($"{name}_{index}", field.Bits)))];

    private static int[] Read(Interpreter simulator, string name, int count) =>
        [.. Enumerable.Range(0, count).Select(index => (int)simulator.Get($"{name}_{index}"))];

    private static void Write(Interpreter simulator, string name, int[] values) =>
        values.Index().ToList().ForEach(value => simulator.Set($"{name}_{value.Index}", value.Item));

    private static void Pulse(Interpreter simulator, string port, int cycles)
    {
        for (var cycle = 0; cycle < cycles; cycle++)
        {
            simulator.Set(port, cycle == 0 ? 1 : 0);
            simulator.Tick();
        }

        simulator.Set(port, 0);
    }
}
