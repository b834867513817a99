using System.Numerics;
using System.Text.RegularExpressions;
using HwCodec.Hdl;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.Proofs.Logic;

/// <summary>Answers questions about a graph with the SAT solver in Yosys.</summary>
internal sealed partial class Solver(LogicGraph graph, TimeSpan? timeLimit)
{
    private const int Guesses = 32;

    public LogicGraph Graph => graph;

    /// <summary>Whether ABC first merges gates that it proves equal. That pays when two like designs are compared.</summary>
    public bool MergesEqualGates { get; set; }

    /// <summary>How many questions went to Yosys.</summary>
    public int Calls { get; private set; }

    /// <summary>A case in which the claim is false though the assumption holds; null if there is none.</summary>
    /// <exception cref="CheckFailedException">The assumption can never hold, so the proof would be empty.</exception>
    public Example? Refute(Bit assumption, Bit claim) => Satisfy(assumption) is null
        ? throw new CheckFailedException("the assumptions can never be met, so a proof would mean nothing")
        : Find(graph.And(assumption, ~claim));

    /// <summary>A case in which the bit is set; null if there is none.</summary>
    /// <exception cref="ToolTimeoutException">The solver found no answer in time.</exception>
    public Example? Find(Bit bit) => Satisfy(bit) is { } setVariables ? new(graph, setVariables) : null;

    [GeneratedRegex(@"model found:.*^\s*\\x\s+\S+\s+\S+\s+([01]+)\s*$", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Model();

    // Most things that can happen at all are quicker to hit by chance than to solve for.
    private static Bit[]? Guess(Cone cone, Bit bit)
    {
        var random = new Random(1);
        for (var guess = 0; guess < Guesses; guess++)
        {
            cone.SetAtRandom(random, rarity: 8 - (guess * 8 / Guesses));
            cone.Run();
            if (cone[bit] != 0)
            {
                return cone.SetIn(BitOperations.TrailingZeroCount(cone[bit]));
            }
        }

        return null;
    }

    private Bit[]? Satisfy(Bit bit)
    {
        if (bit.IsConstant)
        {
            return bit == Bit.True ? [] : null;
        }

        var cone = new Cone(graph, bit);
        return Guess(cone, bit) ?? Solve(cone, bit);
    }

    private Bit[]? Solve(Cone cone, Bit bit)
    {
        Calls++;
        var files = new { Question = "question.v", Answer = "answer.txt", MergesEqualGates };
        using var scratch = new ScratchFolder();
        File.WriteAllText(scratch[files.Question], Question(cone, bit));
        File.WriteAllText(scratch["question.ys"], Templates.BuiltIn.Render("proofs/question.ys", files));
        OutsideTool.Yosys.Run(scratch.Path, ["-q", "-s", "question.ys"], timeLimit).Succeeded();
        var answer = File.ReadAllText(scratch[files.Answer]);
        if (answer.Contains("SAT solving finished - no model found.", StringComparison.Ordinal))
        {
            return null;
        }

        foreach (var (variable, digit) in cone.Variables.Zip(Model().Match(answer).Groups[1].Value.Reverse()))
        {
            cone.Set(variable, digit == '1' ? 1UL : 0);
        }

        cone.Run();
        return cone.Number([bit], 0) == 1 ? cone.SetIn(0) : throw new CheckFailedException("yosys gave no answer that holds");
    }

    private string Question(Cone cone, Bit root)
    {
        var places = cone.Variables.Index().ToDictionary(variable => variable.Item.Node, variable => variable.Index);
        var gates = Array.ConvertAll(cone.Gates, node => new
        {
            Name = Name(Bit.OfNode(node)),
            Reduction = graph.KindOf(node) == NodeKind.And ? "&" : "^",
            Operands = string.Join(", ", graph.OperandsOf(node).Select(Name)),
        });
        return Templates.BuiltIn.Render("proofs/question.v", new { Variables = places.Count, Gates = gates, Root = Name(root) });

        string Name(Bit bit) =>
            (bit.IsInverted ? "~" : "") + (places.TryGetValue(bit.Node, out var place) ? $"x[{place}]" : $"n{bit.Node}");
    }
}
