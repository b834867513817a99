using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Batching;

/// <summary>A core compiled so that its lanes carry different words on one schedule.</summary>
internal sealed class BatchCore
{
    /// <summary>
    /// The lanes of the widest batch. Work is laid out in multiples of it, so that all widths do the same work.
    /// </summary>
    public const int MostLanes = 512;

    public BatchCore(CoreView view, int? lanes = null)
    {
        View = RequireWholeWords(view);
        Data = view.Input.Find(PortNames.InData, WordPortNames.Received, WordPortNames.Message)?.Name;
        Erased = view.Input.Find(PortNames.InErased, WordPortNames.Erased)?.Name;
        var inputs = view.Ports.Where(port => port.Direction == PortDirection.Input).Select(port => port.Name);
        Design = BatchDesign.Compile(view.Module, inputs.Where(name => name != Data && name != Erased), lanes);

        // The first cycle turns the kernel into machine code, which belongs in no measured time.
        var simulator = Design.CreateSimulator();
        simulator.Reset();
        _ = simulator.Planes(simulator.Find(view.Output.Fields[0].Name));
    }

    public CoreView View { get; }

    public BatchDesign Design { get; }

    public int Lanes => Design.Lanes;

    /// <summary>The name of the port for input symbols.</summary>
    public string? Data { get; }

    /// <summary>The name of the port for erasure flags, if there is one.</summary>
    public string? Erased { get; }

    /// <exception cref="InputException">The core is a next-state function.</exception>
    public static CoreView RequireWholeWords(CoreView view) => view.TakesState
        ? throw new InputException("this combinational core is a next-state function, which takes no whole word")
        : view;

    public Round NewRound() => new(View, Lanes);
}
