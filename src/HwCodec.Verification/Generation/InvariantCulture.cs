using System.Globalization;

namespace HwCodec.Verification.Generation;

/// <summary>While it lasts, numbers are written alike in every locale, on this thread and in the tasks that it starts.</summary>
internal sealed class InvariantCulture : IDisposable
{
    private readonly CultureInfo own = CultureInfo.CurrentCulture;

    public InvariantCulture() => CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

    public void Dispose() => CultureInfo.CurrentCulture = own;
}
