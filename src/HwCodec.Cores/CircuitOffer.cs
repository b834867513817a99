using HwCodec.Codes;

namespace HwCodec.Cores;

/// <summary>What <c>generate</c> makes of a code with no option given. It is found by building the circuits.</summary>
/// <param name="Circuits">What is on offer, in a few words; "none" if there is nothing.</param>
/// <param name="Capability">What the decoder does; null if there is none.</param>
/// <param name="Notes">Why there is no circuit, or one that does less than the code allows.</param>
internal sealed record CircuitOffer(string Circuits, Capability? Capability, IReadOnlyList<string> Notes)
{
    public static CircuitOffer For(Code code)
    {
        if (CoreCatalog.FamilyOf(code) is not { } family)
        {
            return new("none", null, []);
        }

        try
        {
            var codec = CoreCatalog.Build("core", code, new());
            var circuits = codec.Capability.Kind == DecoderKind.Detects ? family.CheckerCircuits : family.Circuits;
            return new(circuits, codec.Capability, codec.Notes);
        }
        catch (InputException refusal)
        {
            return new("none", null, [refusal.Message]);
        }
    }
}
