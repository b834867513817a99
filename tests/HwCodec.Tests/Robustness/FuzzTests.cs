using System.CommandLine;
using System.Runtime.CompilerServices;
using System.Text;
using HwCodec.Algebra;
using HwCodec.Cli;
using HwCodec.Cli.Ber;
using HwCodec.Codes;
using HwCodec.Codes.Curves;
using HwCodec.Codes.Ldpc;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Tables;
using HwCodec.Codes.Words;
using HwCodec.Tests.Support;
using HwCodec.Verification.ErrorRates;
using HwCodec.Verification.Generation;
using Xunit.Abstractions;

namespace HwCodec.Tests.Robustness;

/// <summary>Every parser of ours on one seeded series of inputs: its start in the quick tests, a million in the long.</summary>
public class FuzzTests(ITestOutputHelper log)
{
    private static readonly GaloisField[] Fields = [GaloisField.Of(2), GaloisField.Of(3), GaloisField.Of(256)];

    private static readonly string[] Marks = ["", "\ufeff"];

    private static readonly string[] Tables =
    [
        "1011000\n0110100\n", "Checks of the code\nG = np.array([[1, 0, 1],\n [0x1, 1.0, 0]], dtype=int)",
        "H = [1 0 ...\n 1; 0 0 1]; % c", "{{1, 0, 1}, {0, 1, 1}};", "\"1\";\"1\";\"0\"\r\n\r\n0;1.000e+00;1\r\n",
    ];

    private static readonly Dictionary<string, Func<Fuzzer>> Parsers = new()
    {
        ["text"] = () => new([.. Encodings("1 2\r\n3\n")], text => Source(Encoding.Latin1.GetBytes(text)).ReadJson(1 << 20)),
        ["words"] = () => Words(["01 1? ? # c\r\n0101\n", "3f 0x2? a\n012aff\n", .. Tables], "rs:3,1,m=8", "repetition:3"),
        ["hex-bytes"] = () => Words(
            ["31 32 33 f4\n0x31,0xFF\n", "Frames to send\n313233f4\n", "0110100101\n"], "crc:crc-8/smbus"),
        ["raw"] = Raw,
        ["hex-words"] = () => Words(
            ["7CD215D8\n7c-d2-15-d8\n", "32'h7cd2_15d8 // sync\n", "0xABC123\nab c1 23\n", "1a2b3c\n"], "pocsag", "golay:23,12"),
        ["readmem"] = () => Images(
            "@0\n01 02 03 // one\n04 05 06\n@10 8'h01 /* two */ 2 3\n", "01\n02\n03\n", "1\n0\n1\n", "@0 101 3'b010"),
        ["coe"] = () => Images(
            "; words\nmemory_initialization_radix=16;\nmemory_initialization_vector=\n01,02,\n03;\n",
            "radix=2; coefdata=101 010 111;"),
        ["mif"] = () => Images(
            "% a\nb %\nDEPTH=6; WIDTH=8;\nADDRESS_RADIX=HEX; DATA_RADIX=UNS; -- c\nCONTENT BEGIN\n[0..5]: 1 2;\n3: 4 5;\nEND;\n"),
        ["intel-hex"] = () => Images(
            ":020000040001F9\n:03000000010203F7\n:03000300040506EB\n:00000001FF\n", ":03000000010203F7\n:00000001FF"),

        // A * may stand for gigabytes, which a code with no set length would read as far as its limit.
        ["hex-dump"] = () => Words(
            ["00000000: 0102 03  ...\n*\n00000009: 0405 06  ...\n", "00000000  01 02 03  |...|\n*\n00000006\n",
                "0000000 01 02 03  >...<\n0000003\n"],
            "rs:3,1,m=8", "golay:24,12", "crc:crc-8/smbus,k=16"),
        ["c-array"] = () => Images(
            "#include <stdint.h>\nconst uint8_t a[6] = {1, 0x2, 03,\n 4u, 5, 6};\nunsigned int a_len = 6;\n",
            "int b[2][3] = {{1, 0, 1}, {0, 1, 1}};"),
        ["matlab"] = () => Images(
            "G =\n\n 2x3 logical array\n\n Columns 1 through 2\n\n 1 0\n 0 1\n\n Column 3\n\n 1\n 1\n", "ans =\n 12 200 3\n"),
        ["soft-text"] = () => Words(
            ["3 3 3 0 0 0 0 7 0 7 7 7\n", "-1.5, 2e-1, ?, inf, 0, -3\n", "-0.5\n1\n2\n-3\n1\n1\n", "@0 3 3 7 0 0 0"],
            "conv:g=7/5,soft=3", "repetition:6"),
        ["capture"] = Captures,
        ["matrix"] = () => new(Tables, text => Matrix(text).Read(FieldFor(text))),
        ["qc"] = () => new(["3 2 5\n\n0 -1 7\n3 0 -1\n\n1 1 0\n", "2 1 4\n0 1\n"], text => QuasiCyclicFile.Read(Matrix(text))),
        ["inline-matrix"] = () => new(
            ["[1011/0110]", "[1.0.1/0.1.1]", "[9:0.2.3/1.2]", "[1 0, 1; 0 1 1]"],
            text => InlineMatrix.Parse(text, FieldFor(text))),
        ["alist"] = () => new(
            ["3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n", "A small one\n4,2\n1,2\n1,1,1,1\n2,2\n1\n1\n2\n2\n1,2\n3,0x4\n"],
            text => AlistFile.Read(Matrix(text), text.Length % 3 == 0 ? true : null)),
        ["shifts"] = () => new(["0+2 -1 1 0\n3 0 - 1\n", .. Tables], text => Shifts(Matrix(text))),
        ["inline-shifts"] = () => new(["0+2.-.1.0/3.0.-.1", "0 1, -1; 2 3 4"], text => ShiftTable.Parse($"[{text}]", 5)),
        ["polynomial"] = () => new(
            ["x^8+x^4+x^3+x^2+1", "0x11d", "285", "0b1011", "0o435", "1*x**3-x+1"],
            text => _ = PolynomialText.Parse(CodeText.Normalize(text), FieldFor(text)) ?? throw new InputException("none")),
        ["curve"] = () => new(
            ["x^3y+y^3z+z^3x", "1*x^2*y-z^3", "x^5+y^4z+yz^4"],
            text => _ = Form.Parse(CodeText.Normalize(text), FieldFor(text)) ?? throw new InputException("none")),
        ["code"] = () => new([.. CodeSeeds()], text => CodeCatalog.Parse(text)),
        ["manifest"] = Manifests,
        ["error-rates"] = () => new([.. StoredResults()], text => RateTable.Text([.. Series.Of(ResultFile.Read(Source(text)))])),
        ["options"] = Options,
    };

