using HwCodec.Tests.Support;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.ByteLanes;

/// <summary>The generated Verilog under a driver that knows only AXI4-Stream, against the standards' own bytes.</summary>
public sealed class PlainDriverTests
{
    private const int Failed = 1;

    private readonly Random random = new(1);

    [Fact]
    public void TheDefinitionsGivePublishedBlocks()
    {
        Assert.Equal("2d1ef1758b6692ca", Hex(Standards.CcsdsTc(Convert.FromHexString("2d1ef1758b6692"))));
        Assert.Equal(Erased(519), Standards.NandBch(Erased(512)));
        Assert.EndsWith("2639f4cb", Hex(Standards.Crc32([.. "123456789"u8])));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("--parallel 8", 1)]
    [InlineData("--parallel 32", 4)]
    public void CcsdsTcBlocksPassWithTheirFiller(string options, int bytes)
    {
        using var bench = new Bench($"ccsds-tc {options}", bytes);
        byte[][] messages = [Convert.FromHexString("2d1ef1758b6692"), new byte[7], Random(7)];
        var block = Standards.CcsdsTc(messages[0]);

        bench.Encodes(messages, Standards.CcsdsTc);
        bench.Decodes(
            (block, messages[0], 0),
            (Flipped(block, 63), messages[0], 0),
            (Flipped(block, 0), messages[0], Corrected(1)),
            (Flipped(block, 62), messages[0], Corrected(1)),
            (Flipped(block, 9, 40), null, Failed));
        bench.Flags(block[..7], [.. block, 0], []);
    }

    [Fact]
    public void NandPagesPassWithTheirOnes()
    {
        using var bench = new Bench("nand-bch:t=4 --parallel 32", 4);
        byte[][] pages = [Random(512), Erased(512), new byte[512]];
        var stored = Standards.NandBch(pages[0]);

        bench.Encodes(pages, Standards.NandBch);
        bench.Decodes(
            (stored, pages[0], 0),
            (Erased(519), pages[1], 0),
            (Flipped(stored, 4148, 4149, 4150, 4151), pages[0], 0),
            (Flipped(stored, 0, 2000, 4095, 4147), pages[0], Corrected(4)),
            (Flipped(stored, 1, 2, 300, 4000, 4100), null, Failed));
        bench.Flags(stored[..518], stored[..516], [.. stored, 0xff]);
    }

    [Theory]
    [InlineData("crc:crc-32", 1)]
    [InlineData("crc:crc-32 --parallel 8", 1)]
    [InlineData("crc:crc-32 --parallel 32", 4)]
    [InlineData("crc:crc-32,symbol=8 --parallel 8", 8)]
    public void Crc32FramesOfEveryLengthPass(string arguments, int bytes)
    {
        using var bench = new Bench(arguments, bytes);
        byte[][] messages = [[.. "123456789"u8], .. Enumerable.Range(1, 17).Select(Random)];

        bench.Encodes(messages, Standards.Crc32);
        bench.Decodes([.. messages.Select(message => (Standards.Crc32(message), (byte[]?)message, 0))]);
        bench.Decodes([.. messages.Select(message => (WithWrongCrc(message), (byte[]?)message, Failed))]);
        bench.Flags([], new byte[1], new byte[4]);

        static byte[] WithWrongCrc(byte[] message) => Flipped(Standards.Crc32(message), 8 * message.Length);
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(4, 5)]
    public void Kr4SymbolsLieInBytesWithNoGaps(int parallel, int bytes)
    {
        using var bench = new Bench($"kr4 --parallel {parallel}", bytes);
        byte[] message = [.. Random(642), 0x0a];
        var word = Standards.Kr4(message);

        bench.Encodes([message, [.. message[..642], 0xfa]], Standards.Kr4);
        bench.Decodes(
            (word, message, 0),
            (Flipped(word, 0, 1, 100, 999, 2000, 3000, 5130, 5279), message, Corrected(7)),
            (Flipped(word, 0, 50, 100, 999, 2000, 3000, 5130, 5279), null, Failed));
        bench.Flags(word[..659], [.. word, 0]);
    }

