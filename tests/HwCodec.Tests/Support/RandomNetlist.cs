using System.Numerics;
using HwCodec.Rtl;

namespace HwCodec.Tests.Support;

/// <summary>
/// Seeded designs with every kind of node, widths of 1 to 200, submodules, enables, shift queues and RAM. The seed
/// also picks the reset kind. No input sequence makes a RAM fault. Some registers have no reset, so some outputs are
/// unknown for a while.
/// </summary>
internal sealed class RandomNetlist
{
    private static readonly int[] Widths = [1, 1, 1, 2, 3, 4, 5, 7, 8, 8, 13, 31, 32, 33, 63, 64, 65, 128, 129, 200];

    private readonly Random random;
    private readonly bool clocked;
    private readonly int maxWidth;
    private int names;

    private RandomNetlist(int seed, bool clocked, int maxWidth) =>
        (random, this.clocked, this.maxWidth) = (new(seed), clocked, maxWidth);

    /// <summary>Inputs that feed logic of their own, as the handshake of a core does.</summary>
    public static string[] ControlInputs => ["go", "mode"];

    /// <summary>Builds <c>random_SEED</c> with about <paramref name="size"/> nodes in its top module.</summary>
    public static Module Build(int seed, int size = 40, bool clocked = true, int maxWidth = 200)
    {
        var maker = new RandomNetlist(seed, clocked, maxWidth);
        var circuit = new Circuit($"random_{seed}", "A random design.", (ResetKind)(seed % 3));
        List<Signal> control = [circuit.Input("go", 1), circuit.Input("mode", 6)];
        List<Signal> data = [.. Enumerable.Range(0, 4).Select(index => circuit.Input($"data{index}", maker.Width()))];
        maker.Fill(circuit, new(control, data), size, depth: 0);
        return circuit.Build();
    }

    /// <summary>Random bits, with all zeros and all ones more often than chance gives them.</summary>
    public static BigInteger Value(Random random, int width)
    {
        var bytes = new byte[(width + 7) / 8];
        random.NextBytes(bytes);
        var mask = (BigInteger.One << width) - 1;
        return random.Next(12) switch { 0 => 0, 1 => mask, _ => new BigInteger(bytes, isUnsigned: true) & mask };
    }

    private string Name(string kind) => $"{kind}{names++}";

    private int Width() => Math.Min(maxWidth, random.Next(8) == 0 ? random.Next(1, 201) : Widths[random.Next(Widths.Length)]);

    private List<Signal> Fill(Circuit circuit, Pools pools, int size, int depth)
    {
        // Registers come first and are driven last, so that logic feeds back through them.
        List<(Register Register, Pools From)> registers = [];
        for (var count = clocked ? size / 6 : 0; count > 0; count--)
        {
            var from = Part(pools);
            var width = from == pools ? Width() : random.Next(1, 9);
            var register = Gated(circuit, from).Register(Name("state"), width, random.Next(5) > 0 ? Value(random, width) : null);
            registers.Add((register, from));
            from.Data.Add(register);
        }

        List<Signal> made = [];
        for (var node = 0; node < size; node++)
        {
            var from = Part(pools);
            var value = random.Next(24) switch
            {
                0 when depth < 2 => Submodule(Gated(circuit, from), from, size / 3, depth + 1),
                1 when clocked => Memory(Gated(circuit, from), from),
                2 when clocked => Queue(Gated(circuit, from), from),
                _ => Expression(from, from == pools ? Width() : random.Next(1, 9)),
            };
            made.Add(random.Next(2) == 0 ? circuit.Wire(Name("net"), value) : value);
            from.Data.Add(made[^1]);
        }

        registers.ForEach(entry => Drive(entry.Register, entry.From));
        return [.. made.Concat(registers.Select(entry => entry.Register))
            .Where((_, index) => index == 0 || random.Next(3) == 0)
            .Select(value => circuit.Output(Name("result"), value))];
    }

    private Pools Part(Pools pools) => random.Next(4) == 0 ? new(pools.Control, pools.Control) : pools;

    private Circuit Gated(Circuit circuit, Pools pools) =>
        clocked && random.Next(2) == 0 ? circuit.EnabledBy(Condition(pools) | Condition(pools)) : circuit;

    private Signal Condition(Pools pools) =>
        Pick(random.Next(4) switch { 0 => pools.Data, 1 => pools.Control, _ => Inputs(pools) }, 1);

