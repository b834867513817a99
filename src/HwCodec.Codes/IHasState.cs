using System.Numerics;

namespace HwCodec.Codes;

/// <summary>
/// A code that is worked out in steps. Its combinational cores may take one step, and leave the register to the user.
/// </summary>
internal interface IHasState
{
    int StateBits { get; }

    /// <summary>The state before a frame.</summary>
    BigInteger StartState { get; }

    /// <summary>The state after every codeword and no other word, if there is such a one.</summary>
    BigInteger? GoodState { get; }

    BigInteger NextState(BigInteger state, ReadOnlySpan<int> symbols);
}
