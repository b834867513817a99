using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Convolutional;

/// <summary>
/// One frame of a convolutional code. The decoder is Viterbi's, and gives exactly what the circuit gives. It always
/// finds a codeword, so it never reports a failure. A code with too many states for that is only checked: any word but a
/// codeword fails.
/// </summary>
public sealed class ConvolutionalCode : Code, IShortenable
{
    // Longer frames hold no lighter codewords, so their distance is found on a frame of about this many steps.
    private const int SettledSteps = 256;

    private readonly Lazy<Distance> distance;

    internal ConvolutionalCode(ConvolutionalDesign design, int messageSteps)
    {
        Design = design;
        MessageSteps = messageSteps;
        OnlyChecks = !design.HasTrellis;
        distance = new(FindDistance);
    }

    /// <inheritdoc/>
    public override string Spec => $"conv:{GeneratorText.Arguments(Generators)}{LinearCatalog.FieldKeys(Generators.Field)}"
        + (Design.Puncturing.SendsAll ? "" : $",puncture={Design.Puncturing.Pattern}")
        + (Design.Inverted == 0 ? "" : $",invert={Design.InvertedText}")
        + $",mode={Design.ModeName},length={K}"
        + (Design.HasTrellis ? $",traceback={Design.Viterbi.Depth}" : "")
        + (SoftBits == 0 ? "" : $",soft={SoftBits}");

    /// <inheritdoc/>
    public override int N => Design.Puncturing.SymbolsIn(Steps);

    /// <inheritdoc/>
    public override int K => MessageSteps * Design.Inputs;

    /// <inheritdoc/>
    public override int AlphabetSize => Generators.Field.Order;

    /// <summary>The distance between frames. The last bits of a continuous one have far less than the free distance.</summary>
    public override Distance Distance => distance.Value;

    /// <summary>Going round a short tail-biting frame, the decoder meets each error on every lap, which can lower this.</summary>
    public override int T => OnlyChecks ? 0 : Math.Min(base.T, CorrectedOnEveryLap());

    /// <inheritdoc/>
    public override int SoftBits => Design.SoftBits;

    /// <summary>The circuits of a tail-biting code store each frame, so they take none that is longer than this one.</summary>
    public override bool HasSetLength => IsTailBiting;

    /// <summary>The steps whose input shapes an output: the longest register's length plus one.</summary>
    public int ConstraintLength => Design.Memory + 1;

    /// <summary>How a frame ends.</summary>
    public Termination Termination => Design.Termination;

    /// <summary>The least distance between two endless codewords.</summary>
    /// <exception cref="InputException">The code has too many states to search.</exception>
    public int FreeDistance => Design.Weights.FreeDistance;

    /// <summary>The paths of the free distance and of the next four weights.</summary>
    /// <exception cref="InputException">The code has too many states to search.</exception>
    public IReadOnlyList<SpectrumLine> Spectrum => Design.Weights.Spectrum;

    /// <inheritdoc/>
    public int LengthStep => Design.Inputs;

    /// <inheritdoc/>
    public int ShortestMessage => Design.FewestSteps * LengthStep;

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts =>
    [
        .. CodeFact.OfField(Generators.Field),
        new("generators",
            string.Join("; ", Generators.Rows.Select(row => string.Join(", ", row.Select(GeneratorText.InDelays))))),
        .. Generators.IsRecursive
            ? [new("feedback", string.Join("; ", Generators.Feedback.Select(GeneratorText.InDelays)))]
            : Array.Empty<CodeFact>(),
        new("constraint_length", ConstraintLength),
        Design.HasTrellis ? new("states", Design.Trellis.States) : new("decoder", $"only checks: 2^{Design.Memory} states"),
        new("stream_rate", $"{Design.Inputs * Design.Puncturing.Period}/{Design.Puncturing.SymbolsIn(Design.Puncturing.Period)}"),
        new("puncture", Design.Puncturing.Pattern),
        new("invert", Design.InvertedText),
        new("mode", Design.ModeName),
        new("length", HasSetLength ? $"any; the circuits take up to {K}"
            : "any; n, k and d are for one frame, and the key length sets another"),
        new("tail_symbols", Design.TailSteps * Design.Inputs),
        .. Design.HasTrellis ? TrellisFacts : [],
        new("soft_bits", SoftBits),
    ];

