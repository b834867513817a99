namespace HwCodec.Tests.Conformance;

public sealed class InterleaverVectorTests
{
    public static TheoryData<string> Files => VectorFile.Of("convolutional-interleaver");

    [Theory]
    [MemberData(nameof(Files))]
    public void TheEngineGivesTheReferenceStream(string name) => VectorFile.Load(name).CheckEngine();

    [Theory]
    [MemberData(nameof(Files))]
    public void TheCircuitGivesTheReferenceStream(string name) => VectorFile.Load(name).CheckCircuits(new());
}
