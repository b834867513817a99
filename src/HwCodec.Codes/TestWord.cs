namespace HwCodec.Codes;

/// <summary>A word made to test a decoder. What it should decode to is for <see cref="Code.Decode"/> to say.</summary>
/// <param name="Name">What it tests, in a few words.</param>
/// <param name="Message">The message that was encoded.</param>
/// <param name="Received">Its codeword, damaged.</param>
/// <param name="Erasures">The positions marked as erased, ascending.</param>
internal sealed record TestWord(string Name, int[] Message, int[] Received, int[] Erasures);
