using HwCodec.Algebra;
using HwCodec.Codes.Cyclic;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>The sizes of a cyclic code's cores, and their arithmetic on remainders, whose lowest symbol has degree 0.</summary>
internal sealed class CyclicPlan
{
    public CyclicPlan(CyclicCode code, CoreOptions options)
    {
        (Code, Options, Field) = (code, options, new(code.SymbolField));
        var lanes = options.LanesFor(code.N);
        Schedule = new(code.N, lanes, Numbers.DivideUp(code.N, lanes), options)
        {
            ParitySymbols = code.N - code.K,
            MostCorrected = options.DetectOnly ? 0 : code.Burst > 0 ? code.Burst : code.Radius,
        };
    }

    public CyclicCode Code { get; }

    public CoreOptions Options { get; }

    public SymbolField Field { get; }

    public Schedule Schedule { get; }

    public CyclicDesign Design => Code.Design;

    public int Degree => Design.Degree;

    public int Bits => Field.Bits;

    public int Lanes => Schedule.Lanes;

    public FramePlan Frames => new(Code.N, Code.N) { LengthVaries = Options.VariableLength, Parity = Code.N - Code.K };

    /// <summary>The lane of the last beat that holds the overall parity bit, if there is one.</summary>
    public int ParityLane => (Code.N - 1) % Lanes;

    public Signal Constant(Polynomial remainder) =>
        Signal.Pack((remainder % Code.Generator).ToArray(Degree).Select(symbol => Field.Constant(symbol).Bits));

    /// <summary>A remainder times x to a power of either sign.</summary>
    public Signal Times(Signal remainder, int power) => Code.Generator.XTo(power).Coefficients is [1]
        ? remainder
        : Sum(power < 0 ? $"over_x_{-power}" : $"times_x_{power}", remainder, Code.Generator.Powers(power, Degree));

    /// <summary>A step of the shift register by a beat, whose first lane counts for x^<paramref name="power"/>.</summary>
    public Signal Step(string name, Signal remainder, Signal beat, int power) => Sum(
        name,
        Signal.Pack(remainder, beat),
        [.. Code.Generator.Powers(Lanes, Degree), .. Enumerable.Reverse(Code.Generator.Powers(power - Lanes + 1, Lanes))]);

    /// <summary>How many symbols are not 0, modulo 2^<paramref name="width"/>.</summary>
    public Signal Weight(Signal symbols, int width) =>
        Signal.Pack(symbols.Split(Bits).Select(symbol => symbol.Any())).CountOnes(width);

    /// <summary>A beat without the overall parity bit.</summary>
    public Signal Coefficients(Signal symbols, Signal isLast) => Code.IsExtended
        ? Signal.Pack(symbols.Split(1).Select((bit, lane) => lane == ParityLane ? bit & ~isLast : bit))
        : symbols;

    private Signal Sum(string name, Signal symbols, int[][] columns) =>
        Field.Transform(name, symbols.Split(Bits), Degree, (output, input) => columns[input][output]);
}
