namespace HwCodec.Verification;

/// <summary>An outside program is not installed. The message says which, and how to install it.</summary>
public sealed class MissingToolException(string program, string debianPackage)
    : Exception($"{program} is not on the PATH. On Debian or Ubuntu: apt-get install {debianPackage}");
