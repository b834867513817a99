namespace HwCodec.Hdl.Views;

// What the templates see. Expressions arrive as text, broken into lines where they are long.

/// <summary>The model of <c>module.v</c> and <c>module.vhd</c>.</summary>
internal sealed record ModuleView
{
    public required IReadOnlyList<string> Header { get; init; }

    public required IReadOnlyList<string> Summary { get; init; }

    public required string Name { get; init; }

    /// <summary>The VHDL package that the module uses, if any.</summary>
    public required string? Package { get; init; }

    public required ResetView Reset { get; init; }

    public required DeclarationTable Ports { get; init; }

    public required DeclarationTable Signals { get; init; }

    public required IReadOnlyList<TableView> Tables { get; init; }

    public required IReadOnlyList<FunctionView> Functions { get; init; }

    public required IReadOnlyList<SectionView> Sections { get; init; }

    /// <summary>In Verilog, the declaration of the wire that gathers the bits that nothing reads.</summary>
    public required string? Unused { get; init; }
}

/// <summary>The model of <c>package.vhd</c>.</summary>
internal sealed record PackageView(IReadOnlyList<string> Header, string Name);

internal sealed record ResetView(string Name, bool IsActiveLow, bool IsAsynchronous);

/// <summary>Declarations, with the widths of the columns that align them.</summary>
internal sealed record DeclarationTable(IReadOnlyList<DeclarationView> Rows, int NameWidth, int TypeWidth);

/// <summary>A port, a signal or a variable. A short note stands beside it, a long one above.</summary>
internal sealed record DeclarationView(string Name, string Type, bool IsInput = false, bool IsRegister = false, string Note = "")
{
    public IReadOnlyList<string> NoteAbove { get; init; } = [];
}

internal sealed record FunctionView(
    string Name, string? Note, DeclarationView Result, IReadOnlyList<DeclarationView> Parameters,
    IReadOnlyList<DeclarationView> Variables, IReadOnlyList<string> Statements);

/// <summary>A constant table. Its entries are the cases of a Verilog function or the elements of a VHDL array.</summary>
internal sealed record TableView(
    string Name, string Type, int Width, int Depth, string ArrayType, DeclarationView Address, string Entries);

/// <summary>A paragraph of a module's body. <paramref name="Kind"/> is the name of the template that writes it.</summary>
internal abstract record SectionView(string Kind);

internal sealed record AssignmentsView(IReadOnlyList<string> Statements) : SectionView("assignments");

/// <summary>A clocked block: if-else chains under one enable, and then the assignments of the reset.</summary>
internal sealed record RegistersView(string? Enable, IReadOnlyList<BranchView[]> Chains, IReadOnlyList<string> Resets)
    : SectionView("registers");

/// <summary>One arm of an if-else chain; the last may have no condition.</summary>
internal sealed record BranchView(string? Condition, IReadOnlyList<string> Statements);

internal sealed record MemoryView(string Name, string Type, int Depth, string ArrayType, IReadOnlyList<BranchView> Ports)
    : SectionView("memory");

internal sealed record InstanceView(string Name, string Module, IReadOnlyList<ConnectionView> Connections, int PortWidth)
    : SectionView("instance");

internal sealed record ConnectionView(string Port, string Signal);
