using HwCodec.Codes;
using HwCodec.Codes.Cyclic;
using HwCodec.Cores.Streams;

namespace HwCodec.Cores.Cyclic;

/// <summary>The shift-register circuits of cyclic codes over GF(2^m).</summary>
/// <param name="hasWindow">Whether it serves the codes with a trap's decoding rule, which no other circuit follows.</param>
internal sealed class CyclicFamily(bool hasWindow) : ICoreFamily
{
    private const int MostRegisterBits = 512;
    private const int MostSearchSize = 1 << 15;

    public static ICoreFamily[] All => [new CyclicFamily(hasWindow: true), new CyclicFamily(hasWindow: false)];

    public string Circuits => $"shift-register encoder, {(hasWindow ? "trapping" : "Meggitt")} decoder, syndrome checker";

    public bool Supports(Code code) =>
        code is CyclicCode cyclic
            && (cyclic.Design.Window > 0 ? hasWindow : !hasWindow && cyclic.SymbolField.Characteristic == 2);

    public bool Suits(CoreOptions options) => hasWindow || options is { Combinational: false, Stages: null, Inject: false };

    public BitOrder DefaultBitOrder(Code code, CoreOptions options) => StreamFormat.OrderFor(code, options);

    public Codec Build(string name, Code code, CoreOptions options)
    {
        var cyclic = (CyclicCode)code;
        if (cyclic.SymbolField.Characteristic != 2)
        {
            throw new InputException(
                "trapping circuits need q to be a power of 2; without burst and decoder, this code has word-wide ones");
        }

        OptionRules.Allow(code, options, all => all with { VariableLength = options.VariableLength });
        string[] notes = options.DetectOnly || CannotCorrect(cyclic) is not { } why
            ? []
            : [$"the decoder only checks, as with --detect-only: {why}"];
        options = options with { DetectOnly = options.DetectOnly || notes is not [] };

        var plan = new CyclicPlan(cyclic, options);
        return Conflict(plan) is { } reason
            ? throw new InputException(reason)
            : new(name, code, options, CyclicEncoder.Build(name, plan), CyclicDecoder.Build(name, plan)) { Notes = notes };
    }

    private static string? CannotCorrect(CyclicCode code) =>
        !CyclicDecoder.Traps(code) && Meggitt.PatternCount(code) is var count && count > Meggitt.MostPatterns
            ? $"for {code.Radius} errors, a Meggitt decoder needs {count} patterns, and the limit is {Meggitt.MostPatterns}. "
                + $"Give the code a smaller t, or decoder=trapping, which finds any {code.AlwaysTrapped}, "
                + "and more if they lie close together"
            : null;

    private static string? Conflict(CyclicPlan plan)
    {
        var (code, corrects) = (plan.Code, plan.Schedule.MostCorrected > 0);
        var traps = corrects && CyclicDecoder.Traps(code);
        var laneSize = Math.Max(plan.Degree * plan.Bits, corrects && !traps ? (int)Meggitt.PatternCount(code) : 0);
        return plan switch
        {
            _ when plan.Degree * plan.Bits > MostRegisterBits =>
                $"a shift register has at most {MostRegisterBits} bits, and this code needs {plan.Degree * plan.Bits}",
            _ when traps && Trap.WindowOf(code) * laneSize > MostSearchSize =>
                $"a trap of {Trap.WindowOf(code)} symbols on a register of {laneSize} bits is too large; use --detect-only",
            _ when (long)plan.Lanes * laneSize > MostSearchSize =>
                $"--parallel is at most {MostSearchSize / laneSize} for this code",
            { Options.VariableLength: false } => null,
            _ when code.IsExtended || !plan.Design.Mask.IsZero =>
                "--variable-length cannot go with extend or mask, which are made for one length",
            _ when corrects && plan.Design is { Wraps: true, Window: > 1 } =>
                "--variable-length cannot go with errors that wrap round the end of the word; "
                + $"for a decoder of errors that do not, write {(plan.Design with { Origin = null, Constant = null }).Spec}",
            _ => null,
        };
    }
}
