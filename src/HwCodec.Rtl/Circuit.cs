using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl;

/// <summary>
/// Builds one module of a design with a single clock. Names are lower_snake_case. A note becomes a comment in the
/// HDL. The file and line parameters are filled in by the compiler, for error messages.
/// </summary>
public sealed partial class Circuit
{
    private readonly Module module;
    private readonly HashSet<string> names;
    private readonly Signal? enable;
    private readonly string prefix;

    /// <summary>Starts a top module.</summary>
    public Circuit(string name, string summary, ResetKind reset = ResetKind.High)
        : this(new Module(name, name, summary, reset, null))
    {
    }

    private Circuit(Module module) : this(module, [Module.ClockName, module.ResetName], null, "")
    {
    }

    private Circuit(Module module, HashSet<string> names, Signal? enable, string prefix)
    {
        this.module = module;
        this.names = names;
        this.enable = enable;
        this.prefix = prefix;
    }

    /// <summary>The same module, for declaring registers, memories and submodules that hold while a bit is low.</summary>
    public Circuit EnabledBy(Signal condition)
    {
        condition.RequireWidth(1, "a clock enable");
        var both = (enable ?? Signal.High) & condition;
        return new(module, names, both is Constant { IsZero: false } ? null : both, prefix);
    }

    /// <summary>The same module under another clock enable, which takes the place of this circuit's own.</summary>
    internal Circuit EnabledOnlyBy(Signal condition) => new Circuit(module, names, null, prefix).EnabledBy(condition);

    /// <summary>The same module, with a stem in front of each name, so that the same logic can be built in it twice.</summary>
    internal Circuit Prefixed(string stem) => new(module, names, enable, $"{prefix}{stem}_");

    /// <summary>Starts a submodule. Under a clock enable, it gets an <c>enable</c> port that gates all its state.</summary>
    public Circuit Submodule(
        string name, string summary, string? instance = null, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        var child = new Module(name, instance ?? name, summary, module.Reset, module);
        Declare($"u_{child.InstanceName}", null, file, line);
        module.Submodules.Add(child);
        var circuit = new Circuit(child);
        return enable is null
            ? circuit
            : circuit.EnabledBy(circuit.Input("enable", enable, "Everything holds while low", file, line));
    }

    /// <summary>Makes a built module a submodule of this one. That uses it up, so build it anew for each instance.</summary>
    /// <returns>Its outputs by name, as this module sees them.</returns>
    public IReadOnlyDictionary<string, Signal> Instantiate(
        Module built, string instance, Func<string, Signal> inputOf,
        [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        var fault = built.Parent is not null ? "is a submodule already"
            : built.HasReset && built.Reset != module.Reset ? "has another kind of reset"
            : built.HasClock && enable is not null ? "has no clock enable"
            : null;
        if (fault is not null)
        {
            throw new CircuitException(new(file, line), $"{built.Name} {fault}");
        }

        Declare($"u_{instance}", null, file, line);
        (built.Parent, built.InstanceName) = (module, instance);
        module.Submodules.Add(built);
        foreach (var port in built.Nets.OfType<InputPort>())
        {
            port.Connection = inputOf(port.Name);
            port.Connection.RequireWidth(port.Width, $"the input {port.Name} of {instance}");
        }

        return built.Nets.OfType<OutputPort>().ToDictionary(port => port.Name, Signal (port) => BringOut(port, module));
    }

    /// <summary>Adds an input to a top module.</summary>
    public Signal Input(
        string name, int width, string? note = null, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        module.Parent is null
            ? Add(new InputPort(Declare(name, note, file, line), width, null))
            : throw new CircuitException($"input {name} of a submodule needs the signal that drives it");

    /// <summary>Brings a signal of the parent into a submodule. A constant needs no port and gets none.</summary>
    public Signal Input(
        string name, Signal outside, string? note = null, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        module.Parent is null ? throw new CircuitException($"input {name} of a top module needs a width")
        : outside is Constant ? outside
        : Add(new InputPort(Declare(name, note, file, line), outside.Width, outside));

    /// <summary>Adds an output, which may have the name of the register or wire that drives it.</summary>
    /// <returns>The value as the parent sees it.</returns>
    public Signal Output(
        string name, Signal value, string? note = null, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        if (module.Parent is not null && value is Constant)
        {
            return value;
        }

        var namesake = value is Net net and (Rtl.Register or Rtl.Wire or InstanceOutput) && net.Name == name
            && !module.Nets.Any(other => other is OutputPort && other.Name == name) ? net : null;
        var declaration = namesake is null
            ? Declare(name, note, file, line)
            : new(module, name, note ?? namesake.Note, new(file, line));
        var port = Add(new OutputPort(declaration, value));
        return module.Parent is { } parent ? BringOut(port, parent) : value;
    }

    /// <summary>Makes a register or wire an output under its own name.</summary>
    /// <returns>The value as the parent sees it.</returns>
    public Signal Output(Net net, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Output(net.Name, net, null, file, line);

    /// <summary>Declares a wire to be driven later.</summary>
    public Wire Wire(
        string name, int width, string? note = null, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Add(new Wire(Declare(name, note, file, line), width));

    /// <summary>Names a value. A constant, or a net that has a name already, stays as it is.</summary>
    public Signal Wire(
        string name, Signal value, string? note = null, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        if (value is Constant or Net)
        {
            return value;
        }

        var wire = Wire(name, value.Width, note, file, line);
        wire.Drive(value);
        return wire;
    }

    /// <summary>Declares a register. Give a reset value to control state only.</summary>
    public Register Register(
        string name, int width, BigInteger? reset = null, string? note = null,
        [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Add(new Register(Declare(name, note, file, line), width, reset, enable));

    /// <summary>A value one cycle later. A constant needs no register unless reset gives it another value.</summary>
    public Signal Delay(
        string name, Signal value, BigInteger? reset = null, string? note = null,
        [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        value is Constant constant && constant.Value == (reset ?? constant.Value)
            ? value
            : Register(name, value.Width, reset, note, file, line).Next(value);

    /// <summary>
    /// Declares a memory. In HDL the array is <paramref name="name"/>_words and the read data <paramref name="name"/>.
    /// </summary>
    public Ram Ram(
        string name, int width, int depth, string? note = null,
        [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        Declare($"{name}_words", null, file, line);
        return Add(new Ram(Declare(name, note, file, line), width, depth, enable));
    }

    /// <summary>Checks the design, and drops the logic and the submodule ports that no output depends on.</summary>
    public Module Build()
    {
        if (module.Parent is not null)
        {
            throw new CircuitException("build the top module, which includes its submodules");
        }

        Checks.Run(module);
        Pruning.Run(module);
        return module;
    }

    [GeneratedRegex(@"\A[a-z][a-z0-9]*(_[a-z0-9]+)*\z")]
    private static partial Regex SnakeCase();

    private static InstanceOutput BringOut(OutputPort port, Module parent)
    {
        port.Outside = new(new(parent, $"{port.Owner.InstanceName}_{port.Name}", null, port.Source), port);
        parent.Nets.Add(port.Outside);
        return port.Outside;
    }

    private Declaration Declare(string name, string? note, string file, int line) =>
        !SnakeCase().IsMatch(name) ? throw new CircuitException(new(file, line), $"'{name}' is not a lower_snake_case name")
        : !names.Add(prefix + name) ? throw new CircuitException(new(file, line), $"{module.Name} already has a '{prefix}{name}'")
        : new(module, prefix + name, note, new(file, line));

    private T Add<T>(T net) where T : Net
    {
        module.Nets.Add(net);
        return net;
    }
}
