namespace HwCodec.Hdl;

/// <summary>A hardware description language.</summary>
public enum HdlLanguage
{
    /// <summary>Verilog-2005.</summary>
    Verilog,

    /// <summary>VHDL that is both -93 and -2008.</summary>
    Vhdl,
}
