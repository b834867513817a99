using HwCodec.Hdl.Layout;
using HwCodec.Hdl.Naming;
using HwCodec.Hdl.Syntax;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Views;

/// <summary>Gathers what the templates need to write one module.</summary>
internal sealed class ModuleViewBuilder(Design design, ModuleLayout layout, HdlSyntax syntax)
{
    private const int LineWidth = 100;

    // A note may run on to column 120; keywords and punctuation take the rest.
    private const int NoteColumnEnd = 102;

    private readonly NetNames names = layout.Names;
    private readonly Module module = layout.Module;
    private readonly bool isVerilog = syntax.Language == HdlLanguage.Verilog;

    public ModuleView Build(IReadOnlyList<string> header)
    {
        // The ports come first, while they still have their own names in VHDL.
        var clocking = module.Ports.SkipLast(layout.Ports.Count()).Select(ClockOrReset);
        var ports = Table([.. clocking, .. layout.Ports.Select(Declare)]);
        var copies = isVerilog ? [] : CopyOutputsThatAreRead();
        var functions = new FunctionViewBuilder(layout, syntax);
        return new()
        {
            Header = header,
            Summary = module.Summary is "" ? [] : CommentText.Lines(module.Summary),
            Name = layout.Name,
            Reset = new(module.ResetName, module.Reset != ResetKind.High, module.Reset == ResetKind.AsyncLow),
            Ports = ports,
            Signals = Table([.. layout.Locals.Select(Declare)]),
            Tables = [.. layout.Functions.Tables.Select(functions.Table)],
            Functions = [.. layout.Functions.Functions.Select(functions.Function)],
            Sections = [.. new SectionViewBuilder(design, layout, syntax).Build(), .. copies],
            Unused = isVerilog ? Unused() : null,
            Package = syntax.UsesPackage ? ModuleNames.Package(design.Prefix) : null,
        };
    }

    private static DeclarationTable Table(DeclarationView[] rows)
    {
        var nameWidth = rows.Select(row => row.Name.Length).DefaultIfEmpty().Max();
        var typeWidth = rows.Select(row => row.Type.Length).DefaultIfEmpty().Max();
        var room = Math.Max(0, NoteColumnEnd - nameWidth - typeWidth);
        return new([.. rows.Select(PlaceNote)], nameWidth, typeWidth);

        DeclarationView PlaceNote(DeclarationView row) => CommentText.Lines(row.Note) switch
        {
            [var line] when line.Length <= room => row with { Note = line },
            var lines => row with { Note = "", NoteAbove = lines },
        };
    }

    private DeclarationView ClockOrReset(Port port) => new(port.Name, syntax.Type(1), IsInput: true, Note: port.Note ?? "");

    private DeclarationView Declare(Signal signal)
    {
        var isRegister = signal is Register or Ram
            || (signal is OutputPort { Driver: Register driver } && names[driver] == names[signal]);
        var note = (signal as Net)?.Note ?? (signal as InstanceOutput)?.Port.Note;
        return new(names[signal] ?? "", syntax.Type(signal.Width), signal is InputPort, isRegister, note ?? "");
    }

    /// <summary>VHDL-93 cannot read an output, so the module works on a copy and drives the port from it.</summary>
    private SectionView[] CopyOutputsThatAreRead()
    {
        var read = Graph.Reachable(layout.Expressions, signal => names[signal] is null ? signal.Operands : [])
            .Select(signal => names[signal]).ToHashSet();
        string[] statements = [.. module.Nets.OfType<OutputPort>().Select(names.Declared).Where(read.Contains)
            .Select(port => $"{port} <= {names.MoveToCopy(port)};")];
        return statements is [] ? [] : [new AssignmentsView(statements)];
    }

    private string? Unused()
    {
        var bits =
            UnusedBits.Of(module.Nets.OfType<InputPort>().Concat(layout.Locals), layout.Expressions, signal => names[signal]);
        return bits is [] ? null : VerilogSyntax.Sink(bits.Select(syntax.Value))
            .Between($"wire {names.Scope.Take("unused_bits")} = ", ";").Format(LineWidth - 2);
    }
}
