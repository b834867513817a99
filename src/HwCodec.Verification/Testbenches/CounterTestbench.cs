using System.Numerics;
using HwCodec.Cores;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Verification.Testbenches;

/// <summary>
/// What the templates of the counters' testbench may use. No run of frames fills a counter of 32 bits, so this one drives the
/// counters' own module with large steps.
/// </summary>
internal sealed class CounterTestbench(string name, Module counters, IReadOnlyList<string> header, string package)
{
    public IReadOnlyList<string> Header => header;

    public string Name => name;

    public string Package => package;

    public string Reset => counters.ResetName;

    public int ResetLevel => counters.Reset == ResetKind.High ? 1 : 0;

    /// <summary>The counters that have no step, as a checker's count of corrections.</summary>
    public IEnumerable<string> IdleOutputs => counters.Ports.Where(port => port.Direction == PortDirection.Output)
        .Select(port => port.Name).Except(Counters.Select(counter => counter.Name));

    public IReadOnlyList<Counter> Counters { get; } =
    [
        .. from total in counters.Ports
           join step in counters.Ports on Statistics.StepOf(total.Name) equals step.Name
           select new Counter(total.Name, total.Width, step.Name, step.Width),
    ];

    public static string ModuleOf(string core) => $"{core}_{Statistics.ModuleName}";

    /// <returns>Null if the decoder has no counters.</returns>
    public static Module? CountersOf(Codec codec) =>
        codec.Decoder.Module.Hierarchy.FirstOrDefault(module => module.Name == Statistics.ModuleName);

    internal sealed record Counter(string Name, int Width, string Step, int StepWidth)
    {
        /// <summary>From 0 to just below the top, onto it, and past it by the least and by the most.</summary>
        public IEnumerable<Addition> Additions
        {
            get
            {
                var top = (BigInteger.One << Width) - 1;
                var total = BigInteger.Zero;
                foreach (var step in new[] { top - 1, 1, 1, (BigInteger.One << StepWidth) - 1, 0 })
                {
                    total = BigInteger.Min(total + step, top);
                    yield return new(Bits(step, StepWidth), Bits(total, Width));
                }
            }
        }

        private static string Bits(BigInteger value, int width) => value.ToString("b").PadLeft(width, '0')[^width..];
    }

    /// <summary>A step and the total after it, in binary.</summary>
    internal sealed record Addition(string Step, string Total);
}
