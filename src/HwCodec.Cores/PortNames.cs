namespace HwCodec.Cores;

/// <summary>The ports of streaming cores. Users' designs depend on these names.</summary>
internal static class PortNames
{
    public const string InData = "s_axis_tdata";
    public const string InValid = "s_axis_tvalid";
    public const string InReady = "s_axis_tready";
    public const string InLast = "s_axis_tlast";
    public const string InKeep = "s_axis_tkeep";
    public const string InErased = "s_axis_tuser";
    public const string InParity = "s_axis_parity";

    /// <summary>Only on a core that sits behind an unpacker, and never on a top module.</summary>
    public const string InBroken = "s_axis_broken";

    public const string OutData = "m_axis_tdata";
    public const string OutValid = "m_axis_tvalid";
    public const string OutReady = "m_axis_tready";
    public const string OutLast = "m_axis_tlast";
    public const string OutKeep = "m_axis_tkeep";
    public const string OutStatus = "m_axis_tuser";

    public const string FramingError = "framing_error";

    public const string ClearCounters = "clear_counters";
    public const string FrameCount = "frame_count";
    public const string CorrectedCount = "corrected_count";
    public const string FailureCount = "failure_count";
}
