using System.Globalization;
using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Hdl;

/// <summary>
/// Runs designs side by side on random inputs and resets in an HDL simulator, and holds every output bit that the
/// interpreter knows against it, cycle for cycle.
/// </summary>
internal sealed class Lockstep
{
    private readonly EmittedHdl hdl;
    private readonly Pin[] inputs, outputs;
    private readonly List<string> expected = [];

    public Lockstep(EmittedHdl hdl, int cycles)
    {
        this.hdl = hdl;
        (inputs, outputs) = (Pins(PortDirection.Input), Pins(PortDirection.Output));
        var simulators = hdl.Tops.ToDictionary(top => top, top => new Interpreter(top));
        var random = new Random(1);
        using var stimulus = File.CreateText(hdl.Folder["stimulus.txt"]);
        for (var cycle = 0; cycle < cycles; cycle++)
        {
            var isReset = cycle == 0 || random.Next(30) == 0;
            var values = inputs.Select(pin => pin.Port.Name switch
            {
                "rst" => isReset ? 1 : 0,
                "rst_n" => isReset ? 0 : 1,
                _ => RandomNetlist.Value(random, pin.Port.Width),
            }).ToArray();
            inputs.Zip(values).ToList().ForEach(input => simulators[input.First.Top].Set(input.First.Port.Name, input.Second));
            stimulus.WriteLine(string.Concat(inputs.Zip(values, (pin, value) => Bits(value, pin.Port.Width)).Reverse()));
            expected.Add(string.Concat(outputs.Reverse().Select(pin => simulators[pin.Top].Peek(pin.Port.Name))));
            simulators.Values.ToList().ForEach(simulator => simulator.Tick());
        }
    }

    public void InIcarus(params IEnumerable<string> files)
    {
        File.WriteAllText(hdl.Folder["bench.v"], $$"""
            module bench;
              reg clk = 0;
              reg [{{inputs[^1].High}}:0] stimulus [0:{{expected.Count - 1}}];
              reg [{{inputs[^1].High}}:0] i;
              wire [{{outputs[^1].High}}:0] o;
              integer cycle;
              {{Instances(top => $"{top.Name} u_{top.Name} (", VerilogConnection, ".clk(clk)")}}
              initial begin
                $readmemb("stimulus.txt", stimulus);
                for (cycle = 0; cycle < {{expected.Count}}; cycle = cycle + 1) begin
                  #1 i = stimulus[cycle];
                  #1 $display("%b", o);
                  clk = 1;
                  #1 clk = 0;
                end
              end
            endmodule
            """);
        hdl.Run(OutsideTool.Icarus, ["-g2005", "-s", "bench", "-o", "bench.vvp", "bench.v", .. files]);
        Compare(hdl.Run(OutsideTool.Vvp, "-n", "bench.vvp"));

        static string VerilogConnection(Pin pin) => $".{pin.Port.Name}({pin.Bus}[{pin.High}:{pin.Low}])";
    }

    public void InGhdl()
    {
        File.WriteAllText(hdl.Folder["bench.vhd"], $$"""
            library ieee;
            use ieee.std_logic_1164.all;
            use std.textio.all;
            entity bench is
            end entity;
            architecture test of bench is
              signal clk : std_logic := '0';
              signal i : std_logic_vector({{inputs[^1].High}} downto 0);
              signal o : std_logic_vector({{outputs[^1].High}} downto 0);
            begin
              {{Instances(top => $"u_{top.Name} : entity work.{top.Name} port map (", VhdlConnection, "clk => clk")}}
              process
                file stimulus : text open read_mode is "stimulus.txt";
                variable row : line;
                variable bits : bit_vector(i'range);
              begin
                while not endfile(stimulus) loop
                  readline(stimulus, row);
                  read(row, bits);
                  i <= to_stdlogicvector(bits);
                  wait for 1 ns;
                  write(output, to_string(o) & LF);
                  clk <= '1';
                  wait for 1 ns;
                  clk <= '0';
                end loop;
                wait;
              end process;
            end architecture;
            """);
        Compare(hdl.Run(OutsideTool.Ghdl, ["-c", "--std=08", .. hdl.Vhdl, "bench.vhd", "-r", "bench"]));

        static string VhdlConnection(Pin pin) =>
            $"{pin.Port.Name} => {pin.Bus}({pin.High}{(pin.Port.Width > 1 ? $" downto {pin.Low}" : "")})";
    }

    private static string Bits(BigInteger value, int width) =>
        value.ToString("b", CultureInfo.InvariantCulture).PadLeft(width, '0')[^width..];

    private Pin[] Pins(PortDirection direction)
    {
        var low = 0;
        return [.. hdl.Tops.SelectMany(
            top => top.Ports.Where(port => port.Direction == direction && port.Name != "clk"),
            (top, port) => new Pin(top, port, (low += port.Width) - port.Width))];
    }

    private string Instances(Func<Module, string> start, Func<Pin, string> connect, string clock) => string.Join(
        '\n',
        from top in hdl.Tops
        let connections = inputs.Concat(outputs).Where(pin => pin.Top == top).Select(connect)
        select $"{start(top)}{string.Join(", ", top.HasClock ? connections.Prepend(clock) : connections)});");

    private void Compare(string log)
    {
        var lines = log.ReplaceLineEndings("\n").TrimEnd().Split('\n');
        Assert.Equal(expected.Count, lines.Length);
        Assert.True(
            expected[^1].Count(bit => bit != 'x') * 4 > expected[^1].Length, "too few outputs are known to prove anything");
        foreach (var (cycle, pin) in Enumerable.Range(0, lines.Length).SelectMany(_ => outputs, (cycle, pin) => (cycle, pin)))
        {
            var (want, got) = (expected[cycle][^(pin.High + 1)..^pin.Low], lines[cycle][^(pin.High + 1)..^pin.Low]);
            if (want.Zip(got).Any(bits => bits.First != 'x' && bits.First != bits.Second))
            {
                Assert.Fail($"{pin.Top.Name}.{pin.Port.Name} in cycle {cycle} is {got}, not {want}");
            }
        }
    }

    /// <summary>A port's place on the bench's bus of inputs or of outputs.</summary>
    private sealed record Pin(Module Top, Port Port, int Low)
    {
        public int High => Low + Port.Width - 1;

        public char Bus => Port.Direction == PortDirection.Input ? 'i' : 'o';
    }
}
