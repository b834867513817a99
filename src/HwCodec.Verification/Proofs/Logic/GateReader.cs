using System.Text.Json;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.Proofs.Logic;

/// <summary>Has Yosys break a design down to gates, and reads them. It refuses whatever the proofs do not model.</summary>
internal sealed class GateReader
{
    private readonly List<Gate> logic = [];
    private readonly List<FlipFlop> flipFlops = [];
    private readonly ILookup<int, string> names;
    private readonly GatePort[] ports;
    private int netCount;

    private GateReader(JsonElement module)
    {
        var wires = module.GetProperty("netnames").EnumerateObject().ToArray();
        (int Net, string Name)[] named =
        [
            .. from wire in wires
               let bits = wire.Value.GetProperty("bits")
               from bit in bits.EnumerateArray().Index()
               where bit.Item.ValueKind == JsonValueKind.Number
               select (bit.Item.GetInt32(), bits.GetArrayLength() == 1 ? wire.Name : $"{wire.Name}[{bit.Index}]"),
        ];
        netCount = named.Select(bit => bit.Net).Append(Gates.High).Max() + 1;
        names = named.Where(bit => !bit.Name.Contains('$')).ToLookup(bit => bit.Net, bit => bit.Name.ToLowerInvariant());
        ports =
        [
            .. module.GetProperty("ports").EnumerateObject().Select(port => new GatePort(
                port.Name,
                port.Value.GetProperty("direction").ValueEquals("input") ? PortDirection.Input : PortDirection.Output,
                [.. port.Value.GetProperty("bits").EnumerateArray().Select(Net)])),
        ];
        foreach (var cell in module.GetProperty("cells").EnumerateObject())
        {
            Add($"{cell.Value.GetProperty("type")}", cell.Value.GetProperty("connections"));
        }
    }

    /// <exception cref="CheckFailedException">A tool rejects the design, or it is not plain logic on one clock.</exception>
    public static Gates Read(HdlLanguage language, IEnumerable<string> files, string top, TimeSpan? timeLimit)
    {
        HdlNames.RequireLegal(top);
        using var scratch = new ScratchFolder();
        var sources = scratch.CopyIn(files, "design");
        if (language == HdlLanguage.Vhdl)
        {
            File.WriteAllText(scratch["from_vhdl.v"], GhdlSynthesis.ToVerilog(scratch.Path, sources, top, timeLimit));
            sources = ["from_vhdl.v"];
        }

        var model = new { Top = top, Netlist = "gates.json" };
        File.WriteAllText(scratch["gates.ys"], Templates.BuiltIn.Render("proofs/gates.ys", model));
        OutsideTool.Yosys.Run(scratch.Path, ["-q", "-f", "verilog", "-s", "gates.ys", .. sources], timeLimit).Succeeded();
        return ReadNetlist(scratch[model.Netlist], top);
    }

    /// <summary>Reads what Yosys's <c>write_json</c> made of a flat design.</summary>
    public static Gates ReadNetlist(string path, string top)
    {
        using var json = JsonDocument.Parse(File.ReadAllBytes(path));
        return new GateReader(json.RootElement.GetProperty("modules").GetProperty(top)).Finish();
    }

    // Each X gets a net of its own, which nothing drives.
    private int Net(JsonElement bit) => bit.ValueKind == JsonValueKind.Number ? bit.GetInt32()
        : bit.ValueEquals("0") ? Gates.Low
        : bit.ValueEquals("1") ? Gates.High
        : netCount++;

    private void Add(string type, JsonElement pins)
    {
        switch (type)
        {
            case "$scopeinfo":
                // No hardware: it marks where a flattened module was.
                break;
            case "$_NOT_":
                logic.Add(new(GateKind.Xor, Pin("Y"), Pin("A"), Gates.High));
                break;
            case "$_AND_" or "$_OR_" or "$_XOR_" or "$_XNOR_" or "$_MUX_":
                var kind = Enum.Parse<GateKind>(type[2..^1], ignoreCase: true);
                logic.Add(new(kind, Pin("Y"), Pin("A"), Pin("B"), kind == GateKind.Mux ? Pin("S") : Gates.Low));
                break;
            case "$_DFF_P_" when IsClock(Pin("C")):
                flipFlops.Add(new([.. names[Pin("Q")]], Pin("Q"), Pin("D")));
                break;
            case "$_DFF_PN0_" or "$_DFF_PN1_" when IsClock(Pin("C")):
                // An asynchronous reset shows at once, and lasts through the clock edge.
                var (stored, next, value) = (netCount++, netCount++, type == "$_DFF_PN1_" ? Gates.High : Gates.Low);
                logic.Add(new(GateKind.Mux, Pin("Q"), value, stored, Pin("R")));
                logic.Add(new(GateKind.Mux, next, value, Pin("D"), Pin("R")));
                flipFlops.Add(new([.. names[Pin("Q")]], stored, next));
                break;
            default:
                throw new CheckFailedException(
                    $"the design has a {type} cell; proofs take only gates, and registers on the rising edge of clk");
        }

        int Pin(string name) => Net(pins.GetProperty(name)[0]);
    }

    private bool IsClock(int net) => ports.Any(port => port.Name == Module.ClockName && port.Nets[0] == net);

    private Gates Finish()
    {
        var inputs = ports.Where(port => port.Direction == PortDirection.Input).SelectMany(port => port.Nets);
        int[] driven = [Gates.Low, Gates.High, .. inputs, .. flipFlops.Select(f => f.Output), .. logic.Select(g => g.Output)];
        if (driven.CountBy(net => net).FirstOrDefault(net => net.Value > 1) is { Value: > 1 } clash)
        {
            throw new CheckFailedException($"{names[clash.Key].FirstOrDefault("a net")} has more than one driver");
        }

        return new(ports, InOrder(), [.. flipFlops], [.. Enumerable.Range(0, netCount).Except(driven)], netCount, names);
    }

    private Gate[] InOrder()
    {
        var made = logic.Select(gate => gate.Output).ToHashSet();
        var readers = logic.SelectMany(Awaited, (gate, net) => (gate, net)).ToLookup(use => use.net, use => use.gate);
        var waits = logic.ToDictionary(gate => gate.Output, gate => Awaited(gate).Count());
        var order = logic.FindAll(gate => waits[gate.Output] == 0);
        for (var done = 0; done < order.Count; done++)
        {
            order.AddRange(readers[order[done].Output].Where(reader => --waits[reader.Output] == 0));
        }

        return order.Count == logic.Count ? [.. order] : throw new CheckFailedException("the design has a combinational loop");

        IEnumerable<int> Awaited(Gate gate) => new[] { gate.A, gate.B, gate.S }.Where(made.Contains);
    }
}
