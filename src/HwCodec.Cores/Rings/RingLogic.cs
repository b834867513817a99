using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Rings;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Linear;
using HwCodec.Cores.Nonlinear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Rings;

/// <summary>
/// The encoder and the syndrome circuit of a linear code modulo q. It corrects up to a Lee radius by a table of coset leaders
/// or, failing that, by a correlator.
/// </summary>
internal class RingLogic(Code code, RingSpan span, int radius) : WordLogic(code)
{
    private const int MostTableBits = 1 << 21;

    private readonly Modular ring = new(span.Modulus);

    public override string Summary => radius == 0 ? "Syndrome checker: flags any word that is not a codeword."
        : HasTable ? $"Looks the syndrome modulo {span.Modulus} up in a table of the errors of Lee weight up to {radius}."
        : $"Correlator: measures the Lee distance to every codeword, and takes the one within {radius}.";

    public override string? CannotCorrect => radius == 0 || HasTable || Correlator.Objection(Code) is not { } tooMany ? null
        : $"a table of coset leaders has at most {CosetLeaderLogic.MostSyndromeBits} address bits and {MostTableBits} in all, "
            + $"and this code's syndromes have {SyndromeBits}; {tooMany}";

    protected int FreeBits => span.FreeRows * ring.Bits;

    // A check for a row of order 2 is 0 or 2, so one bit of it is enough.
    private int SyndromeBits => (span.Checks.Length * ring.Bits) - span.HalfRows;

    private bool HasTable =>
        SyndromeBits <= CosetLeaderLogic.MostSyndromeBits && (span.Length * ring.Bits) << SyndromeBits <= MostTableBits;

    public override Signal Encode(Circuit circuit, Signal message)
    {
        Signal[] coefficients =
        [
            .. FreeBits == 0 ? [] : ToSymbols(message.Slice(0, FreeBits)),
            .. message.Split(1).Skip(FreeBits).Select(bit => bit.ZeroExtend(ring.Bits)),
        ];
        var columns = Enumerable.Range(0, span.Length).Select(position => span.Rows.Select(row => row[position]).ToArray());
        return FromSymbols(ring.Multiply(circuit, "symbol", columns, coefficients));
    }

    public override Signal? Syndrome(Circuit circuit, Signal received) => span.Checks is [] ? null
        : circuit.Wire(WordPortNames.Syndrome, Signal.Pack(ring.Multiply(circuit, "check", span.Checks, ToSymbols(received))));

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        if (radius == 0)
        {
            return new(received, Signal.Low, syndrome.Any());
        }

        if (HasTable)
        {
            return LookUp(circuit, received, syndrome);
        }

        var correlator = new Correlator(Code, radius, (a, b) => Lee.Between(a, b, Code.AlphabetSize));
        var (message, found) = correlator.Search(circuit, "nearest", received);
        var codeword = Encode(circuit, message);
        return new(codeword, Distance(circuit, received, codeword).Resize(Signal.BitsFor(radius)), ~found) { Message = message };
    }

    public override Signal MessageOf(Circuit circuit, string name, Signal word)
    {
        var coefficients = ring.Multiply(circuit, name, span.Recovery, ToSymbols(word));
        Signal[] free = FreeBits == 0 ? [] : [FromSymbols(coefficients[..span.FreeRows])];
        return Signal.Pack([.. free, .. coefficients[span.FreeRows..].Select(twice => twice[1])]);
    }

    protected virtual Signal[] ToSymbols(Signal wires) => wires.Split(ring.Bits);

    protected virtual Signal FromSymbols(Signal[] symbols) => Signal.Pack(symbols);

    /// <summary>What an error of that Lee weight in so many symbols adds to the status.</summary>
    protected virtual int Changes(int weight, int symbols) => symbols;

    private Decoded LookUp(Circuit circuit, Signal received, Signal syndrome)
    {
        var (countBits, whole) = (Signal.BitsFor(radius), span.Checks.Length - span.HalfRows);
        var table = Enumerable.Repeat(BigInteger.One << (received.Width + countBits), 1 << SyndromeBits).ToArray();
        for (var weight = 0; weight <= radius; weight++)
        {
            foreach (var (errors, checks) in Lee.Errors(span, weight))
            {
                var place = Correlator.Pack(checks[..whole], ring.Bits)
                    | (Correlator.Pack(checks[whole..].Select(twice => twice / 2), 1) << (whole * ring.Bits));
                table[(int)place] = errors.Aggregate(
                    (BigInteger)Changes(weight, errors.Length) << received.Width,
                    (entry, error) => entry | ((BigInteger)(span.Modulus - error.Value) << (error.Position * ring.Bits)));
            }
        }

        var address = Signal.Pack(syndrome.Split(ring.Bits).Select((check, row) => row < whole ? check : check[1]));
        var leader = circuit.Wire(
            "leader",
            address.LookUp("coset_leaders", received.Width + countBits + 1, table),
            "A failure flag, a count and a correction");
        Signal[] sums = [.. ToSymbols(received).Zip(leader.Slice(0, received.Width).Split(ring.Bits), ring.Add)];
        var repaired = circuit.Wire("repaired", Signal.Pack(sums));
        return new(FromSymbols(repaired.Split(ring.Bits)), leader.Slice(received.Width, countBits), leader[^1]);
    }
}

/// <summary>The circuits of a Z4 code, with the Gray map on every port.</summary>
internal sealed class GrayLogic(GrayImage code) : RingLogic(code, code.Span, code.T)
{
    protected override Signal[] ToSymbols(Signal wires) =>
        [.. wires.Split(1).Zip(wires.Split(1).Skip(wires.Width / 2), (first, second) => Signal.Pack(first ^ second, first))];

    protected override Signal FromSymbols(Signal[] symbols) =>
        Signal.Pack([.. symbols.Select(symbol => symbol[1]), .. symbols.Select(symbol => symbol[1] ^ symbol[0])]);

    protected override int Changes(int weight, int symbols) => weight;
}
