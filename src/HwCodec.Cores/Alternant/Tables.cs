using System.Numerics;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Alternant;

/// <summary>A code with no cyclic structure keeps what differs from position to position in ROM.</summary>
/// <param name="circuit">Where the ROMs go.</param>
/// <param name="beat">The beat to read.</param>
/// <param name="lanes">The symbols in a beat.</param>
/// <param name="positions">The positions that have entries; later ones read 0.</param>
internal sealed class Tables(Circuit circuit, Counter beat, int lanes, int positions)
{
    /// <summary>So many elements for one lane, a cycle after the counter.</summary>
    public Signal Read(string name, int lane, SymbolField field, int count, Func<int, int, int> entry)
    {
        var rows =
            Enumerable.Range(0, 1 << beat.Value.Width).Select(row => (row * lanes) + lane).Select(position => position < positions
            ? Enumerable.Range(0, count)
                .Aggregate(BigInteger.Zero, (row, i) => row | ((BigInteger)entry(position, i) << (i * field.Bits)))
            : BigInteger.Zero);
        name = lanes == 1 ? name : $"{name}_lane{lane}";
        return circuit.Delay(name, positions <= lanes || lane >= positions
            ? Signal.Constant(rows.First(), count * field.Bits)
            : beat.Value.LookUp($"{name}_table", count * field.Bits, rows));
    }

    /// <summary>The sum over the lanes of each symbol, a bit or an element, times its position's row.</summary>
    public Signal Weigh(string name, Signal symbols, SymbolField field, int count, Func<int, int, int> entry) => Numbers.Tree(
        symbols.Split(symbols.Width / lanes).Select((symbol, lane) =>
        {
            var row = Read(name, lane, field, count, entry);
            if (symbol.Width == 1)
            {
                return row.OnlyIf(symbol);
            }

            var factor = new Factor(field, circuit.Wire($"symbol{lane}_matrix", Factor.Of(field.Of(symbol)).Columns));
            return Signal.Pack(field.Split(row).Select(element => (factor * element).Bits));
        }),
        (left, right) => left ^ right);
}
