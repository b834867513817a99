using HwCodec.Codes;

namespace HwCodec.Tests.Conformance;

public class AlgebraicEngineTests
{
    public static TheoryData<string> Files => VectorFile.Of("reed-solomon", "reed-solomon-extended", "bch");

    [Theory]
    [MemberData(nameof(Files))]
    public void TheEngineGivesThePublishedWordsAndGenerator(string name)
    {
        var file = VectorFile.Load(name);

        file.CheckEngine();
        Assert.Equal((string?)file.Code["generator"],
            CodeCatalog.Parse(file.Specs[^1]).Facts.Single(fact => fact.Key == "generator").Text);
    }
}
