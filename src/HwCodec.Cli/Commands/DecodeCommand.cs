using HwCodec.Cli.Words;
using HwCodec.Codes;
using HwCodec.Codes.Words;
using HwCodec.Cores;
using HwCodec.Verification.Vectors;

namespace HwCodec.Cli.Commands;

internal sealed class DecodeCommand() : WordCommand(
    WordKind.Received, "decode", "Correct received words and print their messages.",
    "rs:7,3 received.txt --json", "dvb-t --raw packets.bin")
{
    private const int MaxFailureNotes = 10;

    protected override ExitCode Process(IEnumerable<Word> words, CoreOptions options, CircuitEngine? circuit, WordOutput output)
    {
        var wantsCodeword = options.Output == DecoderOutput.Codeword;
        var printed = wantsCodeword ? "word" : "message";
        var notes = output.Terminal.Error;
        long total = 0, corrected = 0, failed = 0;
        foreach (var whole in circuit?.Decode(words) ?? words.Select(word => Answer.ByMath(word, wantsCodeword)))
        {
            var answer = whole.Trimmed();
            if (answer.Word.Part is { Offset: 0 })
            {
                output.Terminal.WriteNotes(["this frame is decoded in windows; counts and JSON are for each window"]);
            }

            Print(answer, output);
            total++;
            corrected += answer.Status == DecodeStatus.Corrected ? 1 : 0;
            if (answer.Status == DecodeStatus.Failed && ++failed <= MaxFailureNotes)
            {
                notes.WriteLine($"{answer.Word.Place}: failed; the {printed} is printed uncorrected");
                if (failed == 1 && circuit is not null && !Oracle.KeepsFailedData(options))
                {
                    output.Terminal.WriteNotes([
                        "that is the input, as this core's data is unspecified after a failure; "
                        + "with --on-failure passthrough it comes from the ports"]);
                }
            }
        }

        if (corrected + failed > 0)
        {
            notes.WriteLine($"{total - corrected - failed} ok, {corrected} corrected, {failed} failed");
        }

        return failed > 0 ? ExitCode.Failed : ExitCode.Fine;
    }

    private static void Print(Answer answer, WordOutput output)
    {
        if (!output.IsJson)
        {
            output.Write(answer.Codeword ?? answer.Message, answer.Fill, isComplete: answer.Word.Part?.IsLast ?? true);
            return;
        }

        output.WriteJson(new
        {
            answer.Status,
            Message = output.Spell(answer.Message),
            Codeword = answer.Codeword is null ? null : output.Spell(answer.Codeword, answer.Fill),
            answer.Corrected,
            answer.Positions,
        });
    }
}
