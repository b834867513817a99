using HwCodec.Cli.Words;
using HwCodec.Codes.Words;
using HwCodec.Cores;

namespace HwCodec.Cli.Commands;

internal sealed class EncodeCommand() : WordCommand(
    WordKind.Message, "encode", "Turn messages into codewords.", "rs:7,3 messages.txt", "nand-bch:bytes=512,t=8 --raw pages.bin")
{
    protected override ExitCode Process(IEnumerable<Word> words, CoreOptions options, CircuitEngine? circuit, WordOutput output)
    {
        var results = circuit?.Encode(words) ?? words.Select(word => (word.Code.Encode(word.Symbols), word.Code.StoredFill));
        foreach (var (codeword, fill) in results)
        {
            if (output.IsJson)
            {
                output.WriteJson(new { Codeword = output.Spell(codeword, fill) });
            }
            else
            {
                output.Write(codeword, fill);
            }
        }

        return ExitCode.Fine;
    }
}
