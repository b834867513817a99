using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using HwCodec.Cli;
using HwCodec.Tests.Support;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Docs;

/// <summary>
/// Holds the README and the pages under docs to the product. The <c>sh</c> blocks of a page run in order in one empty folder.
/// A comment that starts with an arrow states a part of what its line prints.
/// </summary>
public sealed partial class ManualPageTests
{
    private const string Tutorial = "docs/tutorial.md";

    private static readonly string[] Pages =
        ["README.md",
            .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}").Order()];

    public static TheoryData<string> OtherPagesWithCommands => [.. Pages.Where(page => page != Tutorial && Commands(page).Any())];

    [Fact]
    public void TheTutorialWorks() => Run(Tutorial);

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(OtherPagesWithCommands))]
    public void TheCommandsOfAPageWork(string page) => Run(page);

    [Fact]
    public void EveryCommandShownIsWellFormed()
    {
        using var terminal = new Terminal(Stream.Null, Stream.Null, TextWriter.Null);
        var root = Tool.Root(terminal);
        string[] shown =
            [.. Pages.SelectMany(Commands).SelectMany(line => Call().Matches(line)).Select(call => call.Groups[1].Value)];

        Assert.NotEmpty(shown);
        Assert.All(shown, arguments => Assert.Empty(root.Parse([.. CommandLineParser.SplitCommandLine(arguments)]).Errors));
    }

    [Fact]
    public void EveryLinkLeadsSomewhereAndTheReadmeListsEveryPage()
    {
        foreach (var page in Pages)
        {
            foreach (var (file, heading) in Links(page))
            {
                Assert.True(Path.Exists(file), $"{page} links to {file}");
                Assert.True(heading == "" || Anchors(file).Contains(heading), $"{page} links to {file}#{heading}");
            }
        }

        Assert.Empty(Pages[1..].Select(Checkout.PathOf).Except(Links("README.md").Select(link => link.File)));
    }

    [Fact]
    public void NoPageHoldsAnUnfinishedMerge() =>
        Assert.All(Pages, page => Assert.DoesNotMatch("(?m)^(<{7}|>{7}) ", File.ReadAllText(Checkout.PathOf(page))));

    private static void Run(string page)
    {
        using var folder = new TemporaryFolder();
        var tool = Path.Combine(AppContext.BaseDirectory, "hwcodec.dll");
        foreach (var line in Commands(page))
        {
            var script = $"hwcodec() {{ dotnet \"$0\" \"$@\"; }}; set -o pipefail\n{line}";
            var output = new OutsideTool("bash", "bash").Run(folder.Path, ["-c", script, tool]).Succeeded().Output;
            if (line.Split("# -> ") is [_, var stated])
            {
                Assert.Contains(stated, output, StringComparison.Ordinal);
            }
        }
    }

    // Lines that build, install or measure the checkout itself have scripts and tests of their own.
    private static IEnumerable<string> Commands(string page) => ShellBlock().Matches(File.ReadAllText(Checkout.PathOf(page)))
        .SelectMany(block => block.Groups[1].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        .Where(line => !NeedsTheCheckout().IsMatch(line));

    private static IEnumerable<(string File, string Heading)> Links(string page) =>
        from link in Link().Matches(File.ReadAllText(Checkout.PathOf(page)))
        let target = link.Groups[1].Value
        select (Checkout.PathOf(target == "" ? page : Path.Combine(Path.GetDirectoryName(page) ?? "", target)),
            link.Groups[2].Value);

    private static IEnumerable<string> Anchors(string file) =>
        File.ReadLines(file).Where(line => line.StartsWith('#')).Select(line =>
        string.Concat(
            line.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-')
                .Where(c => char.IsLetterOrDigit(c) || c is '-' or '_')));

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex(@"(?:^|\| )hwcodec ((?:(?! [|>#]).)*)")]
    private static partial Regex Call();

    [GeneratedRegex("^(scripts/|dotnet |git |alias )")]
    private static partial Regex NeedsTheCheckout();

    [GeneratedRegex(@"\]\((?!https?:)([\w./-]*)#?([\w-]*)\)")]
    private static partial Regex Link();
}
