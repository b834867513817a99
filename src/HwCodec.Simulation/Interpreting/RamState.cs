using HwCodec.Rtl;

namespace HwCodec.Simulation.Interpreting;

/// <summary>A RAM in the interpreter. A write that may or may not happen makes all that it could reach unknown.</summary>
internal sealed class RamState(Ram ram, Func<Signal, Logic> valueOf)
{
    private readonly Logic?[] words = new Logic?[ram.Depth];
    private readonly Logic output = valueOf(ram);
    private readonly Logic next = new(ram.Width);
    private readonly Logic writeEnable = valueOf(ram.WritePort!.Enable);
    private readonly Logic writeAddress = valueOf(ram.WritePort.Address);
    private readonly Logic writeData = valueOf(ram.WritePort.Data);
    private readonly Logic readEnable = valueOf(ram.ReadPort!.Enable);
    private readonly Logic readAddress = valueOf(ram.ReadPort.Address);

    public void Sample(long cycle)
    {
        var (write, read) = (Certain(writeEnable, writeAddress), Certain(readEnable, readAddress));
        RamFaults.Check(ram, cycle, write, read);
        if (write is { } address)
        {
            (words[address] ??= new(ram.Width)).Set(writeData);
        }
        else if (!writeEnable.IsLow && !writeAddress.IsKnown)
        {
            Array.Clear(words);
        }
        else if (!writeEnable.IsLow && writeAddress.Bits[0] < (ulong)ram.Depth)
        {
            words[writeAddress.Bits[0]] = null;
        }

        if ((readEnable.IsLow ? output : read is null ? null : words[read.Value]) is { } word)
        {
            next.Set(word);
        }
        else
        {
            next.Forget();
        }
    }

    public void Commit() => output.Set(next);

    private static int? Certain(Logic enable, Logic address) => enable.IsHigh && address.IsKnown ? (int)address.Bits[0] : null;
}
