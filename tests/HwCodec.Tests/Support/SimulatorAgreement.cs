using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Simulation;

namespace HwCodec.Tests.Support;

/// <summary>Holds the compiled and the batch simulator to the interpreter, on every output bit that it knows.</summary>
internal static class SimulatorAgreement
{
    /// <summary>
    /// The value of an input in a cycle. It is called once for a uniform input, and else once for each checked lane.
    /// </summary>
    public delegate BigInteger Stimulus(Port input, Random random);

    /// <summary>
    /// Runs a design with a reset in cycle 0 and then now and again. Four lanes are checked; the others carry noise.
    /// </summary>
    /// <returns>The share of the compared bits that were known.</returns>
    public static double Check(
        Module design, string[] uniform, int[] laneCounts, int cycles, int resetEvery, Stimulus? stimulus = null)
    {
        stimulus ??= (input, random) => RandomNetlist.Value(random, input.Width);
        var random = new Random(cycles);
        Interpreter[] references = [.. Enumerable.Range(0, 4).Select(_ => new Interpreter(design))];
        var compiled = new CompiledSimulator(design);
        BatchSimulator[] batches = [.. laneCounts.Select(lanes => BatchDesign.Compile(design, uniform, lanes).CreateSimulator())];
        var ports = design.Ports.Where(port => port.Name != "clk").ToLookup(port => port.Direction);
        var (known, compared) = (0L, 0L);
        for (var cycle = 0; cycle < cycles; cycle++)
        {
            foreach (var input in ports[PortDirection.Input])
            {
                var isReset = input.Name == design.ResetName;
                var shared = isReset ? ((cycle % resetEvery == 0) == (design.Reset == ResetKind.High) ? 1 : 0)
                    : uniform.Contains(input.Name) ? stimulus(input, random) : (BigInteger?)null;
                BigInteger[] values = [.. references.Select(_ => shared ?? stimulus(input, random))];
                references.Zip(values).ToList().ForEach(pair => pair.First.Set(input.Name, pair.Second));
                compiled.Set(input.Name, values[0]);
                Array.ForEach(batches, batch => Drive(batch, input, values, random));
            }

            foreach (var output in ports[PortDirection.Output])
            {
                var port = compiled.Find(output.Name);
                foreach (var (index, reference) in references.Index())
                {
                    var (expected, unknown) = (Words.ToNumber(reference.Read(port)), Words.ToNumber(reference.ReadUnknown(port)));
                    var actuals = batches.Select(batch => ($"{batch.Lanes} lanes", ReadLane(batch, port, Lane(batch, index))));
                    actuals = index == 0 ? actuals.Append(("compiled", compiled.Get(output.Name))) : actuals;
                    foreach (var (engine, actual) in actuals)
                    {
                        if ((actual & ~unknown) != expected)
                        {
                            var wanted = reference.Peek(output.Name);
                            Assert.Fail($"{design.Name}, {engine}, cycle {cycle}: {output.Name} is {actual:b}, not {wanted}");
                        }
                    }

                    (known, compared) = (known + output.Width - (long)BigInteger.PopCount(unknown), compared + output.Width);
                }
            }

            Array.ForEach<ISimulator>([.. references, compiled], simulator => simulator.Tick());
            Array.ForEach(batches, batch => batch.Tick());
        }

        return (double)known / compared;
    }

    private static int Lane(BatchSimulator batch, int index) => index * (batch.Lanes - 1) / 3;

    private static void Drive(BatchSimulator batch, Port input, BigInteger[] values, Random random)
    {
        var port = batch.Find(input.Name);
        if (batch.Batch.IsUniform(port))
        {
            batch.Write(port, Words.From(values[0], input.Width));
            return;
        }

        var planes = batch.InputPlanes(port);
        random.NextBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(planes));
        foreach (var (index, value) in values.Index())
        {
            var words = Words.From(value, input.Width);
            for (var bit = 0; bit < input.Width; bit++)
            {
                Words.Copy(words, bit, planes, (bit * batch.Lanes) + Lane(batch, index), 1);
            }
        }
    }

    private static BigInteger ReadLane(BatchSimulator batch, int port, int lane)
    {
        var planes = batch.Planes(port);
        var width = planes.Length * 64 / batch.Lanes;
        var words = new ulong[Words.For(width)];
        for (var bit = 0; bit < width; bit++)
        {
            Words.Copy(planes, (bit * batch.Lanes) + lane, words, bit, 1);
        }

        return Words.ToNumber(words);
    }
}
