using HwCodec.Cores.Blocks;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Convolutional;

/// <summary>A memory whose words are the signals of a bundle. Constants take no room.</summary>
internal sealed class BundleRam<T> where T : IBundle<T>
{
    private readonly Ram memory;
    private readonly List<Signal> parts = [];

    public BundleRam(Circuit circuit, string name, int depth, T word, string note)
    {
        word.Select((_, signal) =>
        {
            parts.AddRange(signal is Constant ? [] : [signal]);
            return signal;
        });
        memory = circuit.Ram(name, parts.Sum(part => part.Width), depth, note);

        var end = 0;
        Data = circuit.Wire(name, word.Select((_, signal) => signal is Constant ? signal : Next(signal.Width)));

        Signal Next(int width)
        {
            end += width;
            return memory.Slice(end - width, width);
        }
    }

    /// <summary>The word that was read last.</summary>
    public T Data { get; }

    public int AddressBits => memory.AddressBits;

    public void Write(Signal enable, Signal address) => memory.Write(enable, address, Signal.Pack(parts));

    public void Read(Signal enable, Signal address) => memory.Read(enable, address);
}
