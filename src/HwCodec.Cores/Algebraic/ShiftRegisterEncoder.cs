using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic;

/// <summary>What a systematic encoder divides by.</summary>
/// <param name="Field">The field of the symbols.</param>
/// <param name="Generators">The generator of a codeword; or, if the parity count varies, one for each count from 1 up.</param>
internal sealed record Divisor(SymbolField Field, Polynomial[] Generators)
{
    /// <summary>The interleaved codewords in a frame, which is then one word of the code with generator g(x^Depth).</summary>
    public int Depth { get; init; } = 1;

    /// <summary>The message symbols in a frame, if that is fixed.</summary>
    public int? MessageLength { get; init; }

    /// <summary>A constant added to the parity, first symbol first. It needs a fixed length.</summary>
    public IReadOnlyList<int> ParityMask { get; init; } = [];

    public int Degree => Generators[^1].Degree * Depth;
}

/// <summary>
/// Division by the generator in a shift register, any number of symbols a beat. A codeword is the generator times a
/// quotient. On message symbols the quotient is whatever makes that product equal the message; after them it is 0, and
/// what is pending in the register is the parity. So a beat may hold both, and a message may end anywhere.
/// </summary>
internal static class ShiftRegisterEncoder
{
    /// <returns>The codeword, in the same cycle as the message.</returns>
    public static Signal Build(Circuit parent, Divisor divisor, Flow<FrameBeat> framed)
    {
        var circuit = parent.Submodule("divider", "Divides the message by the generator; the remainder is the parity.");
        framed = circuit.Input(
            "in", framed.Strobe is not null ? framed : throw new ArgumentException("only a framer's strobe clears the register"));
        var (beat, field, lanes, stepped) = (framed.Data, divisor.Field, framed.Data.Lanes, framed.Stepping(circuit));
        var taps = Coefficients(circuit, divisor, beat.Frame.Parity, "tap", divisor.Degree + 1, generator => generator.Reverse());
        var inverse = Coefficients(
            circuit, divisor, beat.Frame.Parity, "inverse", lanes, generator => Reciprocal(generator.Reverse(), lanes));

        // The quotient of a beat is registered before it meets the taps, which keeps the feedback loop short.
        var preload = Preload(divisor);
        var kept = circuit.Wire("quotient", lanes * field.Bits);
        var products = divisor.Generators.Length > 1
            ? Convolve(circuit, "times_generator", field.Split(Feedback(kept)), divisor.Degree, Tap)
            : field.Split(FeedbackRegister.Build(
                circuit, kept,
                field.MatrixOf(lanes, field.Bits, divisor.Degree, (place, lane) => Tap(place, lane).Fixed!.Value), Feedback));

        var pending = new Element[divisor.Degree];
        for (var place = pending.Length - 1; place >= 0; place--)
        {
            var (start, next) = (place < preload.Length ? preload[place] : 0, At(pending, place + lanes));
            pending[place] = next.Fixed == start ? products[place] : circuit.Wire($"pending_{place}", products[place] + field.Of(
                stepped.Register($"remainder_{place}", field.Bits).When(beat.Last, field.Constant(start)).Next(next)));
        }

        var message = field.Split(beat.Symbols);
        var quotient = Convolve(
            circuit, "over_generator", [.. message.Select((symbol, lane) => symbol + At(pending, lane))], lanes, (lane, from) =>
                At(inverse, lane - from));
        kept.Drive(Signal.Pack(quotient.Select(symbol => symbol.Bits)).OnlyLanes(beat.Given));
        if (lanes == 1)
        {
            return circuit.Output("codeword", pending[0].Bits ^ kept);
        }

        // Parity that shares a beat with the end of the message cannot wait for the registered quotient.
        var ending = divisor.MessageLength % lanes;
        var sameBeat = Convolve(
            circuit, "times_generator_in_beat", field.Split(kept)[..Math.Max(ending ?? lanes - 1, 1)], lanes,
            (lane, from) => lane > from && ending != 0 && lane >= (ending ?? 0) ? At(taps, lane - from) : field.Zero);
        return circuit.Output("codeword", Signal.Pack(
            message.Select((symbol, lane) => Element.Mux(beat.Given[lane], symbol, At(pending, lane) + sameBeat[lane]).Bits)));

        // A last beat of one symbol is parity, so its quotient is 0 already.
        Signal Feedback(Signal next) => stepped.Register("feedback", next.Width, note: "From the quotient of the beat before")
            .When(lanes > 1 ? beat.Last : Signal.Low, 0)
            .Next(next);

        Element Tap(int place, int lane) => At(taps, place + lanes - lane);

        Element At(Element[] elements, int index) => index >= 0 && index < elements.Length ? elements[index] : field.Zero;
    }

