using HwCodec.Verification.Proofs.Logic;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Faults;

/// <summary>One net that is driven by the wrong gate. A stuck net or pin is a gate with a constant in its place.</summary>
internal sealed record Fault(string Kind, Gate Wrong)
{
    private const string Site = "site_";

    private static readonly GateKind[] TwoInputs = [GateKind.And, GateKind.Or, GateKind.Xor, GateKind.Xnor];

    /// <summary>Synthesizes to simple gates. RAM is mapped last, so that its cells are the only nets with no site name.</summary>
    public static Gates Synthesize(IEnumerable<string> verilog, string top)
    {
        string[] script =
        [
            $"hierarchy -top {top}", "proc -norom", "synth -flatten -run coarse:fine", "opt -full", "techmap", "opt -fast",
            "dffunmap", "abc -g AND,OR,XOR,XNOR,MUX", "opt_clean -purge", $"rename -enumerate -pattern {Site}% w:*",
            "memory_map", "techmap", "dffunmap", "opt_clean", "write_json gates.json",
        ];
        using var scratch = new ScratchFolder();
        var sources = scratch.CopyIn(verilog, "design");

        // A file, as Yosys 0.52 splits a script on its command line at each comma.
        File.WriteAllLines(scratch["gates.ys"], script);
        OutsideTool.Yosys.Run(scratch.Path, ["-q", "-s", "gates.ys", .. sources]).Succeeded();
        return GateReader.ReadNetlist(scratch["gates.json"], top);
    }

    /// <summary>Every fault of every gate and register. RAM cells are left out: they are many, and easy to catch.</summary>
    public static IEnumerable<Fault> All(Gates gates)
    {
        var loops = gates.FlipFlops.Select(flipFlop => (flipFlop.Output, flipFlop.Next)).ToHashSet();
        return gates.Logic.Where(gate => gates.Names.Contains(gate.Output))
            .SelectMany(gate => Of(gate, holds: loops.Contains((gate.A, gate.Output)) || loops.Contains((gate.B, gate.Output))))
            .Concat(gates.FlipFlops.Where(flipFlop => !IsRam(flipFlop)).SelectMany(flipFlop => Stuck(flipFlop.Output)));
    }

    /// <summary>The nearest register or port that the fault feeds, without its bit number.</summary>
    public string Place(Gates gates)
    {
        var ends = gates.FlipFlops
            .SelectMany(flipFlop => new[] { flipFlop.Output, flipFlop.Next }, (flipFlop, net) => (net, flipFlop))
            .ToLookup(end => end.net, end => end.flipFlop.Names.Where(IsMeaningful).MaxBy(name => name.Length));
        var net = Wrong.Output;
        foreach (var gate in gates.Logic)
        {
            net = !ends.Contains(net) && (gate.A == net || gate.B == net || gate.S == net) ? gate.Output : net;
        }

        return (ends[net].FirstOrDefault() ?? gates.Names[net].FirstOrDefault("?")).Split('[')[0];
    }

    private static bool IsMeaningful(string name) => !name.StartsWith(Site, StringComparison.Ordinal);

    private static bool IsRam(FlipFlop flipFlop) => flipFlop.Names.Any(name => name.Contains("][", StringComparison.Ordinal));

    private static string KindOf(GateKind right, GateKind wrong) =>
        (right < wrong ? (right, wrong) : (wrong, right)) is (GateKind.Or, GateKind.Xor) or (GateKind.And, GateKind.Xnor)
            ? "wrong gate that differs in one case of four"
            : "other wrong gate";

    private static IEnumerable<Fault> Stuck(int net) =>
        new[] { Gates.Low, Gates.High }.Select(level => new Fault("stuck net", new(GateKind.Or, net, level, level)));

    private static IEnumerable<Fault> Of(Gate gate, bool holds)
    {
        // An inverter is read as an XOR with 1. Its input stuck is its output stuck, and the wrong gate is a plain wire.
        if (gate is { Kind: GateKind.Xor, B: Gates.High })
        {
            return Stuck(gate.Output).Append(new("other wrong gate", gate with { B = Gates.Low }));
        }

        var pins = new[] { Gates.Low, Gates.High }.SelectMany(level => gate.Kind == GateKind.Mux
            ? [gate with { A = level }, gate with { B = level }, gate with { S = level }]
            : new[] { gate with { A = level }, gate with { B = level } });
        var others = gate.Kind == GateKind.Mux
            ? [gate with { A = gate.B, B = gate.A }]
            : TwoInputs.Where(kind => kind != gate.Kind).Select(kind => gate with { Kind = kind });
        return
        [
            .. Stuck(gate.Output),
            .. pins.Select(wrong => new Fault(holds ? "stuck pin where a register holds" : "other stuck pin", wrong)),
            .. others.Select(wrong => new Fault(KindOf(gate.Kind, wrong.Kind), wrong)),
        ];
    }
}