    internal ConvolutionalDesign Design { get; }

    /// <summary>Whether the decoder corrects nothing, and fails on any word but a codeword.</summary>
    internal bool OnlyChecks { get; private set; }

    internal override IEnumerable<ToolSpelling> Spellings => OtherTools.For(Design);

    internal int MessageSteps { get; }

    /// <summary>Whether the name gave the length of a frame, rather than leaving it at its default.</summary>
    internal bool IsLengthNamed { get; init; }

    /// <summary>The steps that are sent.</summary>
    internal int Steps => MessageSteps + Design.TailSteps;

    internal override IReadOnlyList<(int Distance, double Count)> Neighbours =>
        OnlyChecks || Termination != Termination.Terminated ? []
        : [.. Spectrum.Select(line => (line.Weight, (double)line.Paths * MessageSteps / Design.Puncturing.Period))];

    private Generators Generators => Design.Generators;

    private CodeFact[] TrellisFacts =>
    [
        new("free_distance", FreeDistance),
        new("spectrum", string.Join(' ', Spectrum.Select(line => $"{line.Weight}:{line.Paths}"))),
        new("input_spectrum", string.Join(' ', Spectrum.Select(line => $"{line.Weight}:{line.InputWeight}"))),
        new("traceback", Design.Viterbi.Depth),
    ];

