using HwCodec.Codes.Words;

namespace HwCodec.Cli.Commands;

internal sealed class EncodeCommand() : WordCommand(
    WordKind.Message, "encode", "Turn messages into codewords.", "rs:7,3 messages.txt", "nand-bch:bytes=512,t=8 --raw pages.bin")
{
    protected override ExitCode Process(IEnumerable<Word> words, CircuitEngine? circuit, WordOutput output)
    {
        foreach (var (word, codeword) in circuit?.Encode(words) ?? words.Select(word => (word, word.Code.Encode(word.Symbols))))
        {
            output.Write(codeword, text => new { Codeword = text }, word.Code.StoredPadding);
        }

        return ExitCode.Fine;
    }
}
