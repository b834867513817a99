using HwCodec.Algebra;
using HwCodec.Codes.Rings;
using static HwCodec.Codes.Nonlinear.WordLists;

namespace HwCodec.Codes.Nonlinear;

/// <summary>The small binary codes that have more words than any linear one of their length and distance.</summary>
internal static class Sporadic
{
    /// <summary>(8,20,3): five cycles of words.</summary>
    public static IEnumerable<int[]> Cycles() =>
        ((string[])["00000000", "11111111", "11010000", "11100100", "10101010"]).Select(Digits).SelectMany(Rotations);

    /// <summary>(12,132,4): the blocks of the Steiner system S(5,6,12), from the Paley matrix of order 11.</summary>
    public static IEnumerable<int[]> Steiner()
    {
        var rows = Hadamard.Residues(11, 1);
        var sums = rows.SelectMany((row, i) => rows[..i].Select(other => Xor(row, other)));
        return rows.Concat(sums).WithComplements().Select(word => Extended(word));
    }

    /// <summary>(12,144,4): those, six disjoint pairs and their complements.</summary>
    public static IEnumerable<int[]> Julin() =>
        Steiner().Concat(Enumerable.Range(0, 6).Select(pair => Bits(3 << (2 * pair), 12)).WithComplements());

    /// <summary>(10,40,4): a coset of a doubled [5,3] code, with both halves rotated together.</summary>
    public static IEnumerable<int[]> Best() =>
        Spanned(Matrix.FromRows(GaloisField.Of(2), [Digits("10001"), Digits("01011"), Digits("00110")])).SelectMany(word =>
            Rotations(Xor(word, Digits("10000"))).Zip(Rotations(Xor(word, Digits("00100"))), int[] (a, b) => [.. a, .. b]));

    /// <summary>The same parameters as the Gray image of four words over Z4, with their rotations and negatives.</summary>
    public static IEnumerable<int[]> BestOverZ4() => ((string[])["11120", "31100", "13102", "11322"]).Select(Digits)
        .SelectMany(Rotations)
        .SelectMany(word => new[] { word, [.. word.Select(symbol => 3 * symbol % 4)] })
        .Select(GrayImage.Map);

    /// <summary>(12,32,5), in four blocks of three bits, by van Lint's description.</summary>
    public static IEnumerable<int[]> Nadler()
    {
        // I, P and R are the identity and its two rotations, J is all ones, and K is J - I.
        string[] blockRows =
            ["0000", "KIII", "IKII", "IIKI", "IIIK", "JPIR", "PJRI", "IRJP", "RIPJ", "KKKK", "0JJJ", "J0JJ", "JJ0J", "JJJ0"];
        return
            from blocks in blockRows
            from i in Enumerable.Range(0, 3)
            select blocks.SelectMany(block => Bits(Row(block, i), 3)).ToArray();

        static int Row(char block, int i) => block switch
        {
            'I' => 1 << i,
            'P' => 1 << ((i + 1) % 3),
            'R' => 1 << ((i + 2) % 3),
            'J' => 7,
            'K' => 7 - (1 << i),
            _ => 0,
        };
    }

    /// <summary>(16,16,8) of weight 6: a row and a column of a 4 by 4 array, without their crossing.</summary>
    public static IEnumerable<int[]> Biplane() =>
        Enumerable.Range(0, 16).Select(cell => Bits((0xf << (cell & 12)) ^ (0x1111 << (cell & 3)), 16));
}
