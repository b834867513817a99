using System.Numerics;
using HwCodec.Codes;
using HwCodec.Cores;

namespace HwCodec.Verification.Vectors;

/// <summary>Frames for a next-state function: a state and one beat go in, and the bits of the next state come out.</summary>
internal static class Steps
{
    /// <summary>A codeword beat by beat, which ends in the good state, and then each bit of the state alone.</summary>
    public static IEnumerable<Frame> Directed(CoreView view)
    {
        var (code, machine, lanes) = (view.Codec.Code, (IHasState)view.Codec.Code, view.Core.Input.Lanes);
        var parity = code.N - code.K;
        var whole = ((IShortenable)code).WithMessageLength((lanes * ((parity / lanes) + 2)) - parity);
        var state = machine.StartState;
        var codeword = whole.Encode(new TestWordMaker(whole, Seeds.For(0, Seeds.Directed)).RandomMessage());
        foreach (var (index, beat) in codeword.Chunk(lanes).Index())
        {
            yield return Of(view, $"codeword-beat-{index}", state, beat);
            state = machine.NextState(state, beat);
        }

        for (var bit = 0; bit < machine.StateBits; bit++)
        {
            yield return Of(view, $"state-bit-{bit}", BigInteger.One << bit, new int[lanes]);
        }
    }

    public static Frame AtRandom(CoreView view, string name, Random random) => Of(
        view,
        name,
        Enumerable.Range(0, ((IHasState)view.Codec.Code).StateBits).Aggregate(
            BigInteger.Zero, (state, _) => (2 * state) + random.Next(2)),
        [.. Enumerable.Range(0, view.Core.Input.Lanes).Select(_ => random.Next(view.Codec.Code.AlphabetSize))]);

    private static Frame Of(CoreView view, string name, BigInteger state, int[] beat)
    {
        var machine = (IHasState)view.Codec.Code;
        var next = machine.NextState(state, beat);
        int[] bits = [.. Enumerable.Range(0, machine.StateBits).Select(bit => (next >> bit).IsEven ? 0 : 1)];
        FrameStatus? status = view.Has(WordPortNames.Failed) ? new(next != machine.GoodState, 0) : null;
        return new(name, beat, new(bits.Length, bits, status)) { State = state };
    }
}
