namespace HwCodec.Codes.Words;

/// <summary>A word or a row of a matrix, as read from a file.</summary>
/// <param name="Number">The line where it ends, or its place in a raw file, from 1.</param>
/// <param name="Symbols">The symbols, first transmitted first.</param>
/// <param name="Erasures">The positions marked with ?, ascending.</param>
internal sealed record Row(long Number, int[] Symbols, int[] Erasures);
