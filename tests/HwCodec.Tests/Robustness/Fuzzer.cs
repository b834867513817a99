using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;
using HwCodec.Codes;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;

namespace HwCodec.Tests.Robustness;

/// <summary>Feeds a parser damaged copies of good inputs. It must take each, or refuse it cleanly, and soon.</summary>
internal sealed class Fuzzer(string[] seeds, Action<string> parse)
{
    private const string Letters = "0123456789012abefx?.,;:=+-^*/()[]{}#%\"'\\ \t\n\r\0\u001a\u00a0\u00e9\u0663\ufeff\ud800";

    // Wide enough for a busy machine.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly string[] Oddities =
    [
        "", "0", "1", "2", "-1", "65537", "2147483647", "2147483648", "-2147483648", "9223372036854775807", new('9', 30), "0x",
        "0xffffffff", "1e999", "1e-999", "0.5", "NaN", "null", "true", "[]", "{}", "[null]", "\"\"", "\\ud800", "\\u0000", "...",
    ];

    public int Accepted { get; private set; }

    public (TimeSpan Time, string Input) Slowest { get; private set; } = (default, "");

    /// <summary>The shortest input for each place that crashed.</summary>
    public Dictionary<string, string> Crashes { get; } = [];

    public static string Shown(string input) =>
        JsonSerializer.Serialize(input[..Math.Min(input.Length, 2000)], Manifest.JsonStyle);

    /// <summary>Tries so many different inputs.</summary>
    public void Run(int count)
    {
        var (random, input) = (new Random(1), "");
        var inputs = Enumerable.Range(0, int.MaxValue).Select(trial => Damaged(seeds[trial % seeds.Length], random))
            .DistinctBy(text => BitConverter.ToInt64(SHA256.HashData(MemoryMarshal.AsBytes(text.AsSpan())))).Take(count);
        var work = Task.Factory.StartNew(
            () =>
            {
                foreach (var text in inputs)
                {
                    Try(input = text);
                }
            },
            TaskCreationOptions.LongRunning);
        for (var seen = input; !work.Wait(Patience); seen = input)
        {
            Assert.False(ReferenceEquals(seen, input), $"hangs on {Shown(input)}");
        }
    }

    private void Try(string input)
    {
        var start = Stopwatch.GetTimestamp();
        try
        {
            parse(input);
            Accepted++;
        }
        catch (InputException)
        {
            // That is a clean refusal.
        }
        catch (Exception crash)
        {
            var frame = crash.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("HwCodec", StringComparison.Ordinal));
            var place = $"{crash.GetType().Name}{frame}";
            Crashes[place] = Crashes.TryGetValue(place, out var known) && known.Length <= input.Length ? known : input;
        }

        var time = Stopwatch.GetElapsedTime(start);
        Slowest = time > Slowest.Time ? (time, input) : Slowest;
    }

    private string Damaged(string text, Random random)
    {
        do
        {
            var (start, end) = WordIn(text, random);
            var other = seeds[random.Next(seeds.Length)];
            var (from, to) = WordIn(other, random);
            text = random.Next(8) switch
            {
                0 => text[..start] + Oddities[random.Next(Oddities.Length)] + text[end..],
                1 => text[..start] + other[from..to] + text[end..],
                2 => text[..start] + random.Next(1 << random.Next(1, 8)) + text[end..],
                3 => text.Remove(start, random.Next(Math.Min(text.Length - start, 40) + 1)),
                4 => text.Insert(end, other.Substring(to, random.Next(Math.Min(other.Length - to, 40) + 1))),
                5 => text[..end] + other[to..],
                _ => Mangler.Mangle(text, Letters, random),
            };
        }
        while (random.Next(2) == 0);
        return text;
    }

    private static (int Start, int End) WordIn(string text, Random random)
    {
        var start = random.Next(text.Length + 1);
        var end = start;
        while (start > 0 && char.IsLetterOrDigit(text[start - 1]))
        {
            start--;
        }

        while (end < text.Length && char.IsLetterOrDigit(text[end]))
        {
            end++;
        }

        return (start, end);
    }
}
