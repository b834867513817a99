using HwCodec.Codes;
using HwCodec.Rtl;
using HwCodec.Verification;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Verification;

public sealed class DriverTests
{
    [Theory]
    [InlineData(2, 0, ResetKind.High)]
    [InlineData(3, 0, ResetKind.Low)]
    [InlineData(2, 3, ResetKind.AsyncLow)]
    [InlineData(1 << 23, 0, ResetKind.High)]
    public void GoodCoresOfAnUnknownFamilyPass(int alphabetSize, int softBits, ResetKind reset)
    {
        var code = new ToyCode(alphabetSize, softBits);

        var streaming = CrossCheck.Run(Toy.Streaming(code, reset: reset), new() { Frames = 300 });
        var combinational = CrossCheck.Run(Toy.Combinational(code), new() { Frames = 300 });

        Assert.All(streaming, report => Assert.Equal((new Timing(1, 2), 300), (report.Timing, report.Frames)));
        Assert.All(combinational, report => Assert.Equal((300, 300), (report.Frames, report.Cycles)));
    }

    [Theory]
    [InlineData(ToyFault.WrongData, @"toy_decoder, frame \d+ \(\S+\), beat 0, cycle \d+: m_axis_tdata is ., expected")]
    [InlineData(ToyFault.WrongCount, "m_axis_tuser is 0, expected 2")]
    [InlineData(ToyFault.NoLast, "m_axis_tlast is 0, expected 1")]
    [InlineData(ToyFault.DropsValid, "m_axis_tvalid fell before its beat was taken")]
    [InlineData(ToyFault.ChangesWaitingBeat, "a beat changed before it was taken")]
    [InlineData(ToyFault.ValidWaitsForReady, "timeout")]
    [InlineData(ToyFault.NeverAnswers, "timeout")]
    [InlineData(ToyFault.RepeatsBeat, "no frame is in the core")]
    [InlineData(ToyFault.ReadyAfterReset, "s_axis_tready is high in the cycle after reset")]
    [InlineData(ToyFault.ValidNotReset, "m_axis_tvalid is X")]
    [InlineData(ToyFault.ReadsIdleInput, "m_axis_tdata is X|changed before")]
    [InlineData(ToyFault.CombinationalReady, "a combinational path runs from m_axis_tready to s_axis_tready")]
    [InlineData(ToyFault.NoFramingPulse, "1 bad frames gave 0 pulses")]
    [InlineData(ToyFault.LongFramingPulse, "pulse 2 on framing_error, after 1 bad frames")]
    [InlineData(ToyFault.CounterStopsEarly, "at the end, frame_count is ., expected 3")]
    [InlineData(ToyFault.CounterIgnoresClear, "after clear_counters, frame_count is 3, expected 0")]
    public void APlantedFaultIsCaughtAndNamed(ToyFault fault, string message)
    {
        var codec = Toy.Streaming(new(3), fault);

        Assert.Matches(message, Assert.Throws<CheckFailedException>(() => CrossCheck.Run(codec, new() { Frames = 100 })).Message);
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(1, 3)]
    public void MisstatedTimingIsCaught(int latency, int cyclesPerFrame)
    {
        var codec = Toy.Streaming(new(2));
        codec = codec with { Encoder = codec.Encoder with { Latency = latency, CyclesPerFrame = cyclesPerFrame } };

        Assert.EndsWith("the simulation shows 1 and 2", Assert.Throws<CheckFailedException>(() => CrossCheck.Run(codec)).Message);
    }

    [Fact]
    public void ASoftDecoderIsHeldToTheSoftModel()
    {
        var hardOnly = Toy.Combinational(new(2, softBits: 3)) with { Code = new Sliced() };

        Assert.Throws<CheckFailedException>(() => CrossCheck.Run(hardOnly));
    }

    [Fact]
    public void GivenWordsRunThroughTheCircuitEvenUnderResets()
    {
        var coder = new CircuitCoder(Toy.Streaming(new(3)), new() { ResetPercent = 80 });
        int[][] words = [[1, 1, 1], [2, 0, 2], [0, 1, 2]];

        var results = coder.Decode(words.Select(word => (word, Array.Empty<int>()))).ToList();

        Assert.Equal([DecodeStatus.Ok, DecodeStatus.Corrected, DecodeStatus.Failed], results.Select(result => result.Status));
        Assert.Equal([[1], [2]], results.Take(2).Select(result => result.Symbols));
        Assert.Equal([[2, 2, 2], [0, 0, 0]], coder.Encode([[2], [0]]));
    }

    private sealed class Sliced : Code, IHasSyndrome
    {
        private readonly ToyCode soft = new(2, softBits: 3);

        public override string Spec => soft.Spec;

        public override int N => 3;

        public override int K => 1;

        public override int AlphabetSize => 2;

        public override int SoftBits => 3;

        public override Distance Distance => soft.Distance;

        public override int[] Encode(ReadOnlySpan<int> message) => soft.Encode(message);

        public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default) =>
            soft.Decode(received);

        public int[] Syndrome(ReadOnlySpan<int> received) => soft.Syndrome(received);
    }
}
