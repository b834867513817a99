namespace HwCodec.Cores;

/// <summary>The ports of combinational cores. Users' designs depend on these names.</summary>
internal static class WordPortNames
{
    public const string Message = "message";
    public const string Codeword = "codeword";
    public const string Inject = "inject";
    public const string Received = "received";
    public const string Erased = "erased";
    public const string Corrected = "corrected";
    public const string Failed = "failed";
    public const string Syndrome = "syndrome";

    // A next-state function has these in place of a word.
    public const string State = "state";
    public const string Data = "data";
    public const string NewState = "new_state";
}
