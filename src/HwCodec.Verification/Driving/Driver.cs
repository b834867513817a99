using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Verification.Tools;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>Runs frames through a simulated core.</summary>
internal static class Driver
{
    /// <summary>Yields each frame as it leaves the core. Frames are read as the core takes them, so memory stays flat.</summary>
    /// <exception cref="CheckFailedException">The core broke the protocol, or put out what was not expected.</exception>
    public static IEnumerable<Delivery> Run(
        CoreView view, ISimulator simulator, IEnumerable<Frame> frames, CheckSettings settings)
    {
        foreach (var port in view.Ports.Where(port => port.Direction == PortDirection.Input))
        {
            simulator.Write(simulator.Find(port.Name), new ulong[(port.Width + 63) / 64]);
        }

        var (packer, junk) = (new FramePacker(view), Seeds.For(settings.Seed, Seeds.Junk));
        var packed = CurrentWork.OverFrames("simulating", frames).Select(frame => packer.Pack(frame, junk));
        return view.IsStreaming ? Stream(view, simulator, packed, settings) : Apply(view, simulator, packed);
    }

    private static IEnumerable<Delivery> Stream(
        CoreView view, ISimulator simulator, IEnumerable<PackedFrame> frames, CheckSettings settings)
    {
        using var source = frames.GetEnumerator();
        var driver = new StreamDriver(view, simulator, source, settings);
        while (driver.RunToNextFrame() is { } delivery)
        {
            yield return delivery;
        }

        driver.Finish();
    }

    private static IEnumerable<Delivery> Apply(CoreView view, ISimulator simulator, IEnumerable<PackedFrame> frames)
    {
        var (inputs, scoreboard) = (new Pins(simulator, view.Input), new Scoreboard(view, simulator));
        foreach (var frame in frames)
        {
            inputs.Write(frame.Input[0]);
            scoreboard.Enter(frame);
            scoreboard.Sample(wasOffered: false);
            var delivery = scoreboard.Take() ?? throw scoreboard.Failure("the output port is too narrow for the word");
            simulator.Tick();
            yield return delivery;
        }
    }
}
