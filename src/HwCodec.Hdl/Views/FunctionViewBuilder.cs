using HwCodec.Hdl.Layout;
using HwCodec.Hdl.Syntax;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Views;

/// <summary>Writes the functions and constant tables of a module.</summary>
internal sealed class FunctionViewBuilder(ModuleLayout layout, HdlSyntax syntax)
{
    // What the templates' indentation leaves of a line.
    private const int Width = 94;

    private readonly bool isVerilog = syntax.Language == HdlLanguage.Verilog;

    public FunctionView Function(Function function)
    {
        var column = function.Body.Max(assignment => Target(assignment).Length);
        List<DeclarationView> variables = [.. function.Variables.Select(Declare)];
        List<string> statements = [.. function.Body.Select(assignment => syntax.Assigned(assignment.Value)
            .Between($"{Target(assignment).PadRight(column)} {(isVerilog ? "=" : ":=")} ", ";").Format(Width))];
        var values = function.Body.Select(assignment => assignment.Value);
        if (isVerilog && UnusedBits.Of(function.Parameters, values, signal => layout.Names[signal]) is [_, ..] bits)
        {
            variables.Add(new(layout.Functions.LocalName("unused_inputs"), ""));
            statements.Add(VerilogSyntax.Sink(bits.Select(syntax.Value)).Between($"{variables[^1].Name} = ", ";").Format(Width));
        }

        DeclarationView[] parameters = [.. function.Parameters.Select(Declare)];
        return new(function.Name, function.Note, Declare(function.Result), parameters, variables, statements);

        string Target(Assignment assignment) => syntax.Value(assignment.Target).Format(Width);
    }

    public TableView Table(Lookup lookup)
    {
        var name = layout.Functions.NameOf(lookup);
        var entries = lookup.Table.Select(entry => syntax.Entry(new Constant(entry, lookup.Width)));
        var text = isVerilog
            ? Phrase.Join(
                "", entries.Select((entry, address) => entry.Between($"{Address(address)}: {name} = ", ";")), Binding.Atom)
            : Phrase.Join(",", entries, Binding.Atom);
        var address = new DeclarationView(layout.Functions.LocalName("x"), syntax.Type(lookup.Address.Width));
        var arrayType = layout.Names.Scope.Take($"{name}_t");
        return new(name, syntax.Type(lookup.Width), lookup.Width, lookup.Table.Length, arrayType, address, text.Format(Width));

        string Address(int value) => syntax.Pattern(new Constant(value, lookup.Address.Width)).Format(Width);
    }

    private DeclarationView Declare(Net local) => new(local.Name, syntax.Type(local.Width));
}
