namespace HwCodec.Verification.Exploring;

/// <summary>Codes of one kind for messages of about so many bits, the weakest first.</summary>
internal delegate IEnumerable<string> Ladder(int messageBits);

/// <summary>The codes that <c>explore</c> tries. A line here puts a family among them.</summary>
internal static class Ladders
{
    private const int MostErrors = 64;
    private const int LongestFrame = 1 << 16;

    private static readonly string[] WifiRates = ["5/6", "3/4", "2/3", "1/2"];

    public static IEnumerable<Ladder> For(Requirement need) =>
    [
        bits => [$"hamming:k={bits}"],
        bits => [$"secded:k={bits}"],
        bits => Strengths.Select(t => $"bch:k={bits},t={t}"),
        bits => Strengths.Select(t => ReedSolomon(bits, t, SmallestField(bits, t))),
        bits => Strengths.Select(t => ReedSolomon(bits, t, 8)),
        _ => ["golay:23,12"],
        _ => ["repetition:3", "repetition:5", "repetition:7"],
        Convolutional(need, "5/7"),
        Convolutional(need, "23/35"),
        Convolutional(need, "171/133", "7/8", "5/6", "3/4", "2/3"),
        Wifi(648),
        Wifi(1296),
        Wifi(1944),
        _ => ["ccsds-tc-ldpc:n=128", "ccsds-tc-ldpc:n=256", "ccsds-tc-ldpc:n=512"],
    ];

    private static IEnumerable<int> Strengths => Enumerable.Range(1, MostErrors);

    private static int Symbols(int bits, int m) => ((bits - 1) / m) + 1;

    private static int SmallestField(int bits, int t) =>
        Enumerable.Range(3, 13).FirstOrDefault(m => Symbols(bits, m) + (2 * t) < 1 << m, defaultValue: 16);

    private static string ReedSolomon(int bits, int t, int m) => $"rs:{Symbols(bits, m) + (2 * t)},{Symbols(bits, m)},m={m}";

    private static Ladder Convolutional(Requirement need, string taps, params string[] punctured) => bits => bits > LongestFrame
        ? []
        : punctured.Select(rate => $",puncture={rate}").Append("")
            .Select(puncture => $"conv:g={taps}{puncture},length={bits}{(need.HasSoftInput ? ",soft=3" : "")}");

    private static Ladder Wifi(int n) => _ => WifiRates.Select(rate => $"wifi-ldpc:n={n},rate={rate}");
}
