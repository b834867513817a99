namespace HwCodec.Tests.Support;

/// <summary>The working copy that the tests were built in.</summary>
internal static class Checkout
{
    public static string Root { get; } = Find();

    /// <summary>The full path of a file or folder in it.</summary>
    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string Find()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "HwCodec.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("the tests must run inside the checkout");
        }

        return folder.FullName;
    }
}
