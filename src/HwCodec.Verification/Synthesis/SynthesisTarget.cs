namespace HwCodec.Verification.Synthesis;

/// <summary>A family of FPGAs.</summary>
internal enum SynthesisTarget
{
    Ice40,
    Xilinx,
    Ecp5,
    Intel,
}
