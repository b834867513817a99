using HwCodec.Codes;
using HwCodec.Codes.Words;

namespace HwCodec.Cli.Words;

/// <summary>What either engine made of a received word.</summary>
internal sealed record Answer(Word Word, DecodeStatus Status, int[] Message)
{
    /// <summary>The corrected word, if it was asked for.</summary>
    public int[]? Codeword { get; init; }

    /// <summary>The bits that follow that word in bytes.</summary>
    public int[]? Fill { get; init; }

    /// <summary>How many symbols were changed, where the engine can tell.</summary>
    public int? Corrected { get; init; }

    /// <summary>Which ones, where the engine can tell.</summary>
    public long[]? Positions { get; init; }

    public static Answer ByMath(Word word, bool wantsCodeword)
    {
        var result = word.Levels is { } levels
            ? word.Code.DecodeSoft(levels, word.Erasures)
            : word.Code.Decode(word.Symbols, word.Erasures);
        return new(word, result.Status, result.Message)
        {
            Codeword = wantsCodeword ? result.Codeword : null,
            Fill = wantsCodeword ? word.Code.StoredFill : null,
            Corrected = result.Corrected,
            Positions = Array.ConvertAll(result.Positions, position => (long)position),
        };
    }

    /// <summary>
    /// For a window on a long frame, the answer without the margins. A circuit gives one count for a whole window, so that is
    /// left out, and its status speaks of the margins too.
    /// </summary>
    public Answer Trimmed()
    {
        if (Word.Part is not { } part)
        {
            return this;
        }

        var (start, length) = part.Symbols.GetOffsetAndLength(Word.Symbols.Length);
        var positions = Positions?.Where(at => at >= start && at < start + length).Select(at => part.Offset + at).ToArray();
        return new(Word, positions is [] ? DecodeStatus.Ok : Status, Message[part.Message])
        {
            Codeword = Codeword?[part.Symbols],
            Corrected = positions?.Length,
            Positions = positions,
        };
    }
}
