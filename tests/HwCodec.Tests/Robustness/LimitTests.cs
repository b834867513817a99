using System.Globalization;
using System.Text;
using HwCodec.Cli;
using HwCodec.Tests.Support;
using HwCodec.Verification.Tools;
using Xunit.Abstractions;

namespace HwCodec.Tests.Robustness;

/// <summary>The limits of docs/limits.md, each in a process of its own whose time and memory GNU time measures.</summary>
[Trait("Category", "Long")]
public sealed class LimitTests(ITestOutputHelper log) : IDisposable
{
    private const int Mega = 1 << 20;
    private const string Manifest = """
        {"format": "hwcodec-manifest", "format_version": 1, "generator": "", "name": "a", "options": {}, "modules": {
        "encoder": {"name": "a_encoder", "ports": [], "latency": 0, "cycles_per_frame": 1},
        "decoder": {"name": "a_decoder", "ports": [], "latency": 0, "cycles_per_frame": 1}}, "code": {"spec": "
        """;

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    // The file is the head, the piece so many times, and the tail.
    [Theory]
    [InlineData("decode rs:7,3 a.json", "", "1 ", 9 * Mega, "", "a line has at most")]
    [InlineData("decode rs:7,3 a.json", "", "1 ", 7 * Mega, "", "a row has at most")]
    [InlineData("decode rs:7,3 a.json", "[[", "1 1 1\n", 2 * Mega, "", "a row has at most")]
    [InlineData("decode rs:7,3 a.json", "", "[", Mega, "", "nest at most")]
    [InlineData("decode crc:crc-8/smbus a.json", "", "a5", 7 * Mega, "", "a word has at most")]
    [InlineData("decode crc:crc-8/smbus --raw a.json", "", "a", 64 * Mega, "", "one frame, of at most")]
    [InlineData("info linear:g=a.json", "[", "1;", 7 * Mega, "]", "a matrix has at most")]
    [InlineData("info linear:g=a.json", "", "1\n", 8 * Mega, "", "a matrix has at most")]
    [InlineData("info linear:g=a.json", "", "10 ...\n10\n", Mega, "", "a matrix has at most")]
    [InlineData("info ldpc:h=a.json", "", "65537 4\n", 1, "", "from 1 to 65536")]
    [InlineData("info ldpc:h=a.json", "", "65536 513\n", 1, "", "too many")]
    [InlineData("info ldpc:h=a.json", "4096 4096 99 99\n", "99 ", 8192, "", "at most 262144 ones")]
    [InlineData("info ldpc:z=1,shifts=a.json", "", "- ", 3 * Mega, "", "too many")]
    [InlineData("info ldpc:z=1,shifts=a.json", "", "0\n", 7 * Mega, "", "too many")]
    [InlineData("decode rs:7,3 a.json", "WIDTH=3; DEPTH=4194304; CONTENT BEGIN ", "[0..3fffff]: 1;", 99, "", "sets at most")]
    [InlineData("decode crc:crc-8/smbus a.json", "00000000: 0102  ..\n*\n", "", 0, "fffffffe: 01  .", "one frame, of at most")]
    [InlineData("generate a.json", "", "\n", 17 * Mega, "", "too long")]
    [InlineData("generate a.json", "", "[", 8 * Mega, "", "depth")]
    [InlineData("generate a.json", Manifest + "rs:", "(", 8 * Mega, "\"}}", "nest at most")]
    [InlineData("generate a.json", Manifest + "rs:", "1,", 7 * Mega, "\"}}", "at most 256 arguments")]
    [InlineData("generate a.json", Manifest + "rs:7,3,fcr=", "1", 15 * Mega, "\"}}", "must be a whole number")]
    [InlineData("generate a.json", Manifest + "linear:g=[", "1/", 7 * Mega, "1]\"}}", "a matrix has at most")]
    [InlineData("generate a.json", Manifest + "linear:g=[", "1", 15 * Mega, "]\"}}", "at most")]
    [InlineData("generate a.json", Manifest + "ldpc:z=1,shifts=[", "0.", 7 * Mega, "]\"}}", "too many")]
    [InlineData("ber --show a.json", "", "0\n", 129 * Mega, "", "too long")]
    [InlineData("ber --show a.json", "{\"a\":", "[", 8 * Mega, "", "not whole results")]
    [InlineData("ber rs:7,3 --ebn0 0:1e-9:9", "", "", 0, "", "at most 1000 points")]
    [InlineData("info rs:2000000,1999990", "", "", 0, "", "from 1 to 1048576")]
    public void InputPastALimitIsRefusedSoon(string arguments, string head, string piece, int times, string tail, string cause)
    {
        Write(head, piece, times, tail);
        RequireRefusal(arguments, cause);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("1 ")]
    public void AMatrixWithTooManyEntriesIsRefusedSoon(string entry)
    {
        Write("", string.Concat(Enumerable.Repeat(entry, 8192)) + "\n", 4097, "");
        RequireRefusal("info linear:g=a.json", "a matrix has at most");
    }

