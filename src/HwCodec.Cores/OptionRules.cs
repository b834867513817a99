using System.Text.Json;
using HwCodec.Codes;

namespace HwCodec.Cores;

/// <summary>Refuses options that cannot go together, or that a family does not honour.</summary>
internal static class OptionRules
{
    public const int MostLanes = 4096;
    public const int MostCounterBits = 64;
    public const int MostStages = 256;

    /// <summary>The rules that hold for every code.</summary>
    public static void Check(CoreOptions options)
    {
        var reason = options switch
        {
            { Parallel: < 1 or (> MostLanes and not CoreOptions.WholeWord) } =>
                $"--parallel takes 1 to {MostLanes} or 'word', not {options.Parallel}",
            { CounterBits: < 0 or > MostCounterBits } =>
                $"--counters takes 1 to {MostCounterBits} bits, not {options.CounterBits}",
            { Stages: < 0 or > MostStages } => $"--stages takes 0 to {MostStages}, not {options.Stages}",
            { VariableLength: true, Framing: Framing.Count } =>
                "--variable-length needs tlast to end a frame, and --framing count drops it",
            { DetectOnly: true, Erasures: true } => "--erasures cannot go with --detect-only: filling an erasure is a correction",
            { PadTdata: true, Combinational: true } => "--pad-tdata cannot go with --combinational, which has no tdata",
            { ByteLanes: true, Combinational: true } => "--byte-lanes cannot go with --combinational, which has no stream",
            { ByteLanes: true, PadTdata: true } => "--pad-tdata cannot go with --byte-lanes, whose tdata is whole bytes already",
            { ByteLanes: true, VariableParity: true, Framing: Framing.Count } =>
                "--variable-parity with --byte-lanes needs tlast to end a message, and --framing count drops it",
            { ByteLanes: true, Inject: true } =>
                "--inject cannot go with --byte-lanes: it is read with a message's last beat, which byte lanes hold back",
            _ => null,
        };
        if (reason is not null)
        {
            throw new InputException(reason);
        }
    }

    /// <summary>
    /// Refuses every option that is set, apart from those that all streaming cores have and those that
    /// <paramref name="honoured"/> copies in. So a new option is refused until a family takes it up.
    /// </summary>
    public static void Allow(Code code, CoreOptions options, Func<CoreOptions, CoreOptions> honoured)
    {
        var allowed = honoured(new()
        {
            Parallel = options.Parallel,
            BitOrder = options.BitOrder,
            Output = options.Output,
            OnFailure = options.OnFailure,
            Framing = options.Framing,
            Reset = options.Reset,
            Optimize = options.Optimize,
            DetectOnly = options.DetectOnly,
            CounterBits = options.CounterBits,
            PadTdata = options.PadTdata,
        });
        if (Array.Find(typeof(CoreOptions).GetProperties(), option =>
            !Equals(option.GetValue(options), option.GetValue(allowed))) is { } refused)
        {
            var flag = refused.Name == nameof(CoreOptions.CounterBits)
                ? "counters"
                : JsonNamingPolicy.KebabCaseLower.ConvertName(refused.Name);
            throw new InputException($"the circuits of {code.ShortName} have no --{flag}");
        }
    }
}
