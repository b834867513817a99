namespace HwCodec.Tests.Conformance;

public sealed class CoverageTests
{
    [Fact]
    public void NoVectorFileIsLeftOut()
    {
        string[] all = [.. Directory.GetFiles(Path.Combine(ReferenceData.Folder, "vectors"), "*.json")
            .Select(path => Path.GetFileNameWithoutExtension(path)).Order()];

        // Each of these classes runs its files in the engine and through the circuits.
        TheoryData<string>[] both =
        [
            BlockCodeVectorTests.Files, ConvolutionalTests.Files, CyclicAndCrcTests.Files, InterleaverVectorTests.Files,
            LdpcVectorTests.Files,
        ];
        Assert.Equal(all, Names([.. both, AlgebraicEngineTests.Files]));
        Assert.Equal(all, Names([.. both, AlgebraicCircuitTests.Quick, AlgebraicCircuitTests.TheRest]));
    }

    private static IEnumerable<string> Names(IEnumerable<object[]>[] theories) =>
        theories.SelectMany(rows => rows).Select(row => (string)row[0]).Distinct().Order();
}
