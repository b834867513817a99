using HwCodec.Cli.Words;
using HwCodec.Codes.Words;
using HwCodec.Cores;

namespace HwCodec.Cli.Commands;

internal sealed class EncodeCommand() : WordCommand(
    WordKind.Message, "encode", "Turn messages into codewords.", "rs:7,3 messages.txt", "nand-bch:bytes=512,t=8 --raw pages.bin")
{
    protected override ExitCode Process(IEnumerable<Word> words, CoreOptions options, CircuitEngine? circuit, WordOutput output)
    {
        foreach (var (word, codeword) in circuit?.Encode(words) ?? words.Select(word => (word, word.Code.Encode(word.Symbols))))
        {
            var padding = word.Code.StoredPadding;
            if (output.IsJson)
            {
                output.WriteJson(new { Codeword = output.Spell(codeword, padding) });
            }
            else
            {
                output.Write(codeword, padding);
            }
        }

        return ExitCode.Fine;
    }
}
