using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Ldpc;
using HwCodec.Cores.Blocks;

namespace HwCodec.Cores.Ldpc;

/// <summary>
/// Cuts a codeword into a head, the leading beats that hold nothing but message, and a tail, which the encoder adds up
/// from rows of the generator matrix. A slot is a step of the frame: a message beat, a beat of the tail, or both.
/// </summary>
internal sealed class EncoderPlan
{
    // Verilator takes no wider number.
    private const int WidestEntry = 1 << 16;

    private readonly int turning;

    public EncoderPlan(LdpcCode code, CoreOptions options)
    {
        (Code, Options, Lanes) = (code, options, options.LanesFor(code.N));
        HeadBeats = code.LeadingMessageBits / Lanes;
        turning = code.LeadingMessageBits == code.K && code.K % code.Checks.Size == 0 ? code.Checks.Size : 1;
        if (MessageBeats > 1 && Lanes * TailBits > WidestEntry)
        {
            throw new InputException(
                $"--parallel {Lanes} needs {Lanes * TailBits} bits of the generator a beat; the limit is {WidestEntry}");
        }
    }

    public LdpcCode Code { get; }

    public CoreOptions Options { get; }

    public int Lanes { get; }

    public int HeadBeats { get; }

    public int MessageBeats => Numbers.DivideUp(Code.K, Lanes);

    public int TailBits => Code.N - (HeadBeats * Lanes);

    public int FirstTailSlot => Math.Max(MessageBeats - 1, HeadBeats);

    public int Slots => FirstTailSlot + Numbers.DivideUp(TailBits, Lanes);

    /// <summary>
    /// Where a bit of the tail stands after its block has turned by so many beats. Within a block of a quasi-cyclic code,
    /// each row of the generator is the one before it, turned. So a sum that turns with the message needs one row a block.
    /// </summary>
    public int Turned(int bit, int beats)
    {
        var position = bit + Code.N - TailBits;
        return position < Code.K ? bit : bit - (position % turning) + ((position + (beats * Lanes)) % turning);
    }

    /// <summary>What a message bit adds to the tail, turned ahead by the beats that are still to come.</summary>
    public BigInteger Row(int beat, int lane)
    {
        var (bit, bytes) = ((beat * Lanes) + lane, new byte[Numbers.DivideUp(TailBits, 8)]);
        var ones = bit < Code.K ? Code.Form.GeneratorRow(bit).Select(position => position - (Code.N - TailBits)) : [];
        foreach (var place in ones.Where(one => one >= 0).Select(one => Turned(one, MessageBeats - 1 - beat)))
        {
            bytes[place / 8] |= (byte)(1 << (place % 8));
        }

        return new(bytes, isUnsigned: true);
    }
}
