using System.Runtime.CompilerServices;
using HwCodec.Rtl;

namespace HwCodec.Tests.Rtl;

/// <summary>Each mistake is on the line of its call to <see cref="Fails"/>, and the message must name that line.</summary>
public class CheckTests
{
    private readonly Circuit top = new("top", "A design with a mistake.");
    private readonly Signal bit;
    private readonly Signal octet;

    public CheckTests() => (bit, octet) = (top.Input("bit", 1), top.Input("octet", 8));

    [Fact]
    public void WidthsMustMatch()
    {
        Fails("the right side of Xor must be 8 bits wide, but bit has 1", () => _ = octet ^ bit);
        Fails("a condition must be 1 bits wide, but octet has 8", () => Signal.Mux(octet, bit, bit));
        Fails("the second choice of a multiplexer must be 8", () => Signal.Mux(bit, octet, bit));
        Fails("the driver of w must be 4", () => top.Wire("w", 4).Drive(octet));
        Fails("the next value of r must be 4", () => top.Register("r", 4).Next(octet));
        Fails("the write address of m must be 4", () => top.Ram("m", 8, 16).Write(bit, octet, octet));
        Fails("a clock enable must be 1", () => top.EnabledBy(octet));
        Fails("the input of f must be 2", () => octet.Map("f", new(2, [1])));
        Fails("1 bits do not make 8 columns", () => octet.Combine("f", bit));
    }

    [Fact]
    public void NothingIsCutOffSilently()
    {
        Fails("256 does not fit in 8 bits", () => _ = octet + 256);
        Fails("-1 does not fit in 8 bits", () => octet.Is(-1));
        Fails("16 does not fit in 4 bits", () => top.Register("r", 4, reset: 16));
        Fails("2 bits from bit 7 lie outside a signal of 8 bits", () => octet.Slice(7, 2));
        Fails("cannot extend 8 bits to 4", () => octet.ZeroExtend(4));
        Fails("8 bits do not split into parts of 3", () => octet.Split(3));
        Fails("table t needs one entry for each value", () => bit.LookUp("t", 1, [0]));
        Fails("an entry of table t does not fit", () => bit.LookUp("t", 1, [0, 2]));
    }

    [Fact]
    public void ASecondDriverIsRefused()
    {
        var (wire, register, ram) = (top.Wire("w", 1), top.Register("r", 1).Next(bit), top.Ram("m", 1, 2));
        wire.Drive(bit);
        ram.Write(bit, bit, bit);
        ram.Read(bit, bit);
        Fails("w is driven twice", () => wire.Drive(bit));
        Fails("r is driven twice", () => register.When(bit, bit));
        Fails("m is written twice", () => ram.Write(bit, bit, bit));
        Fails("m is read twice", () => ram.Read(bit, bit));
    }

    [Fact]
    public void AnUndrivenWireNamesItsDeclaration() => Fails("w is never driven", () => top.Wire("w", 1));

    [Fact]
    public void AnUndrivenRegisterNamesItsDeclaration() => Fails("r is never driven", () => top.Register("r", 1));

    [Fact]
    public void ARamNeedsBothPorts() => Fails("m is never driven", () => top.Ram("m", 1, 2).Read(bit, bit));

    [Fact]
    public void ALoopNamesItsWiresInOrder() =>
        Fails("combinational loop through a, b", () => Close(top.Wire("a", 1), a => top.Wire("b", a ^ bit)));

    [Fact]
    public void ALoopThroughASubmoduleIsFound()
    {
        var child = top.Submodule("child", "Inverts.");
        Signal Invert(Signal value) => child.Output("y", ~child.Input("x", value));
        Fails("combinational loop through a, x, y, child_y", () => Close(top.Wire("a", 1), Invert));
    }

    [Fact]
    public void ASubmoduleReadsItsParentOnlyThroughPorts() =>
        Fails("y reads bit of top; pass it through a port", () => top.Submodule("child", "Peeks.").Output("y", ~bit));

    [Fact]
    public void NamesAreSnakeCaseAndDistinct()
    {
        Fails("'Data' is not a lower_snake_case name", () => top.Input("Data", 1));
        Fails("'a__b' is not a lower_snake_case name", () => top.Input("a__b", 1));
        Fails("top already has a 'bit'", () => top.Input("bit", 1));
        Fails("top already has a 'clk'", () => top.Input("clk", 1));
    }

    private static void Close(Wire wire, Func<Signal, Signal> logic) => wire.Drive(logic(wire));

    private void Fails(string message, Action mistake, [CallerLineNumber] int line = 0)
    {
        var error = Assert.Throws<CircuitException>(() =>
        {
            mistake();
            top.Build();
        });
        Assert.StartsWith($"CheckTests.cs:{line}: {message}", error.Message, StringComparison.Ordinal);
    }
}
