using HwCodec.Cores.Algebraic.Solver;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;

namespace HwCodec.Cores.Algebraic;

/// <summary>The sizes and the schedule of a Reed-Solomon or BCH decoder.</summary>
internal sealed class DecoderPlan
{
    public DecoderPlan(RootedCode code, CoreOptions options)
    {
        (Code, Options) = (code, options);
        Lanes = options.LanesFor(code.Code.N);
        Beats = Numbers.DivideUp(code.Code.N, Lanes);

        var capacity = options.Erasures ? code.Roots : code.Punctured + ((code.Roots - code.Punctured) / 2);
        Equation =
            new(code.Field, code.Roots, capacity, IsBinary: code is { IsBinary: true, FirstRoot: 1 } && code.Roots % 2 == 0);

        // A code that corrects nothing needs no solver.
        Folding = options.DetectOnly || capacity == 0 ? null : SolverFolding.For(Equation, Beats / code.Depth, options.Optimize);
        Schedule = new(code.Code.N, Lanes, Math.Max(Beats, code.Depth * (Folding?.Spacing ?? 0)), options)
        {
            Depth = code.Depth,
            ParitySymbols = code.Code.N - code.Code.K,
            MostCorrected = options.DetectOnly ? 0 : code.Depth * (capacity - code.Punctured),
        };
    }

    public RootedCode Code { get; }

    public CoreOptions Options { get; }

    public int Lanes { get; }

    public int Beats { get; }

    /// <summary>The lane of a frame's last symbol.</summary>
    public int LastLane => (Code.Code.N - 1) % Lanes;

    public KeyEquation Equation { get; }

    /// <summary>Null when the decoder only checks.</summary>
    public SolverFolding? Folding { get; }

    public Correction.Schedule Schedule { get; }

    /// <summary>
    /// Position p of a codeword, counted from its first symbol, has the locator β^(Origin - p). Counting from the start
    /// lets the search begin with the solver's coefficients as they are, however the code is shortened; an origin in the
    /// middle of the first beat keeps the powers in the search small, and its multipliers sparse.
    /// </summary>
    public int Origin => (Lanes - 1) / 2 / Code.Depth;

    public FramePlan Frames => new(Code.Code.N, Code.Code.N)
    {
        Period = Schedule.Period,
        LengthVaries = Options.VariableLength,
        Parity = Code.Parity,
        Depth = Code.Depth,
    };

    /// <summary>Where a codeword's slot lies from the first one, once a whole frame has rotated them.</summary>
    public int OffsetAfterFrame(int codeword) => codeword - (Beats * Lanes % Code.Depth);
}
