using HwCodec.Codes;
using HwCodec.Codes.Words;
using HwCodec.Verification.Driving;

namespace HwCodec.Cli.Commands;

internal sealed class DecodeCommand() : WordCommand(
    WordKind.Received, "decode", "Correct received words and print their messages.",
    "rs:7,3 received.txt --json", "dvb-t --raw packets.bin")
{
    private const int MaxFailureNotes = 10;

    protected override ExitCode Process(IEnumerable<Word> words, CircuitEngine? circuit, WordOutput output)
    {
        long total = 0, corrected = 0, failed = 0;
        foreach (var (word, result) in circuit is null ? words.Select(ByMath) : circuit.Decode(words).Select(ByCircuit))
        {
            output.Write(result.Message, text => new { result.Status, Message = text, result.Corrected, result.Positions });
            total++;
            corrected += result.Status == DecodeStatus.Corrected ? 1 : 0;
            if (result.Status == DecodeStatus.Failed && ++failed <= MaxFailureNotes)
            {
                output.Notes.WriteLine($"{word.Place}: failed; the message is printed uncorrected");
            }
        }

        if (corrected + failed > 0)
        {
            output.Notes.WriteLine($"{total - corrected - failed} ok, {corrected} corrected, {failed} failed");
        }

        return failed > 0 ? ExitCode.Failed : ExitCode.Fine;
    }

    private static (Word, Answer) ByMath(Word word)
    {
        var result = word.Code.Decode(word.Symbols, word.Erasures);
        return (word, new(result.Status, result.Message, result.Corrected, result.Positions));
    }

    private static (Word, Answer) ByCircuit((Word Word, CircuitResult Result) run) =>
        (run.Word, new(run.Result.Status, run.Result.Symbols, run.Result.Corrected, null));

    private sealed record Answer(DecodeStatus Status, int[] Message, int Corrected, int[]? Positions);
}
