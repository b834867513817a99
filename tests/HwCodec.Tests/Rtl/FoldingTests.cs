using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Tests.Rtl;

/// <summary>What folding leaves out. OperationTests checks that it keeps every value.</summary>
public class FoldingTests
{
    private readonly Circuit top = new("top", "A design to fold.");

    [Fact]
    public void LogicThatChangesNothingIsNotBuilt()
    {
        var (a, b, zero) = (top.Input("a", 8), top.Input("b", 8), Signal.Constant(0, 8));
        Signal[] same =
        [
            a & ~zero, a | zero, zero ^ a, a + 0, a - 0, ~~a, a & a, a.OnlyIf(Signal.High), Signal.Mux(b[0], a, a),
            Signal.Pack(a.Split(2)), Signal.Pack(b, a).Slice(8, 8),
            a.Map("identity", BitMatrix.FromColumns(8, 8, bit => 1 << bit)),
        ];
        Assert.All(same, signal => Assert.Same(a, signal));
    }

    [Fact]
    public void LogicWithOnlyOneOutcomeIsAConstant()
    {
        var (a, zero) = (top.Input("a", 8), Signal.Constant(0, 8));
        Signal[] zeros =
            [a & zero, ~(a | ~zero), a.OnlyIf(Signal.Low), a.IsBelow(0), ~a.IsBelow(256), a.Map("none", new(8, [0, 0]))];
        Assert.All(zeros, signal => Assert.True(signal is Constant { IsZero: true }));
    }

    [Fact]
    public void WhatNoOutputNeedsCostsNoStateAndNoPort()
    {
        var (a, child) = (top.Input("a", 1), top.Submodule("child", "Offers more than is used."));
        var input = child.Input("a", a);
        child.Output("unused", child.Delay("late", input, reset: 0));
        top.Output("y", child.Output("inverse", ~input & child.Input("option", Signal.High)));
        top.Submodule("idle", "Is not used at all.").Input("a", a);

        var module = top.Build();
        Assert.Equal(["a", "y"], module.Ports.Select(port => port.Name));
        Assert.Equal(["a", "inverse"], Assert.Single(module.Submodules).Ports.Select(port => port.Name));
    }
}
