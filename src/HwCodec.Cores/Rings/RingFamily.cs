using HwCodec.Codes;
using HwCodec.Codes.Rings;
using HwCodec.Cores.WordWide;

namespace HwCodec.Cores.Rings;

/// <summary>The circuits of codes modulo q. In a narrow stream, a cyclic one is encoded and checked by shift registers.</summary>
internal sealed class RingFamily(bool isCyclic) : ICoreFamily
{
    private const string WordWide = "word-wide encoder, syndrome checker, coset-leader decoder or correlator where one fits";

    public static ICoreFamily[] All =>
    [
        new RingFamily(isCyclic: true),
        new RingFamily(isCyclic: false),
        new WordFamily<GrayImage>(WordWide, (code, _) => new GrayLogic(code)),
    ];

    public string Circuits => isCyclic ? $"Z4 shift registers, {WordWide}" : WordWide;

    public bool Supports(Code code) => code is RingCode ring && (ring.Shape != RingShape.General) == isCyclic;

    public Codec Build(string name, Code code, CoreOptions options)
    {
        WordCores.Check(code, options);
        var ring = (RingCode)code;
        var logic = new RingLogic(ring, ring.InUse, ring.LeeRadius);
        if (!isCyclic
            || options is not { Parallel: <= Z4ShiftRegisters.MostLanes, Combinational: false, Stages: null, Inject: false })
        {
            return WordCores.Build(name, logic, options);
        }

        var notes = WordCores.NotesOn(logic, options);
        options = options with { DetectOnly = options.DetectOnly || notes is not [] };
        var registers = new Z4ShiftRegisters(name, ring, options);
        var decoder = options.DetectOnly ? registers.Checker() : WordCores.Build(name, logic, options).Decoder;
        return new(name, code, options, registers.Encoder(), decoder) { Notes = notes };
    }
}
