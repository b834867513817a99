namespace HwCodec.Verification.Proofs.Logic;

/// <summary>A node of a <see cref="LogicGraph"/>, or its inverse. Node 0 is the constant.</summary>
internal readonly record struct Bit(int Code)
{
    public static Bit False => new(0);

    public static Bit True => new(1);

    public int Node => Code >> 1;

    public bool IsInverted => (Code & 1) == 1;

    public bool IsConstant => Node == 0;

    public static Bit Of(bool value) => value ? True : False;

    public static Bit OfNode(int node) => new(node << 1);

    /// <summary>The bits of a number, lowest first.</summary>
    public static Bit[] Number(int value, int width) =>
        [.. Enumerable.Range(0, width).Select(bit => Of(bit < 32 && ((value >> bit) & 1) == 1))];

    public static Bit operator ~(Bit bit) => new(bit.Code ^ 1);

    public Bit InvertedIf(bool condition) => condition ? ~this : this;
}
