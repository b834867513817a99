using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Conformance;

/// <summary>Holds simulated circuits to a file's own words. The math engine has no part in it.</summary>
internal static class CircuitConformance
{
    /// <summary>Runs every word of the file, with an erasure port if any has erasures, and a core for each length.</summary>
    public static void CheckCircuits(this VectorFile file, CoreOptions options)
    {
        var code = CodeCatalog.Parse(file.Specs[0]);
        options = options with { Erasures = options.Erasures || file.Decodes.Any(word => word.Erasures.Length > 0) };
        Dictionary<string, Codec> codecs = [];
        Assert.NotEqual(0, file.Encodes.Length + file.Decodes.Length);

        foreach (var words in file.Encodes.GroupBy(word => word.Message.Length))
        {
            var codewords = Coder(code.ForMessageLength(words.Key), words.Count()).Encode(words.Select(word => word.Message));
            Assert.Equal(words.Select(word => word.Codeword), codewords.ToList());
        }

        foreach (var words in file.Decodes.GroupBy(word => word.Received.Length))
        {
            var results = Coder(code.ForWordLength(words.Key), words.Count())
                .Decode(words.Select(word => (word.Received, word.Erasures))).ToList();
            Assert.Equal(words.Count(), results.Count);
            foreach (var (expected, result) in words.Zip(results))
            {
                Assert.Equal(
                    (expected.Note, expected.Status, expected.Corrected), (expected.Note, result.Status, result.Corrected));
                Assert.Equal(expected.Message ?? result.Symbols, result.Symbols);
            }
        }

        CircuitCoder Coder(Code? sized, int words)
        {
            Assert.NotNull(sized);
            var codec = codecs[sized.Spec] = codecs.GetValueOrDefault(sized.Spec) ?? CoreCatalog.Build("core", sized, options);
            var cycles = (long)words * codec.Decoder.CyclesPerFrame;
            return new(
                codec, new() { StallPercent = 0, ResetPercent = 0, Simulator = module => Simulators.Create(module, cycles) });
        }
    }
}