    [Fact]
    public void AByteThatCompletesNoSymbolIsAFramingError()
    {
        using var bench = new Bench("rs:20,16,m=10 --variable-length", 2);

        bench.Decodes((new byte[10], new byte[5], 0), (new byte[12], new byte[7], 0));
        bench.Flags(new byte[11]);
    }

    private static int Corrected(int count) => count << 1;

    private static string Hex(byte[] bytes) => Convert.ToHexStringLower(bytes);

    private static byte[] Erased(int length) => [.. Enumerable.Repeat((byte)0xff, length)];

    /// <summary>The block with some bits wrong, counted from the highest of its first byte.</summary>
    private static byte[] Flipped(byte[] block, params int[] bits)
    {
        byte[] damaged = [.. block];
        Array.ForEach(bits, bit => damaged[bit / 8] ^= (byte)(0x80 >> (bit % 8)));
        return damaged;
    }

    private byte[] Random(int length) => [.. Enumerable.Range(0, length).Select(_ => (byte)random.Next(256))];

    /// <summary>Sends each packet twice: with tlast on its last bytes, and with tlast on an empty beat.</summary>
    private sealed class Bench(string arguments, int bytes) : IDisposable
    {
        private readonly Generated core = new($"{arguments.Trim()} --byte-lanes --frames 2");

        public void Encodes(byte[][] messages, Func<byte[], byte[]> standard) =>
            Assert.Equal([.. Twice(messages).Select(standard).Select(Hex), "0 framing errors"], Run("encoder", messages));

        /// <summary>A message that is null is unspecified.</summary>
        public void Decodes(params (byte[] Block, byte[]? Message, int Status)[] cases)
        {
            var lines = Run("decoder", [.. cases.Select(one => one.Block)]);

            Assert.Equal("0 framing errors", lines[^1]);
            Assert.Equal(2 * cases.Length, lines.Length - 1);
            foreach (var ((_, message, status), line) in Twice(cases).Zip(lines))
            {
                Assert.Matches($"^{(message is null ? "[0-9a-f]+" : Hex(message))} {status}$", line);
            }
        }

        public void Flags(params byte[][] blocks)
        {
            var lines = Run("decoder", blocks);

            Assert.Equal($"{2 * blocks.Length} framing errors", lines[^1]);
            Assert.Equal(2 * blocks.Length, lines.Length - 1);
            Assert.All(lines[..^1], line => Assert.Matches($"^[0-9a-f]+ {Failed}$", line));
        }

        public void Dispose() => core.Dispose();

        private static IEnumerable<T> Twice<T>(IEnumerable<T> items) => items.SelectMany(item => new[] { item, item });

        private string[] Run(string role, byte[][] packets)
        {
            var lines = Twice(packets).Select((packet, at) => $"{packet.Length} {at % 2} {BitConverter.ToString(packet)}");
            File.WriteAllLines(Path.Combine(core.Root, "packets.txt"), lines.Select(line => line.Replace('-', ' ')));
            string[] compile =
            [
                "-o", "bench.vvp", "-s", "packet_bench", $"-DDUT=core_{role}", $"-D{role.ToUpperInvariant()}",
                $"-Ppacket_bench.BYTES={bytes}", $"-Ppacket_bench.PACKETS={2 * packets.Length}",
                Checkout.PathOf("tests/HwCodec.Tests/ByteLanes/packet_bench.v"),
                .. Directory.GetFiles(core.Hdl("verilog"), "*.v"),
            ];

            // A port of another width than the bench's would be a warning.
            Assert.Equal("", OutsideTool.Icarus.Run(core.Root, compile).Succeeded().Log);
            return OutsideTool.Vvp.Run(core.Root, ["bench.vvp"]).Succeeded().Output.TrimEnd().Split('\n');
        }
    }
}
