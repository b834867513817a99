using HwCodec.Codes;
using HwCodec.Codes.Linear;

namespace HwCodec.Tests.Support;

/// <summary>Checks of the decoders that come with a construction.</summary>
internal static class Designs
{
    /// <summary>Holds a small code's own decoder to a search of all codewords, on words around its limit.</summary>
    public static void CheckGuesses(string name, int samples)
    {
        var (code, random) = ((DesignedCode)CodeCatalog.Parse(name), new Random(samples));
        var (maker, d) = (new TestWordMaker(code, random), code.Designed.Value);
        var search = new StrictDecoder(new LinearCode(code.GeneratorMatrix, distance: code.Designed));
        for (var i = 0; i < samples; i++)
        {
            var erased = i % 2 * random.Next(d + 1);
            var errors = ((d - 1 - erased) / 2) + (i % 3 / 2);
            var positions = maker.Positions(erased + errors);
            var word = maker.Damaged("", positions, positions.Take(erased));
            var result = code.DecodeByGuesses(word.Received, word.Erasures);
            Assert.Equal(
                search.Decode(word.Received, word.Erasures), result.Status == DecodeStatus.Failed ? null : result.Codeword);
        }
    }

    /// <summary>Errors and erasures at the limit decode, and one error more never gives the sent word.</summary>
    public static void CheckAtTheLimit(Code code)
    {
        var (maker, limit) = (new TestWordMaker(code, new(1)), code.Distance.Value - 1);
        foreach (var errors in new[] { limit / 2, (limit - 1) / 2, limit / 4, 0 })
        {
            var erased = limit - (2 * errors);
            var positions = maker.Positions(erased + errors + 1);
            var within = maker.Damaged("", positions[..^1], positions[..erased]);
            var beyond = maker.Damaged("", positions, positions[..erased]);
            Assert.Equal(code.Encode(within.Message), code.Decode(within.Received, within.Erasures).Codeword);
            Assert.NotEqual(code.Encode(beyond.Message), code.Decode(beyond.Received, beyond.Erasures).Codeword);
        }
    }
}
