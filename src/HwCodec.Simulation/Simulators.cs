using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Simulation;

/// <summary>Chooses a simulator for one copy of a design.</summary>
public static class Simulators
{
    // Roslyn takes about two seconds to start, and the interpreter some 10 ns for each word of logic.
    private const double WorkWorthCompiling = 2e8;

    /// <summary>
    /// The interpreter if it would finish before the compiler has started, and otherwise the compiled simulator.
    /// </summary>
    public static ISimulator Create(Module design, long expectedCycles)
    {
        var workPerCycle = Graph.InEvaluationOrder(design).Sum(signal => signal switch
        {
            Constant or Net { Driver: not null } => 0,
            LinearMap map => (map.Width + 3) / 4 * Words.For(map.Operand.Width),
            MatrixProduct product => product.Vector.Width * Words.For(product.Width),
            _ => Words.For(signal.Width),
        });
        return (double)workPerCycle * expectedCycles < WorkWorthCompiling
            ? new Interpreter(design)
            : new CompiledSimulator(design);
    }
}
