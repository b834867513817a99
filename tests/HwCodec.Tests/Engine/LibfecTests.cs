using System.Runtime.InteropServices;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.ReedSolomon;

namespace HwCodec.Tests.Engine;

/// <summary>Holds the Reed-Solomon engine against Phil Karn's libfec (Debian's libfec-dev).</summary>
public class LibfecTests
{
    private const string Library = "libfec.so.0";

    [Fact]
    public void RandomCodesEncodeAndDecodeAsInLibfec()
    {
        var random = new Random(1);
        for (var i = 0; i < 300; i++)
        {
            var code = RandomCode(random);
            var field = code.Field;
            var peer =
                Init(field.Degree, field.Modulus, code.FirstRoot, code.RootStep, code.ParityCount, field.Order - 1 - code.N);
            Assert.NotEqual(0, peer);
            for (var j = 0; j < 10; j++)
            {
                Compare(code, peer, random, erased: j % 2 * random.Next(code.ParityCount + 1));
            }

            Free(peer);
        }
    }

    private static void Compare(ReedSolomonCode code, nint peer, Random random, int erased)
    {
        var maker = new TestWordMaker(code, random);
        var positions = maker.Positions(erased + random.Next(((code.ParityCount - erased) / 2) + 1));
        var word = maker.Damaged("", positions, positions[..erased]);

        var parity = new int[code.ParityCount];
        Encode(peer, word.Message, parity);
        Assert.Equal([.. word.Message, .. parity], code.Encode(word.Message));

        int[] theirs = [.. word.Received], erasures = [.. word.Erasures, .. new int[code.ParityCount]];
        var corrected = Decode(peer, theirs, erasures, erased);
        var ours = code.Decode(word.Received, word.Erasures);
        Assert.Equal(theirs, ours.Codeword);
        Assert.Equal(corrected, ours.Corrected);
    }

    private static ReedSolomonCode RandomCode(Random random)
    {
        int Pick(int min, int max, Func<int, bool> fits) =>
            Enumerable.Range(0, 10_000).Select(_ => random.Next(min, max)).First(fits);

        var m = random.Next(2, 13);
        var longest = (1 << m) - 1;
        var n = random.Next(2, Math.Min(longest, 600) + 1);
        return new(
            GaloisField.Binary(m, Pick(1 << m, 2 << m, poly => GaloisField.IsPrimitive(2, poly))),
            n, n - random.Next(1, Math.Min(n, 50)), random.Next(Math.Min(longest, 200)),
            Pick(1, Math.Min(longest, 50), step => NumberTheory.Gcd(step, longest) == 1));
    }

    [DllImport(Library, EntryPoint = "init_rs_int")]
    private static extern nint Init(int symbolBits, int poly, int firstRoot, int step, int rootCount, int shortening);

    [DllImport(Library, EntryPoint = "encode_rs_int")]
    private static extern void Encode(nint codec, [In] int[] message, [Out] int[] parity);

    [DllImport(Library, EntryPoint = "decode_rs_int")]
    private static extern int Decode(nint codec, [In, Out] int[] word, [In, Out] int[] erasures, int erasureCount);

    [DllImport(Library, EntryPoint = "free_rs_int")]
    private static extern void Free(nint codec);
}
