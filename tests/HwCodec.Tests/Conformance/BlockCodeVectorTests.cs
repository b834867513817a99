using HwCodec.Cores;

namespace HwCodec.Tests.Conformance;

public class BlockCodeVectorTests
{
    public static TheoryData<string> Files => VectorFile.Of("golay", "secded-hsiao");

    [Theory]
    [MemberData(nameof(Files))]
    public void TheEngineGivesThePublishedWords(string name) => VectorFile.Load(name).CheckEngine();

    [Theory]
    [MemberData(nameof(Files))]
    public void TheCircuitsGiveThePublishedWords(string name)
    {
        var file = VectorFile.Load(name);

        file.CheckCircuits(new() { Combinational = true });
        file.CheckCircuits(new() { Parallel = CoreOptions.WholeWord });
        file.CheckCircuits(new());
    }
}
