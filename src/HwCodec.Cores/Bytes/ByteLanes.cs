using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Cores.Blocks;

namespace HwCodec.Cores.Bytes;

/// <summary><c>--byte-lanes</c>: builds any family's cores on symbols, and puts each in a <see cref="ByteShell"/>.</summary>
internal static class ByteLanes
{
    /// <summary>More messages than it takes any puncturing pattern to come round.</summary>
    private const int LengthsTried = 64;

    /// <exception cref="InputException">Bytes cannot carry what the options ask for.</exception>
    public static Codec Build(ICoreFamily family, string name, Code code, CoreOptions options)
    {
        var onSymbols = options with { ByteLanes = false, IsBehindBytes = true, BitOrder = BitOrder.Lsb };
        var inner = Streams.SpareLanes.Build(family, "symbol", code, onSymbols);
        var usualOrder = code.SymbolBits == 1 ? family.DefaultBitOrder(code, new() { Parallel = 8 }) : BitOrder.Lsb;
        var order = options.BitOrder ?? usualOrder;

        // Some cores take any length without being asked. Where bytes cannot tell the length, those get the code's own.
        var objection = inner.Options.VariableLength || options.VariableParity ? WhyBytesHideTheLength(code, options) : null;
        if (objection is not null && (options.VariableLength || options.VariableParity))
        {
            var option = options.VariableParity ? "--variable-parity" : "--variable-length";
            throw new InputException($"{option} cannot go with --byte-lanes here: {objection}");
        }

        var wordsVary = inner.Options.VariableLength && objection is null;
        var messages = new Frames(code.K, wordsVary || options.VariableParity, Ones: 0);
        var words = new Frames(code.N, wordsVary, code.StoredPadding);
        var results = inner.Options.Output == DecoderOutput.Codeword ? words : messages;
        return inner with
        {
            Name = name,
            Options = inner.Options with
            {
                ByteLanes = true,
                IsBehindBytes = false,
                BitOrder = order,
                VariableLength = wordsVary,
            },
            Encoder = Wrap($"{name}_encoder", inner.Encoder, messages, words, isSoft: false),
            Decoder = Wrap($"{name}_decoder", inner.Decoder, words, results, isSoft: code.SoftBits > 0),
            Notes = objection is null
                ? inner.Notes
                : [.. inner.Notes, $"with --byte-lanes every message has exactly {code.K} symbols, since {objection}"],
        };

        Core Wrap(string module, Core core, Frames taken, Frames given, bool isSoft)
        {
            var needsFullBeats = core.Module.Ports.All(port => port.Name != PortNames.InKeep);
            var input = LayoutOf(core.Input, taken, order, isSoft ? 8 : core.Input.SymbolBits, needsFullBeats);
            var output = LayoutOf(core.Output, given, order, core.Output.SymbolBits, needsFullBeats: false);
            if (core.Module.Ports.Any(port => port.Name == PortNames.InErased))
            {
                RequireWholeSymbols(input);
            }

            var shell = ByteShell.Around(module, core.Module, input, output);
            return MeasuredTiming.Of(core with { Module = shell, Input = input, Output = output }, taken.Length);
        }
    }

    private static BeatLayout LayoutOf(BeatLayout symbols, Frames frames, BitOrder order, int slotBits, bool needsFullBeats)
    {
        // Symbols of a byte or more cannot hide in the fill, so a receiver need not know how much of it there is.
        var bits = frames.Length * slotBits;
        var fill = frames.Vary && slotBits >= 8 ? 0 : (8 * Numbers.DivideUp(bits + frames.Ones, 8)) - bits;
        return symbols with
        {
            BitOrder = slotBits == 8 ? BitOrder.Lsb : order,
            Bytes = new(slotBits, frames.Ones, fill, frames.Vary ? null : frames.Length) { NeedsFullBeats = needsFullBeats },
        };
    }

    /// <summary>
    /// A frame of any length must tell its symbols by its bytes. For symbols narrower than a byte, that takes messages of whole
    /// bytes, and words that all end with the same fill.
    /// </summary>
    private static string? WhyBytesHideTheLength(Code code, CoreOptions options)
    {
        var bits = code.SymbolBits;
        if (bits >= 8)
        {
            return null;
        }

        if (options.VariableParity || 8 % bits != 0)
        {
            return $"the number of bytes does not tell how many symbols of {bits} bits a frame has";
        }

        if (code.K * bits % 8 != 0)
        {
            return $"messages of any length must be whole bytes, and the code's own has {code.K * bits} bits";
        }

        if (code.StoredPadding > 0)
        {
            return "the padding of a stored word is made for one length";
        }

        return code.SoftBits == 0 && WordLengths(code).Any(n => (n - code.N) * bits % 8 != 0)
            ? "the fill of a punctured word depends on its length; soft= input, at a byte a value, has none"
            : null;
    }

    /// <summary>The lengths of the words of the shortest messages that are whole bytes.</summary>
    private static IEnumerable<int> WordLengths(Code code)
    {
        var shortenable = (IShortenable)code;
        var perByte = 8 / code.SymbolBits;
        var step = NumberTheory.Lcm(perByte, shortenable.LengthStep);
        return Enumerable.Range(1, LengthsTried).Select(count => count * step)
            .Where(k => k >= shortenable.ShortestMessage && (k <= code.K || !code.HasSetLength))
            .Select(k => shortenable.WithMessageLength(k).N);
    }

    private static void RequireWholeSymbols(BeatLayout input)
    {
        if (input.Width % input.SlotBits != 0)
        {
            var lanes = 8 / NumberTheory.Gcd(8, input.SlotBits);
            throw new InputException(
                $"--erasures with --byte-lanes needs whole symbols in a beat, a flag for each, and {input.Width} bits do not "
                + $"hold whole symbols of {input.SlotBits}; that takes a multiple of {lanes} symbols a beat");
        }
    }

    /// <summary>The frames on one port.</summary>
    /// <param name="Length">The symbols of a full one.</param>
    /// <param name="Vary">Whether there are other lengths.</param>
    /// <param name="Ones">The padding behind each.</param>
    private sealed record Frames(int Length, bool Vary, int Ones);
}
