using HwCodec.Codes.Bch;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Memory;

/// <summary>
/// The closed form for binary BCH codes with t = 2. The bit with locator X is wrong when S1 is not 0 and
/// S1·X² + S1²·X = S1³ + S3, whose left side is linear in S1, so that all positions are tried at once.
/// </summary>
internal sealed class DoubleErrorLogic(BchCode code) : LinearLogic(code)
{
    private readonly SymbolField field = new(code.Field);
    private readonly Func<int, int> locatorOf = position => code.Field.Exp(code.N - 1 - position);
    private readonly bool hasEvenWords = code.FirstRoot == 0;
    private readonly IReadOnlyList<int> offset = code.Offset;

    public override string Summary => "Corrects two errors in closed form: tries every position in S1 X^2 + S1^2 X = S1^3 + S3.";

    /// <summary>Whether the roots are those of α and α³, perhaps with 1.</summary>
    public static bool Fits(BchCode code) => (code.FirstRoot, code.RootCount) is (1, 4) or (0, 4) or (0, 5);

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var (word, math) = (received ^ Vectors.Constant(offset), field.Math);
        Element PowerSum(int power) => circuit.Wire($"s{power}", field.Of(
            field.Transform($"s{power}_of", word.Split(1), 1, (_, position) => math.Power(locatorOf(position), power))));

        var (s1, s3) = (PowerSum(1), PowerSum(3));
        var excess =
            circuit.Wire("excess", (s1 * circuit.Wire("s1_squared", s1.Squared(1))) + s3, "S1^3 + S3, which is 0 for one error");
        var sides = field.MatrixOf(
            Code.N, (position, s) => math.Multiply(math.Multiply(s, locatorOf(position)), s ^ locatorOf(position)));
        var left = circuit.Wire("left_sides", s1.Bits.Map("left_sides_of", sides), "S1 X^2 + S1^2 X at each position");

        var (isSome, isDouble) =
            (circuit.Wire("s1_is_nonzero", s1.Bits.Any()), circuit.Wire("excess_is_nonzero", excess.Bits.Any()));
        var roots = circuit.Wire("roots", Signal.Pack(left.Split(field.Bits).Select(side => side.Is(excess.Bits))));
        var (found, isOdd) = (circuit.Wire("any_root", roots.Any()), circuit.Wire("odd_roots", roots.Parity()));

        // A root may lie in the part that shortening took away, and then its partner is alone.
        var isSingle = isSome & ~isDouble;
        var isOff = hasEvenWords ? circuit.Wire("s0", word.Parity()) ^ isSingle : Signal.Low;
        var failed = Signal.Mux(isSome, ~found | (isDouble & isOdd), isDouble) | isOff;
        return new(circuit.Wire("repaired", received ^ roots.OnlyIf(isSome)), Signal.Pack(isSingle, isDouble), failed);
    }
}
