using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Crc;
using HwCodec.Codes.Cyclic;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Crc;

/// <summary>The sizes of a CRC core, and its linear maps. Bit i of a register is the coefficient of x^i.</summary>
internal sealed record CrcPlan(Code Code, CrcModel Model, CoreOptions Options)
{
    private readonly Polynomial generator = Model.Generator;

    public int Width => Model.Width;

    public int SymbolBits => Code.SymbolBits;

    /// <summary>The symbols that the CRC takes.</summary>
    public int Trailer => Code.N - Code.K;

    public int Lanes => Options.LanesFor(Code.N);

    public int BeatBits => Lanes * SymbolBits;

    public int Beats => Blocks.Numbers.DivideUp(Code.N, Lanes);

    public static Signal Reversed(Signal bits) => Signal.Pack(Enumerable.Reverse(bits.Split(1)));

    public StreamFormat FormatOf(int symbols) => StreamFormat.For(Options, SymbolBits, symbols, Options.VariableLength);

    /// <summary>Takes symbols to bits in order of transmission, and back.</summary>
    public Signal InOrder(Signal symbols) => Model.RefIn ? symbols : Signal.Pack(symbols.Split(SymbolBits).Select(Reversed));

    public Signal Constant(BigInteger value) => Signal.Constant(value, Width);

    /// <summary>What the register is multiplied by when so many zeros pass; or, if negative, when they are taken back.</summary>
    public BitMatrix Shift(int zeros) => MatrixOf(Powers(zeros, Width));

    /// <summary>What a beat adds to the register.</summary>
    public BitMatrix Beat() => MatrixOf([.. Enumerable.Reverse(Powers(Width, BeatBits))]);

    /// <summary>The next state, from the state and then the beat. The state is reflected on request.</summary>
    public BitMatrix Step(bool isReflected = false)
    {
        var (state, data) = (Powers(BeatBits, Width), Enumerable.Reverse(Powers(Width, BeatBits)));
        return MatrixOf(isReflected
            ? [.. Enumerable.Reverse(state).Concat(data).Select(column => (BigInteger)Model.Reflect((UInt128)column))]
            : [.. state, .. data]);
    }

    private BigInteger[] Powers(int from, int count) =>
        [.. generator.Powers(from, count).Select(power => new Polynomial(generator.Field, power).ToDigits())];

    private BitMatrix MatrixOf(BigInteger[] columns) => BitMatrix.FromColumns(columns.Length, Width, input => columns[input]);
}
