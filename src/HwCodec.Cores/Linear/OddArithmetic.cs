using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>
/// Vectors over GF(p^m) for odd p. A table multiplies a symbol and spreads it into base-p digits, which add modulo p.
/// </summary>
internal sealed class OddArithmetic(GaloisField field) : VectorArithmetic(Signal.BitsFor(field.Order - 1))
{
    private const int MostTableEntries = 1 << 22;

    private readonly int prime = field.Characteristic;
    private readonly int digitBits = Signal.BitsFor(field.Characteristic - 1);
    private readonly int spreadBits = field.Degree * Signal.BitsFor(field.Characteristic - 1);
    private long tableEntries;

    public override Signal Add(Signal left, Signal right) => right is Rtl.Netlist.Constant { IsZero: true } ? left
        : Signal.Pack(left.Split(Bits).Zip(right.Split(Bits), (a, b) => Joined(AddDigits(Spread(a, 1), Spread(b, 1)))));

    protected override int WiresOf(int element) => element;

    protected override Signal Sums(Circuit circuit, string name, Matrix matrix, Signal[] symbols)
    {
        var sums = matrix.Rows.Select((row, index) =>
        {
            Signal[] terms =
                [.. symbols.Zip(row).Where(term => term.Second != 0).Select(term => Spread(term.First, term.Second))];
            for (var span = 2; terms.Length > 1; span *= 2)
            {
                var pairs = Signal.Pack(terms.Chunk(2).Select(pair => pair.Aggregate(AddDigits)));
                terms = circuit.Wire($"{name}_{index}_by_{span}", pairs).Split(spreadBits);
            }

            return Joined(terms[0]);
        });
        return circuit.Wire(name, Signal.Pack(sums));
    }

    private Signal Spread(Signal symbol, int factor) => factor == 1 && field.Degree == 1 ? symbol
        : Table(symbol, $"times_{factor}", spreadBits, value =>
            value < field.Order ? Rebased(field.Multiply(value, factor), prime, 1 << digitBits) : 0);

    private Signal Joined(Signal digits) => field.Degree == 1 ? digits
        : Table(digits, "from_digits", Bits, value => Rebased(value, 1 << digitBits, prime) % field.Order);

    private Signal AddDigits(Signal left, Signal right) => Signal.Pack(left.Split(digitBits).Zip(right.Split(digitBits), (a, b) =>
    {
        if (prime == 3)
        {
            return Table(Signal.Pack(a, b), "add_mod_3", digitBits, pair => ((pair & 3) + (pair >> 2)) % 3);
        }

        var sum = a.ZeroExtend(digitBits + 1) + b.ZeroExtend(digitBits + 1);
        return Signal.Mux(sum.IsBelow(prime), sum.Slice(0, digitBits), sum.Slice(0, digitBits) - prime);
    }));

    private static int Rebased(int value, int from, int to) =>
        value == 0 ? 0 : (value % from) + (to * Rebased(value / from, from, to));

    private Signal Table(Signal address, string name, int width, Func<int, int> entry) =>
        (tableEntries += 1L << address.Width) <= MostTableEntries
            ? address.LookUp(name, width, Enumerable.Range(0, 1 << address.Width).Select(value => (BigInteger)entry(value)))
            : throw new InputException(
                $"the circuits of this code over {field} need tables of over {MostTableEntries} entries in all");
}
