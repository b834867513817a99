namespace HwCodec.Verification.Generation;

/// <summary>The command that makes a core's files again, when it is run in their output folder.</summary>
internal static class RegenerateCommand
{
    private const int LongestSpec = 200;

    public static string For(Recipe recipe, CorePaths paths)
    {
        // The manifest stands in where a matrix is too long for a line, or a spec or a path could upset a shell.
        var spec = recipe.Code.Spec;
        if (spec.Length > LongestSpec || recipe.TemplateFolder is not null
            || !spec.All(letter => IsPlain(letter) || IsQuotable(letter)))
        {
            return $"hwcodec generate {paths.Manifest}";
        }

        string[] words =
        [
            "hwcodec", "generate", spec.All(IsPlain) ? spec : $"\"{spec}\"", "--name", recipe.Name,
            .. CoreOptionTable.ArgumentsFor(recipe.Options),
            .. recipe.Frames is { } frames ? ["--frames", $"{frames}"] : Array.Empty<string>(),
            .. recipe.Seed != 1 ? ["--seed", $"{recipe.Seed}"] : Array.Empty<string>(),
        ];
        return string.Join(' ', words);
    }

    private static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || ":,=/.+-_".Contains(letter);

    private static bool IsQuotable(char letter) => "()[]|;^* ".Contains(letter);
}
