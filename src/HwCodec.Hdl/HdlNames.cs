using HwCodec.Hdl.Naming;

namespace HwCodec.Hdl;

/// <summary>The rules for names that users see. Such a name is refused when it breaks one, and never changed.</summary>
public static class HdlNames
{
    /// <summary>The longest prefix. It leaves room for a submodule's name within the limits of tools and file systems.</summary>
    public const int MaxPrefixLength = 64;

    /// <summary>Checks that a name can start the names of modules in both Verilog and VHDL.</summary>
    /// <exception cref="HdlException">It cannot.</exception>
    public static void RequireLegalPrefix(string name)
    {
        if (name.Length > MaxPrefixLength)
        {
            throw new HdlException($"a name has at most {MaxPrefixLength} characters, but this one has {name.Length}");
        }

        RequireLegal(name);
    }

    internal static void RequireLegal(string name)
    {
        if (Flaw(name) is { } flaw)
        {
            throw new HdlException(
                $"the name '{CommentText.OneLine(name)}' {flaw}. Use letters, digits and single underscores, as in rs_204_188");
        }
    }

    private static string? Flaw(string name) =>
        name is "" || !char.IsAsciiLetter(name[0]) ? "does not start with a letter"
        : !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_') ? "has a character that HDL does not allow"
        : name.EndsWith('_') ? "ends with an underscore, which VHDL does not allow"
        : name.Contains("__", StringComparison.Ordinal) ? "has two underscores in a row, which VHDL does not allow"
        : ReservedWords.LanguageOf(name) is { } language ? $"is a reserved word in {language}"
        : null;
}
