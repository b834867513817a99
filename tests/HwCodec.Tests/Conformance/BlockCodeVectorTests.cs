namespace HwCodec.Tests.Conformance;

public class BlockCodeVectorTests
{
    public static TheoryData<string> Files => VectorFile.Of("golay", "secded-hsiao");

    [Theory]
    [MemberData(nameof(Files))]
    public void TheEngineGivesThePublishedWords(string name) => VectorFile.Load(name).CheckEngine();
}
