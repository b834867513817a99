namespace HwCodec.Hdl.Naming;

/// <summary>The words that a name must avoid. Both languages avoid all of them, so a net has one name in both.</summary>
internal static class ReservedWords
{
    // SystemVerilog's too, since many flows read .v files as SystemVerilog.
    private static readonly HashSet<string> Verilog = Words("""
        accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin bind bins
        binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos config const
        constraint context continue cover covergroup coverpoint cross deassign default defparam design disable dist do edge
        else end endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface endmodule
        endpackage endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event eventually expect
        export extends extern final first_match for force foreach forever fork forkjoin function generate genvar global
        highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies import incdir include initial inout input
        inside instance int integer interconnect interface intersect join join_any join_none large let liblist library local
        localparam logic longint macromodule mailbox matches medium modport module nand negedge nettype new nexttime nmos nor
        noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive priority process
        program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc
        randcase randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0
        rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared semaphore sequence shortint shortreal
        showcancelled signed small soft solve specify specparam static string strong strong0 strong1 struct super supply0
        supply1 sync_accept_on sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0
        tranif1 tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with untyped use
        uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard wire with within wone wor wreal
        xnor xor
        """);

    // With the names from the standard libraries and our package that the generated VHDL uses, which a signal would hide.
    private static readonly HashSet<string> Vhdl = Words("""
        abs access after alias all and architecture array assert assume assume_guarantee attribute begin block body buffer bus
        case component configuration constant context cover default disconnect downto else elsif end entity exit fairness file
        for force function generate generic group guarded if impure in inertial inherit inout is label library linkage literal
        loop map mod nand new next nor not null of on open or others out package parameter port postponed private procedure
        process property protected pure range record register reject release rem report restrict restrict_guarantee return rol
        ror select sequence severity shared signal sla sll sra srl strong subtype then to transport type unaffected units until
        use variable view vmode vpkg vprop vunit wait when while with xnor xor
        false ieee resize rising_edge std std_logic std_logic_vector true unsigned work
        and_reduce equals if_else less_than only_if or_reduce to_index to_std_logic xor_masked xor_reduce
        """);

    /// <summary>The language that reserves a word, if any. Case is ignored, as VHDL does.</summary>
    public static string? LanguageOf(string word) => Verilog.Contains(word) ? "Verilog" : Vhdl.Contains(word) ? "VHDL" : null;

    private static HashSet<string> Words(string text) =>
        new(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);
}
