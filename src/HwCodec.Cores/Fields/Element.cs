using HwCodec.Cores.Blocks;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Fields;

/// <summary>An element of GF(2^m) on wires, so that a circuit reads like its equation.</summary>
internal readonly record struct Element(SymbolField Field, Signal Bits)
{
    /// <summary>The value, if it is known while the circuit is built.</summary>
    public int? Fixed => Bits is Constant constant ? Field.ValueOf((int)constant.Value) : null;

    public Signal IsZero => Bits.Is(0);

    public static Element operator +(Element left, Element right) => left.Field.Of(left.Bits ^ right.Bits);

    /// <summary>A constant multiplier: a few XOR gates.</summary>
    public static Element operator *(Element element, int constant)
    {
        var (field, order) = (element.Field, element.Field.Math.Order - 1);
        if (constant is 0 or 1)
        {
            return constant == 0 ? field.Zero : element;
        }

        var power = field.Math.Log(constant);
        var name = power <= order / 2 ? $"times_alpha_{power}" : $"over_alpha_{order - power}";
        return field.Of(element.Bits.Map(name, field.MultiplierBy(constant)));
    }

    /// <summary>A general multiplier, unless one side is a constant.</summary>
    public static Element operator *(Element left, Element right) =>
        left.Fixed is { } a ? right * a : right.Fixed is { } b ? left * b : Factor.Of(left) * right;

    public static Element Mux(Signal condition, Element whenHigh, Element whenLow) =>
        whenHigh.Field.Of(Signal.Mux(condition, whenHigh.Bits, whenLow.Bits));

    public Element OnlyIf(Signal condition) => Field.Of(Bits.OnlyIf(condition));

    /// <summary>The element squared so many times, which is a linear map.</summary>
    public Element Squared(int times)
    {
        var math = Field.Math;
        var matrix = Field.MatrixOf(1, (_, element) => math.Power(element, 1L << times));
        return Field.Of(Bits.Map(times == 1 ? "square" : $"power_{1L << times}", matrix));
    }
}

/// <summary>Ports, wires and registers that hold field elements.</summary>
internal static class ElementCircuits
{
    public static Element Input(this Circuit circuit, string name, Element outside, string? note = null) =>
        outside with { Bits = circuit.Input(name, outside.Bits, note) };

    public static Element Output(this Circuit circuit, string name, Element value, string? note = null) =>
        value with { Bits = circuit.Output(name, value.Bits, note) };

    public static Element Wire(this Circuit circuit, string name, Element value, string? note = null) =>
        value with { Bits = circuit.Wire(name, value.Bits, note) };

    public static Element Delay(this Circuit circuit, string name, Element value, string? note = null) =>
        value with { Bits = circuit.Delay(name, value.Bits, note: note) };

    public static void Drive(this Wire wire, Element value) => wire.Drive(value.Bits);

    public static Register When(this Register register, Signal condition, Element value) => register.When(condition, value.Bits);

    public static Register Next(this Register register, Element value) => register.Next(value.Bits);

    /// <summary>Takes a first value when <paramref name="load"/> is high, and the next otherwise.</summary>
    public static Register Load(this Register register, Signal load, Element first, Element next) =>
        first.Fixed is null ? register.When(load, first).Next(next) : register.Next(Gates.Choose(load, first.Bits, next.Bits));

    /// <summary>Passes the coefficients of a polynomial through a bundle's map, as name_0, name_1 and so on.</summary>
    public static Element[] Each(this SignalMap map, string name, Element[] coefficients) =>
        [.. coefficients.Select((element, index) => element with { Bits = map($"{name}_{index}", element.Bits) })];
}
