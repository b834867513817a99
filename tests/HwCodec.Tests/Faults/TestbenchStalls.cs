namespace HwCodec.Tests.Faults;

/// <summary>The stalls of templates/testbench/verilog/stream.v.sbn, with its default seed.</summary>
internal sealed class TestbenchStalls(int longestSpell)
{
    private int seed = 1, spell = 6, left;

    public (bool SourceOffers, bool SinkTakes) Next(bool beatWaits)
    {
        if (left == 0)
        {
            (spell, left) = ((spell + 1) % 7, 1 + (Draw() % longestSpell));
        }

        left -= spell != 3 || beatWaits ? 1 : 0;
        var (source, sink) = (Draw() % 4 != 0, Draw() % 4 != 0);
        return (spell != 6 && (source || spell is 1 or 2 or 4), spell != 1 && (sink || spell == 4) && (spell != 3 || beatWaits));
    }

    private int Draw() => seed = ((seed * 75) + 74) % 65537;
}
