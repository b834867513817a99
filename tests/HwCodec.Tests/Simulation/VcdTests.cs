using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Simulation;

public class VcdTests
{
    [Fact]
    public void ACounterHasItsHierarchyAndOnlyItsChanges()
    {
        var text = new StringWriter();
        var simulator = new VcdRecorder(SmallDesigns.Counter(ResetKind.High), text);
        simulator.Reset();
        simulator.Step(("enable", 1), ("clear", 0));
        simulator.Step();
        Assert.Equal(
            """
            $version HwCodec $end $timescale 1ns $end
            $scope module counter $end
            $var wire 1 ! clk $end $var wire 1 " rst $end $var wire 1 # enable $end $var wire 1 $ clear $end
            $var wire 4 % core_count [3:0] $end $var wire 4 % count [3:0] $end
            $scope module u_core $end
            $var wire 1 ! clk $end $var wire 1 " rst $end $var wire 1 # enable $end $var wire 1 $ clear $end
            $var reg 4 % count [3:0] $end
            $upscope $end $upscope $end $enddefinitions $end
            #0 0! 1" x# x$ bxxxx % #5 0!
            #10 1! 0" 1# 0$ b0011 % #15 0!
            #20 1! b0100 % #25 0!
            """.Split(),
            text.ToString().TrimEnd().Split());
    }

    [Fact]
    public void ReadingTheFileBackGivesEveryNetOfALargeDesign()
    {
        var (text, design, random) = (new StringWriter(), RandomNetlist.Build(3, size: 120), new Random(3));
        var (recorder, reference) = (new VcdRecorder(design, text), new Interpreter(design));
        var (codes, values) = (ReadHeader(text.ToString()), new Dictionary<string, string>());
        Assert.True(codes.Values.Distinct().Count() > 94, "the design is too small to need codes of two characters");
        for (var cycle = 0; cycle < 10; cycle++)
        {
            foreach (var port in design.Ports.Where(port => port is { Direction: PortDirection.Input, Name: not "clk" }))
            {
                var value = RandomNetlist.Value(random, port.Width);
                recorder.Set(port.Name, value);
                reference.Set(port.Name, value);
            }

            text.GetStringBuilder().Clear();
            recorder.Tick();
            foreach (var change in text.ToString().TrimEnd().Split('\n').Where(line => line[0] != '#'))
            {
                var parts = change[0] == 'b' ? change[1..].Split(' ') : [change[..1], change[1..]];
                values[parts[1]] = parts[0];
            }

            Assert.All(codes, net => Assert.Equal(reference.Peek(net.Key), values[net.Value]));
            reference.Tick();
        }
    }

    private static Dictionary<string, string> ReadHeader(string header)
    {
        Dictionary<string, string> codes = [];
        Stack<string> scopes = [];
        foreach (var words in header.Split('\n').Select(line => line.Split(' ')))
        {
            switch (words)
            {
                case ["$scope", _, var name, ..]:
                    scopes.Push(name);
                    break;
                case ["$upscope", ..]:
                    scopes.Pop();
                    break;
                case ["$var", _, _, var code, not ("clk" or "rst") and var name, ..]:
                    codes.Add(string.Join('.', scopes.Reverse().Skip(1).Append(name)), code);
                    break;
            }
        }

        return codes;
    }
}
