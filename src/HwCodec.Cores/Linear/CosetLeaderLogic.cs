using System.Numerics;
using HwCodec.Codes.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>
/// Decodes by a table that has, for each syndrome, the correction, its weight, and whether there is none within t.
/// </summary>
internal sealed class CosetLeaderLogic(LinearBlockCode code) : LinearLogic(code)
{
    public const int MostSyndromeBits = 14;

    private readonly Func<int, int> toSymbol = code.ToSymbol;

    public override string Summary => "Looks the syndrome up in a table of the lightest errors, and flags any that is not in it.";

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var countBits = Signal.BitsFor(Code.T);
        var table = Enumerable.Repeat(BigInteger.One << (received.Width + countBits), 1 << syndrome.Width).ToArray();
        for (var weight = 0; weight <= Code.T; weight++)
        {
            foreach (var (errors, elements) in Enumeration.Errors(CheckMatrix, weight, [.. Enumerable.Range(0, Code.N)]))
            {
                table[(int)Enumeration.Pack([.. elements.Select(toSymbol)], Field)] = errors.Aggregate(
                    (BigInteger)weight << received.Width,
                    (entry, error) =>
                        entry | ((BigInteger)toSymbol(Field.Negate(error.Value)) << (error.Position * Code.SymbolBits)));
            }
        }

        var leader = circuit.Wire(
            "leader",
            syndrome.LookUp("coset_leaders", received.Width + countBits + 1, table),
            "A failure flag, a weight and a correction");
        var repaired = circuit.Wire("repaired", Vectors.Add(received, leader.Slice(0, received.Width)));
        return new(repaired, leader.Slice(received.Width, countBits), leader[^1]);
    }
}