    public static TheoryData<string> Names => [.. Parsers.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ASampleGivesNoCrashOrHang(string parser) => Fuzz(parser, 300);

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(Names))]
    public void AMillionGiveNoCrashOrHang(string parser) => Fuzz(parser, 1_000_000);

    [Fact]
    public void TheFuzzerSeesACrash()
    {
        var fuzzer = new Fuzzer(["abc"], text => _ = text[2]);
        fuzzer.Run(100);
        Assert.StartsWith(nameof(IndexOutOfRangeException), Assert.Single(fuzzer.Crashes).Key);
    }

    private static TextSource Source(string text) => Source(Encoding.UTF8.GetBytes(text));

    private static TextSource Source(byte[] bytes) => new(new MemoryStream(bytes), "input");

    private static GaloisField FieldFor(string text) => Fields[text.Length % Fields.Length];

    private static IEnumerable<string> Encodings(string text) =>
        from encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 }
        from mark in Marks
        select Encoding.Latin1.GetString(encoding.GetBytes(mark + text));

    private static MatrixFile Matrix(string text) => new(Source(text));

    private static ParityChecks Shifts(MatrixFile file) => ShiftTable.Read(file.Rows(), 5, file.Source.Error);

    private static Fuzzer Words(string[] seeds, params string[] specs) => Reading(
        seeds, specs, Encoding.UTF8, new(), new() { IsLengthVariable = true }, new() { IsFlat = true }, new() { Radix = 16 },
        new() { Radix = 10 }, new() { Soft = SoftForm.Llr }, new() { Soft = SoftForm.Levels });

    private static Fuzzer Images(params string[] seeds) =>
        Words(seeds, "rs:3,1,m=8", "repetition:3", "golay:24,12", "crc:crc-8/smbus", "conv:g=7/5,soft=3");

    private static Fuzzer Raw() => Reading(
        ["\0\u0001\u0002\u0003\u0004\u0005\u0006", "123456789abc", "\u0001\0\u0002\0\u0003\0"],
        ["rs:7,3", "bch:15,7", "rs:3,1,m=10", "crc:crc-8/smbus", "conv:g=7/5,puncture=3/4"],
        Encoding.Latin1,
        new WordFormat { IsRaw = true, IsMsbFirst = true, IsLengthVariable = true });

    private static Fuzzer Captures() => Reading(
        ["@\u00c0@@\u00c0\u00c0\0\u0080\u007f@@@", "\0\u0001\u0002\u0003\u0004\u0005",
            string.Concat(Enumerable.Repeat("\0\0\u0080?", 6))],
        ["conv:g=7/5,soft=3", "conv:g=7/5,length=1", "repetition:3"],
        Encoding.Latin1,
        new() { Soft = SoftForm.S8 },
        new() { Soft = SoftForm.F32, ErasesZeros = true },
        new() { Soft = SoftForm.Levels, IsRaw = true });

    /// <summary>What is read must be a word that the code can take. A few lines of an image can stand for millions.</summary>
    private static Fuzzer Reading(string[] seeds, string[] specs, Encoding encoding, params WordFormat[] formats)
    {
        var codes = Array.ConvertAll(specs, CodeCatalog.Parse);
        var random = new Random(1);
        return new(seeds, text =>
        {
            var code = codes[random.Next(codes.Length)];
            var format = formats[random.Next(2) * random.Next(formats.Length)];
            var reader = new WordReader(Source(encoding.GetBytes(text)), code, WordKind.Received, format);
            foreach (var word in reader.Read().Take(100))
            {
                Assert.Equal(word.Code.N, word.Symbols.Length);
                Assert.False(word.Symbols.AsSpan().ContainsAnyExceptInRange(0, code.AlphabetSize - 1));
                Assert.False(word.Levels.AsSpan().ContainsAnyExceptInRange(0, (1 << code.SoftBits) - 1));
            }
        });
    }

    private static IEnumerable<string> CodeSeeds() =>
    [
        .. CodeCatalog.Entries.Select(entry => entry.Example),
        "rs:15,11,m=4,poly=x^4+x+1,fcr=-1,step=2,interleave=2,puncture=1", "BCH(k=9, t=2, q=3, m=3)", "bch:31,21,d=5,mask=0x1",
        "crc:width=16,poly=0x1021,init=0xffff,refin=false,refout=false,xorout=0", "conv:g=7/5,puncture=3/4,soft=3",
        "product(hamming:7,4, extend(bch(15,7)))", "plotkin(dual(hamming(8,4)),shorten(golay:24,12,count=10))",
        "chain(rs(15,11),interleaver(3,5,m=4),conv(g=7/5))", "conv:g=[23,35,0/0,5,13]", "conv:g=1+D^2/1+D+D^2,invert=01",
        "linear:h=[1101/0112],q=3", "ldpc:z=5,shifts=[0+2.-.1.0/3.0.-.1]", "cyclic:n=15,g=0x79,burst=3",
    ];

    private static Fuzzer Manifests()
    {
        // The list of files is long and dull, and would draw most of the damage.
        using var core = new Generated("hamming:7,4 --combinational --frames 1");
        var manifest = Manifest.Load(core.Manifest);
        var text = (manifest with { Files = manifest.Files.Take(1).ToDictionary(), Templates = "style" }).ToJson();
        return new([text.Replace("  ", "")], text => Manifest.Read(Source(text)).ToRecipe("."));
    }

    private static IEnumerable<string> StoredResults([CallerFilePath] string source = "") =>
        Directory.GetFiles(Path.GetFullPath("../../ErrorRates/Stored", source), "*.json").Order()
            .Select(file => File.ReadAllText(file).Replace("  ", ""));

    private static Fuzzer Options()
    {
        var (command, core, channel, frames) =
            (new Command("fuzz"), new CoreArguments(), new ChannelArguments(), new NumberOption("--frames", "N", "", 1));
        core.AddTo(command);
        channel.All.Append(frames).ToList().ForEach(command.Add);
        string[] seeds =
        [
            "--ebn0=5,6:0.5:7 --soft-step=0.4", "--p=1e-2,1e-3:1e-3:4e-3 --frames=1e6", "--frames=1_000 --parallel=4 --stages=2",
            "--channel=gilbert-elliott --p=0.01 --burst-length=8 --bad-p=0.5", "--parallel=word --reset=async-low --counters=8",
        ];
        return new(seeds, text =>
        {
            var parsed = command.Parse(text.Split(' '), new() { ResponseFileTokenReplacer = null });
            _ = parsed.Errors is []
                ? (core.Read(parsed), channel.Read(parsed), frames.Read(parsed))
                : throw new InputException(parsed.Errors[0].Message);
        });
    }

    private void Fuzz(string parser, int count)
    {
        var fuzzer = Parsers[parser]();
        fuzzer.Run(count);
        log.WriteLine($"{fuzzer.Accepted} of {count} accepted; {fuzzer.Slowest.Time} for {Fuzzer.Shown(fuzzer.Slowest.Input)}");
        var crashes = fuzzer.Crashes.Select(c => $"{c.Key}\n  {Fuzzer.Shown(c.Value)}");
        Assert.True(fuzzer.Crashes.Count == 0, string.Join('\n', crashes));
        Assert.InRange(fuzzer.Accepted, 1, count - 1);
    }
}
