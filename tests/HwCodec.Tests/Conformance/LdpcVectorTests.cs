using HwCodec.Codes;
using HwCodec.Codes.Ldpc;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Tests.Conformance.KnownAnswers;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Conformance;

public class LdpcVectorTests
{
    public static TheoryData<string> Files => VectorFile.Of("qc-ldpc");

    [Theory]
    [MemberData(nameof(Files))]
    public void TheEngineHasThePublishedShiftsAndWords(string name)
    {
        var file = VectorFile.Load(name);
        var published = file.Code["shifts"].Items().Select(row =>
            row.Rows().SelectMany((shifts, column) => shifts.Select(shift => new Circulant(column, shift))).ToArray());

        Assert.Equal(published, ((LdpcCode)CodeCatalog.Parse(file.Specs[0])).Checks.Layers);
        file.CheckEngine();
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void TheCircuitsMakeThePublishedWordsAndMendThem(string name)
    {
        var file = VectorFile.Load(name);
        file.CheckCircuits(new());

        // The files have no received words, so two of their codewords get two errors each.
        var code = CodeCatalog.Parse(file.Specs[0]);
        var coder = new CircuitCoder(
            CoreCatalog.Build("core", code, new()), new() { Simulator = module => new Interpreter(module) });
        var words = file.Encodes[^2..];
        var damaged = words.Select(word => word.Codeword.Select((bit, at) => 15 * (at is 5 or 100 ? 1 - bit : bit)).ToArray());
        var results = coder.Decode(damaged.Select(word => (word, Array.Empty<int>()))).ToList();
        Assert.Equal(words.Select(word => word.Message), results.Select(result => result.Symbols));
        Assert.All(results, result => Assert.Equal(2, result.Corrected));
    }
}
