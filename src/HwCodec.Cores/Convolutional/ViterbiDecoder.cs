using HwCodec.Cores.Streams;

namespace HwCodec.Cores.Convolutional;

/// <summary>Framer, branch metrics, add-compare-select, traceback, and an encoder that counts what was corrected.</summary>
internal static class ViterbiDecoder
{
    public static Core Build(string name, ConvolutionalPlan plan)
    {
        var (code, design) = (plan.Code, plan.Design);
        var input = plan.Coded(Math.Max(code.SymbolBits, code.SoftBits));
        var shell = new StreamShell(
            $"{name}_decoder", $"Viterbi decoder: {plan.Summary}.", plan.Options, input, plan.Message, plan.Options.Erasures);
        var warmUp = plan.IsTailBiting ? design.Viterbi.WarmUp(code.Steps) : 0;
        var runSteps = warmUp + code.MessageSteps + (plan.IsTailBiting ? design.Viterbi.Depth : design.Memory);

        var steps = RunFramer.Build(shell, plan, input.Layout);
        var costs = new BranchMetrics(shell.Pipeline, design, steps.Data);
        var costed = steps.Delayed(shell.Pipeline, "costed");
        var decisions = PathMetrics.Build(shell.Pipeline.EnabledBy(costed.Valid), design.Trellis, costs, costed.Data.Free);
        var decided = Traceback.Build(shell.Pipeline, design, costed, decisions, runSteps);
        var beats = Reencoder.Build(shell.Pipeline, code, decided);

        var period = RunFramer.Period(runSteps);
        return shell.Finish(beats with { Cycle = beats.Cycle + warmUp + design.Memory }, period, hasStatus: true);
    }
}