    private static Element[] Convolve(Circuit circuit, string name, Element[] inputs, int outputs, Func<int, int, Element> weight)
    {
        var field = inputs[0].Field;
        Element[][] weights =
            [.. Enumerable.Range(0, outputs).Select(output => inputs.Select((_, input) => weight(output, input)).ToArray())];
        var sums = weights.All(row => row.All(entry => entry.Fixed is not null))
            ? field.Transform(
                name, [.. inputs.Select(input => input.Bits)], outputs, (output, input) => weights[output][input].Fixed!.Value)
            : Signal.Pack(weights.Select(row => field.Sum(inputs.Zip(row, (input, entry) => input * entry)).Bits));
        return field.Split(circuit.Wire(name.Replace("times_", "by_", StringComparison.Ordinal) + "_sums", sums));
    }

    // Constants for one generator, and a table by the parity count for several.
    private static Element[] Coefficients(
        Circuit circuit, Divisor divisor, Signal parity, string name, int count, Func<Polynomial, Polynomial> series)
    {
        var (field, choices) = (divisor.Field, divisor.Generators.Select(series).ToArray());
        return [.. Enumerable.Range(0, count).Select(index =>
        {
            int[] values = [.. choices.Select(choice => index % divisor.Depth == 0 ? choice[index / divisor.Depth] : 0)];
            var table = Enumerable.Range(0, 1 << parity.Width)
                .Select(asked => (BigInteger)field.WiresOf(values[Math.Clamp(asked, 1, values.Length) - 1]));
            return values.All(value => value == values[0])
                ? field.Constant(values[0])
                : circuit.Wire($"{name}_{index}", field.Of(parity.LookUp($"{name}_{index}_for", field.Bits, table)));
        })];
    }

    // The first terms of 1/f as a power series.
    private static Polynomial Reciprocal(Polynomial f, int terms)
    {
        var series = new int[terms];
        for (var index = 0; index < terms; index++)
        {
            series[index] = Enumerable.Range(1, index)
                .Aggregate(index == 0 ? 1 : 0, (sum, tap) => sum ^ f.Field.Multiply(f[tap], series[index - tap]));
        }

        return new(f.Field, series);
    }

    // The start value that leaves the mask as the parity of an all-zero message: mask / x^k, modulo the generator.
    private static int[] Preload(Divisor divisor)
    {
        if (divisor.ParityMask.All(symbol => symbol == 0))
        {
            return [];
        }

        var math = divisor.Field.Math;
        var generator = new Polynomial(math, Enumerable.Range(0, divisor.Degree + 1)
            .Select(power => power % divisor.Depth == 0 ? divisor.Generators[0][power / divisor.Depth] : 0));

        // Punctured symbols have no mask, and come last.
        var mask = Enumerable.Range(0, divisor.Degree).Select(divisor.ParityMask.ElementAtOrDefault);
        var overX = new Polynomial(math, generator.Coefficients.Skip(1)) * math.Inverse(generator[0]);
        var start = new Polynomial(math, mask.Reverse()) * overX.PowerMod(divisor.MessageLength!.Value, generator) % generator;
        return [.. start.ToArray(generator.Degree).Reverse()];
    }
}
