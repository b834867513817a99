using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Verification;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Convolutional;

/// <summary>Small and odd codes, where a frame is shorter than the pipeline and the pattern does not fit the frame.</summary>
public class ConvolutionalSweepTests
{
    [Theory]
    [InlineData("conv:g=3/1,length=12,soft=3,mode=tail-biting,puncture=2/3")]
    [InlineData("conv:g=10/15,length=11,mode=tail-biting,puncture=1110")]
    [InlineData("conv:g=7/6/3/2,length=2,puncture=0011")]
    [InlineData("conv:g=1/15,length=1,puncture=111110")]
    public void ACodeThatOnceFailedAgreesWithTheEngine(string spec) =>
        CrossCheck.Run(ConvolutionalCoreTests.Build(spec), new() { Frames = 200 });

    [Fact]
    public void SomeRandomCodesAgreeWithTheEngine() => Sweep(0, 60);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyRandomCodesAgreeWithTheEngine() => Sweep(1000, 1500);

    [Fact]
    public void AnyTErrorsAreCorrectedInRandomCodes()
    {
        // A traceback far below the default is known to correct less.
        var names = Enumerable.Range(0, 1500).Select(seed => AnyName(new(seed))).Where(name => !name.Contains("traceback"));
        var codes = names.Where(name => Record.Exception(() => CodeCatalog.Parse(name)) is null).Select(CodeCatalog.Parse);

        Assert.All(codes, code =>
        {
            var maker = new TestWordMaker(code, new(1));
            foreach (var word in Enumerable.Range(0, 30).Select(_ => maker.Damaged("t errors", maker.Positions(code.T))))
            {
                Assert.Equal(word.Message, code.Decode(word.Received).Message);
            }
        });
    }

    private static void Sweep(int firstSeed, int count)
    {
        List<string> failures = [];
        foreach (var seed in Enumerable.Range(firstSeed, count))
        {
            var codec = AnyCodec(new(seed));
            try
            {
                CrossCheck.Run(codec, new() { Frames = 100, Seed = seed });
            }
            catch (CheckFailedException fault)
            {
                failures.Add($"seed {seed}, {codec.Code.Spec}, erasures {codec.Options.Erasures}: {fault.Message}");
            }
        }

        Assert.True(failures is [], string.Join('\n', failures));
    }

    /// <summary>Most random names are catastrophic or the like, so this draws until one is taken.</summary>
    private static Codec AnyCodec(Random random)
    {
        while (true)
        {
            var options = new CoreOptions
            {
                Erasures = random.Next(3) == 0,
                DetectOnly = random.Next(5) == 0,
                Framing = random.Next(4) == 0 ? Framing.Count : Framing.Tlast,
            };
            try
            {
                return CoreCatalog.Build("core", CodeCatalog.Parse(AnyName(random)), options);
            }
            catch (InputException)
            {
                continue;
            }
        }
    }

    private static string AnyName(Random random)
    {
        var inputs = random.Next(6) == 0 ? 2 : 1;
        var outputs = inputs + random.Next(1, 4);
        var order = inputs == 1 && random.Next(6) == 0 ? 4 : 2;
        var memory = random.Next(1, inputs * order == 2 ? 4 : 2);
        var rows = Enumerable.Range(0, inputs).Select(_ => string.Join(',', Enumerable.Range(0, outputs).Select(_ => Taps())));
        var feedback = Enumerable.Range(0, inputs).Select(_ => $"1{Delayed()}");
        string?[] arguments =
        [
            $"q={order},g=[{string.Join('/', rows)}]",
            $"length={inputs * random.Next(1, 14)}",
            $"mode={random.GetItems(["terminated", "continuous", "tail-biting", "tail-biting"], 1)[0]}",
            Sometimes(4, $"feedback={string.Join('/', feedback)}"),
            Sometimes(2, $"puncture={Bits(outputs * random.Next(1, 5), oneIn: 3)}"),
            Sometimes(2, $"traceback={random.Next(4, 20)}"),
            order == 2 ? Sometimes(2, $"soft={random.Next(2, 6)}") : null,
            order == 2 ? Sometimes(4, $"invert={Bits(outputs, oneIn: 2)}") : null,
        ];
        return $"conv:{string.Join(',', arguments.OfType<string>())}";

        string Delayed() => string.Concat(Enumerable.Range(1, memory).Select(delay => $"+{random.Next(order)}D^{delay}"));
        string Taps() => $"{random.Next(order)}{Delayed()}";
        string Bits(int length, int oneIn) =>
            string.Concat(Enumerable.Range(0, length).Select(_ => Math.Sign(random.Next(oneIn))));
        string? Sometimes(int oneIn, string argument) => random.Next(oneIn) == 0 ? argument : null;
    }
}
