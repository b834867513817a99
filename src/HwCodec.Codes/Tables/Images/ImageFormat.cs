using System.Text.RegularExpressions;

namespace HwCodec.Codes.Tables.Images;

/// <summary>A format of memory images that has a syntax of its own.</summary>
/// <param name="FirstLine">Matches the first line that is no comment.</param>
/// <param name="Read">Gives the values, from that line on.</param>
internal sealed record ImageFormat(Regex FirstLine, Func<TextSource, IEnumerable<TextLine>, IEnumerable<TextRow>> Read);
