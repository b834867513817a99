using HwCodec.Codes;
using HwCodec.Codes.Crc;
using HwCodec.Cores;
using HwCodec.Cores.Crc;
using HwCodec.Rtl;

namespace HwCodec.Benchmarks.Cores;

/// <summary>
/// The function of <c>--combinational</c> round a state with an enable and a start value. Each input is registered once.
/// </summary>
internal static class CrcLoop
{
    public static Subject Of(string spec, int bits)
    {
        var code = (CrcCode)CodeCatalog.Parse(spec);
        var plan = new CrcPlan(code, code.Model, new() { Parallel = bits, BitOrder = BitOrder.Lsb });
        var circuit = new Circuit($"{CoreRow.Prefix}_crc", "A CRC register.");
        var (data, valid, start) = (Registered("data", bits), Registered("valid", 1), Registered("start", 1));
        var state = circuit.Register("state", plan.Width);
        circuit.Output(
            state.When(start, plan.Constant(((IHasState)code).StartState)).When(valid, CrcFunction.Next(plan, state, data)));
        return new(circuit.Build());

        Signal Registered(string name, int width) => circuit.Delay($"{name}_held", circuit.Input(name, width));
    }
}