    // Inputs keep changing and are known, where other logic may be stuck.
    private static List<Signal> Inputs(Pools pools) => [.. pools.Control.Take(2).Where(signal => signal is not Register)];

    private Signal Pick(List<Signal> pool, int width)
    {
        var source = pool[random.Next(pool.Count)];
        return source.Width >= width
            ? source.Slice(random.Next(source.Width - width + 1), width)
            : Signal.Pack(source, Pick(pool, width - source.Width));
    }

    private Signal Operand(Pools pools, int width) =>
        random.Next(8) == 0 ? Signal.Constant(Value(random, width), width) : Pick(pools.Data, width);

    private Signal Expression(Pools pools, int width)
    {
        var (a, b) = (Pick(pools.Data, width), Operand(pools, width));
        return random.Next(17) switch
        {
            0 => ~a,
            1 => a & b,
            2 => a | b,
            3 => a ^ b,
            4 => a + b,
            5 => a - b,
            6 => a.Is(Signal.Mux(Condition(pools), a, b)),
            7 => a.IsBelow(b),
            8 => a.Any(),
            9 => a.All(),
            10 => a.Parity(),
            11 => a.Map(Name("map"), new(width, [.. Enumerable.Range(0, Width()).Select(_ => Value(random, width))])),
            12 => Product(pools, width, random.Next(1, 10)),
            13 => Table(Pick(pools.Data, random.Next(1, 7)), width),
            14 => width > 1 ? Signal.Pack(a.Slice(1, width - 1), b[0]) : ~b,
            _ => Signal.Mux(Condition(pools), a, b),
        };
    }

    private Signal Product(Pools pools, int width, int columns) =>
        Pick(pools.Data, columns).Combine(Name("product"), Operand(pools, width * columns));

    private Signal Table(Signal address, int width) =>
        address.LookUp(Name("table"), width, Enumerable.Range(0, 1 << address.Width).Select(_ => Value(random, width)));

    private void Drive(Register register, Pools pools)
    {
        if (register.ResetValue is null)
        {
            register.When(Pick([pools.Control[0]], 1), Pick([pools.Data[0]], register.Width));
        }

        var conditions = random.Next(4);
        for (var update = 0; update < conditions; update++)
        {
            register.When(Condition(pools), Operand(pools, register.Width));
        }

        if (conditions == 0 || random.Next(2) == 0)
        {
            register.Next(Operand(pools, register.Width));
        }
    }

    private Signal Queue(Circuit circuit, Pools pools)
    {
        var (width, shift, load) = (random.Next(1, 12), Condition(pools), random.Next(2) == 0 ? Condition(pools) : Signal.Low);
        var value = Pick(pools.Data, width);
        for (var stage = random.Next(2, 8); stage > 0; stage--)
        {
            value = circuit.Register(Name("stage"), width).When(load, Operand(pools, width)).When(shift, value);
        }

        return value;
    }

    private Ram Memory(Circuit circuit, Pools pools)
    {
        var ram = circuit.Ram(Name("memory"), Width(), random.Next(2, 10));
        Signal Address() => Pick(random.Next(3) == 0 ? [pools.Data[0]] : Inputs(pools), ram.AddressBits);
        var (write, read) = (Address(), Address());
        ram.Write(Condition(pools) & write.IsBelow(ram.Depth), write, Pick(pools.Data, ram.Width));
        ram.Read(Condition(pools) & read.IsBelow(ram.Depth) & ~read.Is(write), read);
        return ram;
    }

    private Signal Submodule(Circuit parent, Pools pools, int size, int depth)
    {
        var child = parent.Submodule(Name("block"), "A random block.");
        List<Signal> control = [child.Input("control", Pick(pools.Control, 5))];
        List<Signal> data =
            [.. Enumerable.Range(0, 3).Select(index => child.Input($"operand{index}", Pick(pools.Data, Width())))];
        var outputs = Signal.Pack(Fill(child, new(control, data), Math.Max(size, 1), depth));
        return outputs.Slice(0, Math.Min(outputs.Width, maxWidth));
    }

    /// <summary>The signals of one module. Those in <paramref name="Control"/> depend on the control inputs alone.</summary>
    private sealed record Pools(List<Signal> Control, List<Signal> Data);
}
