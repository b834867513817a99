using HwCodec.Rtl;
using HwCodec.Simulation.Lowering;
using HwCodec.Simulation.Scheduling;

namespace HwCodec.Simulation.Kernels;

/// <summary>The C# of a design, and where it keeps its state. The same design always gives the same text.</summary>
internal sealed class KernelSource
{
    private const string Helpers = """

            private static void Rewind(V* planes, int distance, int count)
            {
                for (var end = planes + count; planes < end; planes++)
                {
                    *planes = planes[distance];
                }
            }

            private static void Fill<T>(T* table, ReadOnlySpan<T> entries) where T : unmanaged =>
                entries.CopyTo(new Span<T>(table, entries.Length));

            private static void FillSums<T>(T* table, ReadOnlySpan<T> columns) where T : unmanaged, IBinaryInteger<T>
            {
                for (var index = 1; index < 1 << columns.Length; index++)
                {
                    table[index] = table[index & (index - 1)] ^ columns[int.TrailingZeroCount(index)];
                }
            }

        """;

    public KernelSource(Module design, PortTable ports, IEnumerable<Net> varyingInputs, int lanes)
    {
        var lowered = new LoweredDesign(design, ports, varyingInputs);
        (Layout, Ports, LaneRams, Lanes) = (lowered.Layout, lowered.Ports, lowered.LaneRams, lanes);

        // The registers of x64 for each width, less those for addresses and for the inside of an expression.
        var registers = lanes switch { 64 => 10, 512 => 30, _ => 14 };
        Methods = string.Concat(
            "    public static void Start(ulong* s, V* v)\n    {\n",
            string.Concat(lowered.Tables.Statements.Select(statement => $"        {statement}\n")),
            "    }\n",
            Routine("Settle", lowered.Settle, []),
            Routine("Tick", lowered.Tick, lowered.Windows.Select(window => window.Advance)),
            Routine("Reset", lowered.Reset, []),
            Helpers);

        string Routine(string name, List<Store> stores, IEnumerable<string> ending) =>
            RoutineWriter.Write(name, Scheduler.Order(stores, lowered.Terms), lowered, registers, ending);
    }

    /// <summary>The directives that <see cref="Methods"/> needs.</summary>
    public string Usings => $"""
        using System;
        using System.Numerics;
        using System.Runtime.CompilerServices;
        using V = {(Lanes == 64 ? "System.UInt64" : $"System.Runtime.Intrinsics.Vector{Lanes}<ulong>")};
        """;

    /// <summary>
    /// Static methods on the words and the planes: Start fills the tables, and Settle, Tick and Reset run the design.
    /// </summary>
    public string Methods { get; }

    public string Text => $"{Usings}\n\n[SkipLocalsInit]\npublic static unsafe class Kernel\n{{\n{Methods}}}\n";

    public int Lanes { get; }

    public Layout Layout { get; }

    /// <summary>By port handle.</summary>
    public Location[] Ports { get; }

    public List<LaneRam> LaneRams { get; }
}
