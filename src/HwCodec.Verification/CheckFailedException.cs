namespace HwCodec.Verification;

/// <summary>A circuit disagreed with the math engine, or an outside tool rejected it or hung.</summary>
public class CheckFailedException(string message) : Exception(message);
