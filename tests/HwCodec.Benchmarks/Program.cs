using HwCodec.Benchmarks.Cores;
using HwCodec.Benchmarks.Software;
using HwCodec.Verification;

// Each suite takes the remaining arguments and returns the exit code.
Dictionary<string, Func<string[], int>> suites = new()
{
    ["cores"] = CoreSuite.Run,
    ["software"] = SoftwareSuite.Run,
};

if (args is [] || !suites.TryGetValue(args[0], out var suite))
{
    Console.Error.WriteLine($"name a suite: {string.Join(", ", suites.Keys)}");
    return 2;
}

try
{
    return suite(args[1..]);
}
catch (Exception error) when (error is CheckFailedException or MissingToolException)
{
    Console.Error.WriteLine(error.Message);
    return error is MissingToolException ? 3 : 1;
}