    private bool IsTailBiting => Termination == Termination.TailBiting;

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        var registered = Generators.Registered(message);
        return Design.HasTrellis
            ? EncodeDigits(Design.Trellis.ToDigits(registered))
            : new BitRegister(Design).Encode(registered, N);
    }

    /// <inheritdoc/>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return OnlyChecks ? Check(received, erasures) : Search(received, erasures, Costs(received, erasures, surest: 1));
    }

    /// <inheritdoc/>
    public override DecodeResult DecodeSoft(ReadOnlySpan<int> confidences, ReadOnlySpan<int> erasures = default)
    {
        if (SoftBits == 0)
        {
            return Decode(confidences, erasures);
        }

        var received = confidences.ToArray();
        for (var at = 0; at < received.Length; at++)
        {
            received[at] = (uint)received[at] <= Design.Surest
                ? received[at] >> (SoftBits - 1)
                : throw new InputException($"confidence {at} is {received[at]}; {SoftBits} bits run from 0 to {Design.Surest}");
        }

        CheckWord(received, erasures);
        return Search(received, erasures, Costs(confidences, erasures, Design.Surest));
    }

    /// <summary>No part of a word is the message, so this decodes it.</summary>
    public override int[] MessageOf(ReadOnlySpan<int> word) => Decode(word).Message;

    /// <inheritdoc/>
    public override Code? ForMessageLength(int k) => k == K ? this
        : k % Design.Inputs == 0 && k >= ShortestMessage
            ? new ConvolutionalCode(Design, k / Design.Inputs)
            {
                HasPresetBitOrder = HasPresetBitOrder,
                TypedName = TypedName,
                OnlyChecks = OnlyChecks,
            }
        : null;

    /// <inheritdoc/>
    public override Code? ForWordLength(int n) =>
        Design.Puncturing.StepsFor(n) is { } steps ? ForMessageLength((steps - Design.TailSteps) * Design.Inputs) : null;

    /// <summary>The same code with <paramref name="k"/> message symbols in a frame, which may be more than its own.</summary>
    public Code WithMessageLength(int k) => ForMessageLength(k)
        ?? throw new InputException($"a message has {ShortestMessage} symbols or more, in steps of {LengthStep}, not {k}");

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures)
    {
        // Far more errors than t make ties and long detours, on which a decoder with another rule would differ.
        var maker = new TestWordMaker(this, random);
        return base.DirectedWords(random, withErasures).Append(maker.Damaged("a tenth wrong", maker.Positions(N / 10)));
    }

    /// <summary>The same code, with the decoder of a circuit that only checks.</summary>
    internal ConvolutionalCode WithChecker()
    {
        var copy = (ConvolutionalCode)MemberwiseClone();
        copy.OnlyChecks = true;
        return copy;
    }

    private Distance FindDistance()
    {
        if (!Design.HasTrellis)
        {
            return new(Termination == Termination.Terminated ? new BitRegister(Design).ColumnDistance() : 1, IsExact: false);
        }

        var steps = Math.Min(
            MessageSteps, SettledSteps + NumberTheory.Mod(MessageSteps - SettledSteps, Design.Puncturing.Period));
        var weight = IsTailBiting ? Design.Weights.LightestLoop(steps) : Design.Weights.Lightest(steps, Design.TailSteps);
        return new(weight, IsExact: true);
    }

    private int CorrectedOnEveryLap() => !IsTailBiting || MessageSteps > SettledSteps ? int.MaxValue
        : Enumerable.Range(1, (Design.Viterbi.Window / MessageSteps) + 1)
            .Min(laps => (Design.Weights.Unmerged(laps * MessageSteps) - 1) / (2 * (laps + 1)));

    private int[] EncodeDigits(ReadOnlySpan<int> digits)
    {
        var (trellis, codeword, state) = (Design.Trellis, new int[N], 0);
        foreach (var digit in IsTailBiting ? digits[^trellis.Memory..] : [])
        {
            state = trellis.Branch(state, digit) / trellis.Radix;
        }

        for (int step = 0, at = 0; at < codeword.Length; step++)
        {
            var branch = trellis.Branch(state, step < digits.Length ? digits[step] : 0);
            var label = trellis.Label(branch);
            for (var sent = Design.Puncturing.MaskAt(step); sent != 0; sent &= sent - 1)
            {
                var output = int.TrailingZeroCount(sent);
                codeword[at++] = label[output] ^ ((Design.Inverted >> output) & 1);
            }

            state = branch / trellis.Radix;
        }

        return codeword;
    }

    /// <summary>
    /// What each value of each output costs. Whatever is erased or not sent costs nothing, a continuous frame's tail too.
    /// </summary>
    private int[] Costs(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures, int surest)
    {
        var (order, outputs, isErased) = (AlphabetSize, Design.Outputs, new bool[received.Length]);
        foreach (var position in erasures)
        {
            isErased[position] = true;
        }

        var costs = new int[(MessageSteps + (IsTailBiting ? 0 : Design.Memory)) * outputs * order];
        for (int step = 0, at = 0; at < received.Length; step++)
        {
            for (var sent = Design.Puncturing.MaskAt(step); sent != 0; sent &= sent - 1, at++)
            {
                var output = int.TrailingZeroCount(sent);
                for (var value = 0; value < order && !isErased[at]; value++)
                {
                    var symbol = value ^ ((Design.Inverted >> output) & 1);
                    costs[(((step * outputs) + output) * order) + value] = Math.Min(
                        surest, Math.Abs(received[at] - (symbol * surest)));
                }
            }
        }

        return costs;
    }

    private DecodeResult Search(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures, int[] costs)
    {
        var (start, runOut) = IsTailBiting ? (Design.Viterbi.WarmUp(MessageSteps), Design.Viterbi.Depth) : (0, Design.Memory);
        var digits = Design.Viterbi.Run(costs, start + MessageSteps + runOut).AsSpan(start, MessageSteps);
        var codeword = EncodeDigits(digits);

        // The count measures the channel, and an erased symbol says nothing of that.
        var heard = received.ToArray();
        foreach (var position in erasures)
        {
            heard[position] = codeword[position];
        }

        return DecodeResult.Success(heard, codeword, Generators.MessageFor(Design.Trellis.ToMessage(digits)));
    }

    private DecodeResult Check(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures)
    {
        var message = Generators.MessageFor(new BitRegister(Design).Solve(received, MessageSteps));
        return erasures.IsEmpty && received.SequenceEqual(Encode(message))
            ? DecodeResult.Success(received, [.. received], message)
            : DecodeResult.Failure(received, message);
    }
}
