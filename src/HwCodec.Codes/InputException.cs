namespace HwCodec.Codes;

/// <summary>Input that cannot be used. The message names the cause and says what would work.</summary>
public class InputException(string message) : Exception(message);
