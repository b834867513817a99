using HwCodec.Verification.Batching;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Channels;

/// <summary>A channel at one level of noise, for symbols of one alphabet. It starts afresh with each frame.</summary>
internal abstract class Channel
{
    /// <summary>The chance that a hard decision on a bit is wrong.</summary>
    public abstract double BitErrorRate { get; }

    /// <summary>The highest code rate that can be reliable; null where no formula gives it.</summary>
    public abstract double? Capacity { get; }

    /// <summary>Whether the fate of a symbol is independent of the others'.</summary>
    public virtual bool IsMemoryless => true;

    /// <summary>The chance that more than <paramref name="hits"/> of so many symbols in a row are wrong or erased.</summary>
    public abstract double MoreThan(int hits, int symbols);

    /// <summary>Damages the 64 words of a group in place.</summary>
    public abstract void Damage(SymbolPlanes words, SymbolPlanes? erased, int group, Dice dice);

    /// <summary>Turns 64 binary words into the input of a soft decoder. By default each bit arrives as a sure one.</summary>
    public virtual void Soften(SymbolPlanes words, SymbolPlanes confidences, SymbolPlanes? erased, int group, Dice dice)
    {
        Damage(words, erased, group, dice);
        for (var symbol = 0; symbol < words.Symbols; symbol++)
        {
            for (var bit = 0; bit < confidences.Bits; bit++)
            {
                confidences[symbol, bit, group] = words[symbol, 0, group];
            }
        }
    }

    /// <summary>For each bit of a symbol, the share of the alphabet in which it is 1.</summary>
    protected static IEnumerable<double> SharesOfOnes(int alphabetSize) =>
        Enumerable.Range(0, int.Log2(alphabetSize - 1) + 1).Select(bit => 1L << bit)
            .Select(run => (alphabetSize / (2 * run) * run) + Math.Max(0, (alphabetSize % (2 * run)) - run))
            .Select(ones => (double)ones / alphabetSize);
}
