using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;
using HwCodec.Simulation.Interpreting;

namespace HwCodec.Simulation;

/// <summary>
/// The reference simulator. It starts at once and tracks unknown values at least as strictly as Verilog. Inputs,
/// registers and RAM start unknown, and a register whose enable or deciding condition is unknown becomes unknown.
/// </summary>
public sealed class Interpreter : ISimulator
{
    private readonly Dictionary<Signal, Logic> values = [];
    private readonly PortTable table;
    private readonly Logic[] ports;
    private readonly Action[] steps;
    private readonly RegisterState[] registers;
    private readonly RamState[] rams;
    private bool isSettled;

    /// <summary>Prepares a design that <see cref="Circuit.Build"/> returned.</summary>
    public Interpreter(Module design)
    {
        Design = design;
        List<Action> logic = [];
        var signals = Graph.InEvaluationOrder(design);
        foreach (var signal in signals)
        {
            if (signal is Net { Driver: { } driver })
            {
                values[signal] = ValueOf(driver);
            }
            else if (signal.Operands.Count > 0)
            {
                logic.Add(Operations.For(signal, ValueOf(signal), [.. signal.Operands.Select(ValueOf)]));
            }
        }

        steps = [.. logic];
        registers = [.. signals.OfType<Register>().Select(register => new RegisterState(register, ValueOf))];
        rams = [.. signals.OfType<Ram>().Select(ram => new RamState(ram, ValueOf))];
        table = new(design);
        ports = [.. table.Nets.Select(net => net is null ? new Logic(1) : ValueOf(net))];
    }

    /// <inheritdoc/>
    public Module Design { get; }

    /// <inheritdoc/>
    public long Cycle { get; private set; }

    /// <summary>Whether the reset is asserted; null while it is unknown.</summary>
    private bool? InReset => table.Reset < 0 ? false
        : ports[table.Reset] is { IsKnown: true } reset ? reset.IsHigh == (Design.Reset == ResetKind.High)
        : null;

    /// <inheritdoc/>
    public int Find(string port) => table.Find(port);

    /// <inheritdoc/>
    public void Write(int port, ReadOnlySpan<ulong> value)
    {
        table.Assign(port, value, ports[port].Bits);
        Array.Clear(ports[port].Unknown);
        AfterWrite(port);
    }

    /// <inheritdoc/>
    public void WriteUnknown(int port)
    {
        table.Input(port);
        ports[port].Forget();
        AfterWrite(port);
    }

    /// <inheritdoc/>
    public ReadOnlySpan<ulong> Read(int port) => Settled(port).Bits;

    /// <inheritdoc/>
    public ReadOnlySpan<ulong> ReadUnknown(int port) => Settled(port).Unknown;

    /// <summary>
    /// The settled value of any net, such as <c>u_solver.discrepancy</c>, as binary digits: highest first, with x for
    /// an unknown bit.
    /// </summary>
    public string Peek(string path) => Settled(NetPaths.Find(Design, path)).ToString();

    /// <inheritdoc/>
    /// <exception cref="SimulationException">A RAM is read where it is written, or used past its end.</exception>
    public void Tick()
    {
        Settle();
        var reset = InReset;
        foreach (var ram in rams)
        {
            ram.Sample(Cycle);
        }

        foreach (var register in registers)
        {
            register.Sample(reset);
        }

        Array.ForEach(rams, ram => ram.Commit());
        Array.ForEach(registers, register => register.Commit());
        isSettled = false;
        Cycle++;
    }

    internal Logic Settled(Net net)
    {
        Settle();
        return values[net];
    }

    internal Logic Settled(int port)
    {
        Settle();
        return ports[port];
    }

    internal void Settle()
    {
        if (!isSettled)
        {
            foreach (var step in steps)
            {
                step();
            }

            isSettled = true;
        }
    }

    private void AfterWrite(int port)
    {
        isSettled = false;
        if (port == table.Reset && Design.Reset == ResetKind.AsyncLow && InReset is not false and var reset)
        {
            foreach (var register in registers)
            {
                register.ResetAtOnce(reset);
            }
        }
    }

    private Logic ValueOf(Signal signal)
    {
        if (!values.TryGetValue(signal, out var value))
        {
            values[signal] = value = new(signal.Width);
            if (signal is Constant constant)
            {
                Words.From(constant.Value, signal.Width).CopyTo(value.Bits, 0);
                Array.Clear(value.Unknown);
            }
        }

        return value;
    }
}
