using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Verification;

namespace HwCodec.Benchmarks.Software;

/// <summary>Random RS(255,239) frames with eight errors each, one after another.</summary>
internal sealed class Workload
{
    public const string Name = "rs:255,239";
    public const int N = 255;
    public const int K = 239;
    public const int Errors = 8;
    public const int Frames = 4096;

    public Workload()
    {
        var random = new Random(1);
        random.NextBytes(Messages);
        int[] positions = [.. Enumerable.Range(0, N)];
        foreach (var (frame, message) in Messages.Chunk(K).Index())
        {
            var word = Code.Encode([.. message.Select(symbol => (int)symbol)]);
            random.Shuffle(positions);
            Array.ForEach(positions[..Errors], position => word[position] ^= random.Next(1, 256));
            Array.ConvertAll(word, symbol => (byte)symbol).CopyTo(Received, frame * N);
        }
    }

    public Code Code { get; } = CodeCatalog.Parse(Name);

    public byte[] Messages { get; } = new byte[Frames * K];

    public byte[] Received { get; } = new byte[Frames * N];

    /// <exception cref="CheckFailedException">The contender did not recover every message.</exception>
    public void Check(string contender, ReadOnlySpan<byte> decoded)
    {
        if (!decoded.SequenceEqual(Messages))
        {
            throw new CheckFailedException($"{contender} got frame {decoded.CommonPrefixLength(Messages) / K} wrong");
        }
    }
}