    [Theory]
    [InlineData("rs:15,11", "0 0 0 5 0 0 0 0 0 0 0 0 0 0 0\n", 200_000)]
    [InlineData("rs:15,11 --json", "0 0 0 5 0 0 0 0 0 0 0 0 0 0 0\n", 150_000)]
    [InlineData("rs:15,11 --raw", "\0\0\0\u0005\0\0\0\0\0\0\0\0\0\0\0", 200_000)]
    [InlineData("rs:15,11 --engine circuit", "0 0 0 5 0 0 0 0 0 0 0 0 0 0 0\n", 100_000)]
    public void TenTimesTheWordsTakeTheSameMemory(string arguments, string word, int count)
    {
        // The first run may compile a circuit, which later ones find in the cache.
        _ = Peak(count);

        Assert.InRange(Peak(10 * count) / Peak(count), 0.8, 1.15);

        double Peak(int words)
        {
            Write("", word, words, "");
            var (result, _, megabytes) = Measure($"decode {arguments} a.json");
            Assert.Contains($"0 ok, {words} corrected", result.Succeeded().Error);
            return megabytes;
        }
    }

    [Theory]
    [InlineData("conv:g=7/5,soft=3")]
    [InlineData("conv:g=7/5,soft=3,length=998")]
    [InlineData("conv:g=7/5,soft=3 --engine circuit")]
    public void ACaptureIsNotHeldInMemory(string arguments)
    {
        // Its levels alone would take 305 MiB.
        Write("", "@@@@@", 16_000_000, "");

        var (result, _, megabytes) = Measure($"decode {arguments} --soft s8 --raw a.json");

        result.Succeeded();
        Assert.InRange(megabytes, 1, 300);
    }

    private void RequireRefusal(string arguments, string cause)
    {
        var (result, seconds, megabytes) = Measure(arguments);
        Assert.True(result.ExitCode == 2 && result.Error.Contains(cause, StringComparison.Ordinal), result.Error);
        Assert.InRange(result.Error.Length, 1, 400);
        Assert.InRange(seconds, 0, 2);
        Assert.InRange(megabytes, 1, 1000);
    }

    private void Write(string head, string piece, int times, string tail)
    {
        using var file = new StreamWriter(folder["a.json"], append: false, new UTF8Encoding(false), 1 << 16);
        foreach (var text in Enumerable.Repeat(piece, times).Prepend(head).Append(tail))
        {
            file.Write(text);
        }
    }

    /// <summary>Runs the tool with a heap of at most 900 MiB. It counts processor time, as the machine may be busy.</summary>
    private (ToolResult Result, double Seconds, double Megabytes) Measure(string arguments)
    {
        string[] tool = ["env", "DOTNET_GCHeapHardLimit=0x38400000", "dotnet", typeof(Tool).Assembly.Location];
        var result = new OutsideTool("time", "time")
            .Run(folder.Path, ["-q", "-o", "used", "-f", "%U %S %M", .. tool, .. arguments.Split(' ')]);
        var used = Array.ConvertAll(
            File.ReadAllText(folder["used"]).Split(' '), text => double.Parse(text, CultureInfo.InvariantCulture));
        log.WriteLine($"{used[0] + used[1]:0.00} s, {used[2] / 1024:0} MiB");
        return (result, used[0] + used[1], used[2] / 1024);
    }
}
