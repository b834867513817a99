using System.Numerics;
using System.Runtime.CompilerServices;
using HwCodec.Cores;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Channels;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.ErrorRates;

/// <summary>The frames of a point from <paramref name="First"/> up to <paramref name="End"/>.</summary>
internal readonly record struct Block(long First, long End);

/// <summary>
/// Random messages through the simulated encoder, a channel and the simulated decoder, on one thread and bit-sliced
/// throughout. What a frame holds and suffers depends on the key and on its number alone.
/// </summary>
internal sealed class Link
{
    private const int GroupLanes = SymbolPlanes.GroupLanes;

    private readonly BatchCore encoder, decoder;
    private readonly Channel channel;
    private readonly ulong messageKey, noiseKey;
    private readonly PointTally tally;
    private readonly BatchDriver<Trial> encoding, decoding;
    private readonly Stack<Trial> spare = [];
    private readonly SymbolPlanes? hardWords;
    private readonly bool comparesCodewords;

    private Block block;
    private long nextFrame;

    public Link(BatchCore encoder, BatchCore decoder, Channel channel, ulong key, PointTally tally)
    {
        (this.encoder, this.decoder, this.channel, this.tally) = (encoder, decoder, channel, tally);
        (messageKey, noiseKey) = (Dice.Key(key, 0), Dice.Key(key, 1));
        var codec = decoder.View.Codec;
        hardWords = codec.Code.SoftBits > 0 ? new(codec.Code.N, 1, decoder.Lanes) : null;
        comparesCodewords = codec.Options.Output == DecoderOutput.Codeword;
        encoding = new(encoder, NextMessages, trial => trial.Encoding);
        decoding = new(decoder, NextWords, trial => trial.Decoding);
    }

    /// <summary>Counts blocks until the tally has no more to give.</summary>
    public void Run()
    {
        var (counts, cycles) = (Counts.None, 0L);
        while (!tally.IsClosed && decoding.RunToNextRound() is { } trial)
        {
            counts += Count(trial);
            if (trial.FirstFrame + decoder.Lanes >= trial.Block.End)
            {
                tally.Add(trial.Block, counts, decoding.LaneCycles - cycles);
                (counts, cycles) = (Counts.None, decoding.LaneCycles);
            }

            spare.Push(trial);
        }
    }

    private Trial? NextMessages()
    {
        if (nextFrame >= block.End)
        {
            if (tally.Take() is not { } taken)
            {
                return null;
            }

            (block, nextFrame) = (taken, taken.First / GroupLanes * GroupLanes);
        }

        var trial = spare.TryPop(out var used) ? used : new(encoder.NewRound(), decoder.NewRound());
        (trial.Block, trial.FirstFrame) = (block, nextFrame);
        nextFrame += encoder.Lanes;
        for (var group = 0; group < trial.Encoding.Input.Groups; group++)
        {
            Draw(trial.Encoding.Input, group, trial.DiceFor(messageKey, group));
        }

        return trial;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(SymbolPlanes messages, int group, Dice dice)
    {
        var (alphabetSize, words, step) = (encoder.View.Codec.Code.AlphabetSize, messages.Words, messages.Groups);
        if (!int.IsPow2(alphabetSize))
        {
            for (var symbol = 0; symbol < messages.Symbols; symbol++)
            {
                messages.Redraw((symbol, group), ulong.MaxValue, alphabetSize, mustDiffer: false, ref dice);
            }

            return;
        }

        // A copy whose address is never taken stays in a register.
        var plain = dice;
        for (var at = group; at < words.Length; at += step)
        {
            words[at] = plain.Next();
        }
    }

    private Trial? NextWords()
    {
        if (encoding.RunToNextRound() is not { } trial)
        {
            return null;
        }

        var (words, round) = (hardWords ?? trial.Decoding.Input, trial.Decoding);
        trial.Encoding.Result.Data.Words.CopyTo(words.Words, 0);
        for (var group = 0; group < words.Groups; group++)
        {
            if (hardWords is null)
            {
                channel.Damage(words, round.Erased, group, trial.DiceFor(noiseKey, group));
            }
            else
            {
                channel.Soften(words, round.Input, round.Erased, group, trial.DiceFor(noiseKey, group));
            }
        }

        return trial;
    }

    private Counts Count(Trial trial)
    {
        var (sent, result) = (comparesCodewords ? trial.Encoding.Result.Data : trial.Encoding.Input, trial.Decoding.Result);
        long frames = 0, frameErrors = 0, flagged = 0, bitErrors = 0, squares = 0;
        Span<int> wrongBits = stackalloc int[GroupLanes];
        for (var group = 0; group < sent.Groups; group++)
        {
            var first = trial.FirstFrame + (group * GroupLanes);
            var live = SymbolPlanes.LaneMask(trial.Block.First - first, trial.Block.End - first);
            var (failed, wrong) = (live & result.Failed[0, 0, group], live & sent.Differs(result.Data, group, sent.Symbols));
            frames += BitOperations.PopCount(live);
            frameErrors += BitOperations.PopCount(failed | wrong);
            flagged += BitOperations.PopCount(failed);
            if (wrong != 0)
            {
                CountWrongBits(sent, result.Data, group, wrong, wrongBits);
                foreach (long count in wrongBits)
                {
                    (bitErrors, squares) = (bitErrors + count, squares + (count * count));
                }
            }
        }

        return new(frames, frameErrors, flagged, bitErrors, squares);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CountWrongBits(SymbolPlanes sent, SymbolPlanes decoded, int group, ulong lanes, Span<int> counts)
    {
        var (ours, theirs, step) = (sent.Words, decoded.Words, sent.Groups);
        counts.Clear();
        for (var at = group; at < ours.Length; at += step)
        {
            for (var wrong = lanes & (ours[at] ^ theirs[at]); wrong != 0; wrong &= wrong - 1)
            {
                counts[BitOperations.TrailingZeroCount(wrong)]++;
            }
        }
    }

    /// <summary>One frame in each lane, on its way through both cores.</summary>
    private sealed record Trial(Round Encoding, Round Decoding)
    {
        public Block Block { get; set; }

        public long FirstFrame { get; set; }

        public Dice DiceFor(ulong key, int group) => new(Dice.Key(key, (ulong)((FirstFrame / GroupLanes) + group)));
    }
}
