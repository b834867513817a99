using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Rings;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Nonlinear;

internal static class NonlinearCatalog
{
    private const int Longest = 1024;
    private const int LongestOfOneWeight = 62;
    private const int MostCandidates = 1 << 20;

    public static CatalogEntry[] Entries =>
    [
        Family("words", "Your own list of words", "words:list=[00000/01101/10110/11011]", "list q radix", Own),
        Family("hadamard", "The rows of a Hadamard matrix and their complements", "hadamard:n=12", "n from complements",
            HadamardCode),
        Family("conference", "The (n,2n+2) code of a conference matrix", "conference:n=9", "n", Conference),
        Family("nordstrom-robinson", "The (16,256,6) code", "nordstrom-robinson", "from", NordstromRobinsonCode),
        Family("best", "Best's (10,40,4) code", "best", "from", Best),
        Single("nadler", "Nadler's (12,32,5) code", Sporadic.Nadler),
        Single("julin", "Julin's (12,144,4) code", Sporadic.Julin),
        Single("steiner", "The (12,132,4) code of the Steiner system S(5,6,12)", Sporadic.Steiner),
        Single("biplane", "The (16,16,8) code of weight 6", Sporadic.Biplane),
        Family("sloane-whitehead", "More words than a shortened Hamming code", "sloane-whitehead:n=16", "n", SloaneWhitehead),
        Family("vasilev", "Perfect like a Hamming code, but not linear", "vasilev:n=15", "n", Vasilev),
        Family("graham-sloane", "Constant weight and distance 4", "graham-sloane:n=10,w=5", "n w sum", GrahamSloane),
        Family("constant-weight", "Weight w and distance d, chosen greedily", "constant-weight:n=8,w=4,d=2", "n w d", Greedy),
    ];

    private static CatalogEntry Single(string name, string summary, Func<IEnumerable<int[]>> words) =>
        Family(name, summary, name, "", _ => ListedCode.OfSet(name, words()));

    private static int Length(CodeArguments arguments, int least, int most = Longest) =>
        arguments.Bare("n").Int("n", least, most) ?? throw arguments.Missing("n");

    private static ListedCode Own(CodeArguments arguments)
    {
        var q = arguments.Int("q", 2, RingArguments.MostValues) ?? 2;
        var words = arguments.Bare("list").Rows("list", q) ?? throw arguments.Missing("list");
        return new($"words:list={RingArguments.Format(words, q)}{(q == 2 ? "" : $",q={q}")}", words, q);
    }

    private static ListedCode HadamardCode(CodeArguments arguments)
    {
        var n = Length(arguments, 2);
        var from = arguments.Choice("from", "sylvester", "paley")
            ?? (int.IsPow2(n) || Hadamard.OfPaley(n) is null ? "sylvester" : "paley");
        var rows = Hadamard.NormalRows((from == "paley" ? Hadamard.OfPaley(n) : Hadamard.Doubled(n)) ?? throw arguments.Error(
            $"no matrix of order {n} comes from {from}. Paley's orders are the multiples of 4 that are q+1 or 2q+2 "
            + "for a prime power q; Sylvester's are twice another order"));
        return arguments.Flag("complements") ?? true
            ? ListedCode.OfSet($"hadamard:n={n},from={from}", rows.WithComplements())
            : ListedCode.OfSet($"hadamard:n={n},from={from},complements=false", rows.Punctured(0));
    }

    private static ListedCode Conference(CodeArguments arguments) =>
        Length(arguments, 5) is var n && n % 2 == 1 && NumberTheory.AsPrimePower(n) is not null
            ? ListedCode.OfSet($"conference:n={n}", Hadamard.ConferenceWords(n))
            : throw arguments.Error($"n must be an odd prime or a power of one, not {n}");

    private static ListedCode NordstromRobinsonCode(CodeArguments arguments)
    {
        var from = arguments.Choice("from", "golay", "subsets", "forms") ?? "golay";
        return ListedCode.OfSet($"nordstrom-robinson:from={from}", from switch
        {
            "golay" => NordstromRobinson.FromGolay(),
            "subsets" => NordstromRobinson.FromSubsets(),
            _ => NordstromRobinson.FromForms(),
        });
    }

    private static ListedCode Best(CodeArguments arguments)
    {
        var from = arguments.Choice("from", "cosets", "z4") ?? "cosets";
        return ListedCode.OfSet($"best:from={from}", from == "z4" ? Sporadic.BestOverZ4() : Sporadic.Best());
    }

    private static Code SloaneWhitehead(CodeArguments arguments)
    {
        var length = Length(arguments, 8);
        return Of(length);

        Code Of(int n) => ($"sloane-whitehead:n={n}", n) switch
        {
            (var spec, 8) => ListedCode.OfSet(spec, Sporadic.Cycles()),
            (var spec, 9) => ListedCode.OfSet(spec, Sporadic.Best().Punctured(9)),
            (var spec, 10) => ListedCode.OfSet(spec, Sporadic.Julin().Punctured(11).Shortened(10)),
            (var spec, 11) => ListedCode.OfSet(spec, Sporadic.Julin().Punctured(11)),
            (var spec, >= 16) when n % 2 == 0 => new DoubledCode(spec, Of(n / 2), isVasilev: false),
            _ => throw arguments.Error($"n is 8, 9, 10 or 11 times a power of 2, not {length}"),
        };
    }

    private static DoubledCode Vasilev(CodeArguments arguments) => Length(arguments, 15) is var n && int.IsPow2(n + 1)
        ? new($"vasilev:n={n}", CodeCatalog.Parse($"hamming:r={int.Log2(n)}"), isVasilev: true)
        : throw arguments.Error($"n is one less than a power of 2, not {n}");

    private static ListedCode GrahamSloane(CodeArguments arguments)
    {
        var (n, w) = LengthAndWeight(arguments);
        var sum = arguments.Int("sum", 0, n - 1) ?? 0;
        return ListedCode.OfSet($"graham-sloane:n={n},w={w},sum={sum}", ConstantWeight.WithSum(n, w, sum));
    }

    private static ListedCode Greedy(CodeArguments arguments)
    {
        var (n, w) = LengthAndWeight(arguments);
        var d = arguments.Int("d", 1, n) ?? 2;
        return ListedCode.OfSet($"constant-weight:n={n},w={w},d={d}", ConstantWeight.Greedy(n, w, d));
    }

    private static (int N, int W) LengthAndWeight(CodeArguments arguments)
    {
        var n = Length(arguments, 2, LongestOfOneWeight);
        var w = arguments.Int("w", 1, n - 1) ?? throw arguments.Missing("w");
        return NumberTheory.Binomial(n, w) <= MostCandidates
            ? (n, w)
            : throw arguments.Error(
                $"there are {NumberTheory.Binomial(n, w)} words of that weight to choose from; the limit is {MostCandidates}");
    }
}
