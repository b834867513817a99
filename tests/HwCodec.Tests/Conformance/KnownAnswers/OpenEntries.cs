namespace HwCodec.Tests.Conformance.KnownAnswers;

/// <summary>The entries about families that the engine does not have yet.</summary>
internal static class OpenEntries
{
    public static readonly string[] Ids =
    [
        "isbn10", "check-letter-mod26",
        "paley-5", "hadamard-12", "hadamard-11-uniformly-packed",
        "conference-9", "conference-17", "conference-11", "cyclic-8-20-3", "sloane-whitehead-16", "nordstrom-robinson",
        "nr-15-nearly-perfect", "code-13-64-5", "nadler-by-shortening", "code-12-32-5-blocks", "best-10-40-4", "best-z4",
        "code-11-132-3", "julin-12-144-4", "juxtaposed-27-6-16", "nonlinear-beats-griesmer", "constant-weight-16-6",
        "graham-sloane-10-5", "vasiliev-15", "lee-perfect-z5", "preparata-16", "kerdock-4-forms",
        "hensel-lift-7", "galois-ring-4-3", "octacode", "kerdock-64", "preparata-64", "z4-gray-length3", "z4-rm-1-3",
        "z4-length6",
    ];
}
