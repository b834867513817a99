namespace HwCodec.Tests.Conformance.KnownAnswers;

/// <summary>The entries about families that the engine does not have yet.</summary>
internal static class OpenEntries
{
    public static readonly string[] Ids =
    [
        "isbn10", "check-letter-mod26", "lexicode-d3", "lexicode-d4", "lexicode-d8", "direct-sum", "u-uplusv",
        "binary-image-9-3-4", "trace-code-delsarte", "punctured-simplex-21-5-10", "macdonald-3-4-2",
        "ldpc-9-4-4", "golay24-turyn", "golay24-hexacode", "paley-5", "hadamard-12", "hadamard-11-uniformly-packed",
        "conference-9", "conference-17", "conference-11", "cyclic-8-20-3", "sloane-whitehead-16", "nordstrom-robinson",
        "nr-15-nearly-perfect", "code-13-64-5", "nadler-by-shortening", "code-12-32-5-blocks", "best-10-40-4", "best-z4",
        "code-11-132-3", "julin-12-144-4", "juxtaposed-27-6-16", "nonlinear-beats-griesmer", "constant-weight-16-6",
        "graham-sloane-10-5", "vasiliev-15", "lee-perfect-z5", "preparata-16", "grm-parameters", "kerdock-4-forms",
        "hensel-lift-7", "galois-ring-4-3", "octacode", "kerdock-64", "preparata-64", "z4-gray-length3", "z4-rm-1-3",
        "z4-length6", "grm-cyclic-3-2-2", "goppa-8-4-4", "goppa-is-bch", "goppa-8-2-5", "alternant-6-2-4", "wozencraft-m6",
        "double-circulant-12-6", "justesen-small", "curve-point-counts", "elliptic-8-2-6", "hermitian-64-32", "klein-23-8-13",
        "klein-concatenated-92", "naf-digits", "cnaf-455", "cnaf-two-forms", "modular-weight-bad-modulus", "an-23-89",
        "an-perfect-r2", "an-perfect-r3", "an-perfect-r6", "an-perfect-r7", "an-perfect-none", "mandelbaum-barrows-11",
        "mandelbaum-barrows-19", "an-109", "chen-chien-liu",
    ];
}
