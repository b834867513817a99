using HwCodec.Codes;
using HwCodec.Codes.Linear;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.BlockCodes;

/// <summary>Every error within t, and every one of t + 1 where the distance is even, in the engine and in the circuit.</summary>
public class ErrorPatternTests
{
    [Theory]
    [InlineData("golay:24,12", 2325, 10626)]
    [InlineData("golay:23,12,g=0xae3", 2048, 0)]
    [InlineData("golay:12,6,q=3", 289, 1760)]
    [InlineData("secded:k=64", 73, 2556)]
    [InlineData("bch:k=12,d=6,fcr=0", 277, 1771)]
    [InlineData("simplex:k=4", 576, 1365)]
    [InlineData("rm:r=1,m=4", 697, 1820)]
    public void AllAreCorrectedOrFlagged(string spec, int correctable, int flagged)
    {
        var codec = BlockCores.Combinational(spec);
        var code = (LinearBlockCode)codec.Code;
        var sent = new TestWordMaker(code, new(5)).Damaged("", []);
        var words = Enumerable.Range(0, (code.Distance.Value / 2) + 1)
            .SelectMany(weight => Enumeration.Errors(code.CheckMatrix, weight, [.. Enumerable.Range(0, code.N)]))
            .Select(error => (Weight: error.Errors.Length, Received: With(code, sent.Received, error.Errors))).ToList();

        var results = new CircuitCoder(codec).Decode(words.Select(word => (word.Received, Array.Empty<int>()))).ToList();

        Assert.Equal(
            (correctable, flagged), (words.Count(word => word.Weight <= code.T), words.Count(word => word.Weight > code.T)));
        Assert.Equal(words.Count, results.Count);
        foreach (var ((weight, received), circuit) in words.Zip(results))
        {
            var engine = code.Decode(received);
            var expected = (weight > code.T, weight > code.T ? 0 : weight);
            Assert.Equal(expected, (engine.Status == DecodeStatus.Failed, engine.Corrected));
            Assert.Equal(expected, (circuit.Status == DecodeStatus.Failed, circuit.Corrected));
            Assert.True(
                weight > code.T || (sent.Message.SequenceEqual(engine.Message) && sent.Message.SequenceEqual(circuit.Symbols)));
        }
    }

    [Fact]
    public void AnInvertedSecdedCoreFlagsAStuckBus()
    {
        var decoder = new Interpreter(BlockCores.Combinational("secded:39,32,inverted=true").Decoder.Module);
        foreach (var stuck in new[] { 0, (1L << 39) - 1 })
        {
            decoder.Set("received", stuck);

            Assert.Equal((1, 0), ((int)decoder.Get("failed"), (int)decoder.Get("corrected")));
        }
    }

    [Fact]
    public void BitsThatAreNoTernarySymbolAreNeverCalledGood()
    {
        var decoder = new Interpreter(BlockCores.Combinational("golay:11").Decoder.Module);

        decoder.Set("received", 0b11_00);

        Assert.Equal(1, decoder.Get("failed"));
    }

    [Fact]
    public void TheClosedFormMatchesTheEngineOnEverySyndromeOfAShortenedCode()
    {
        var codec = BlockCores.Build("bch:k=9,t=2,m=5", new() { Combinational = true, Output = DecoderOutput.Codeword });
        List<int[]> words = [.. Support.BruteForce.AllWords(10, 2).Select(int[] (parity) => [.. new int[9], .. parity])];

        var results = new CircuitCoder(codec).Decode(words.Select(word => (word, Array.Empty<int>()))).ToList();

        Assert.Equal(
            words.Select(word => codec.Code.Decode(word)).Select(result => (result.Status, result.Corrected)),
            results.Select(result => (result.Status, result.Corrected)));
        Assert.Equal(1 + 19 + 171, results.Count(result => result.Status != DecodeStatus.Failed));
    }

    private static int[] With(LinearBlockCode code, int[] codeword, SymbolError[] errors)
    {
        int[] word = [.. codeword];
        Array.ForEach(errors, error => word[error.Position] = code.SymbolField.Add(word[error.Position], error.Value));
        return word;
    }
}
