namespace HwCodec.Tests.Support;

internal static class Wait
{
    /// <summary>Waits for what another process does, long enough for a very busy machine.</summary>
    /// <returns>Whether it happened.</returns>
    public static bool Until(Func<bool> condition)
    {
        for (var deadline = DateTime.UtcNow.AddMinutes(3); DateTime.UtcNow < deadline; Thread.Sleep(50))
        {
            if (condition())
            {
                return true;
            }
        }

        return false;
    }
}
