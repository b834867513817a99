using HwCodec.Algebra;
using HwCodec.Codes.Analysis.Searches;
using HwCodec.Codes.Bch;
using HwCodec.Codes.Cyclic;
using HwCodec.Codes.Linear;
using HwCodec.Codes.ReedSolomon;

namespace HwCodec.Codes.Analysis;

/// <summary>Lower bounds on the distance of a cyclic code from its zeros. Each is at least the one before it.</summary>
/// <param name="Bch">One more than the longest run of zeros, in any step that is coprime to n.</param>
/// <param name="HartmannTzeng">From a run of such runs.</param>
/// <param name="Roos">From a run of such runs that has gaps.</param>
/// <param name="Ab">By the AB method of van Lint and Wilson, with gaps in both.</param>
/// <param name="IsComplete">False when the limit was reached, so that a longer search may find higher bounds.</param>
public sealed record CyclicBounds(int Bch, int HartmannTzeng, int Roos, int Ab, bool IsComplete);

/// <summary>
/// The algebra of the multiples of a generator g modulo x^n - c. A shortened code stands for the cyclic code that it is cut
/// from, whose bounds hold for it too.
/// </summary>
public sealed class CyclicAnalysis
{
    private const int Longest = GaloisField.MaxOrder - 1;

    private readonly GaloisField symbols;
    private readonly GaloisField? splitting;

    private CyclicAnalysis(Polynomial generator, int length, int constant, GaloisField? splitting) =>
        (Generator, Length, Constant, symbols, this.splitting) = (generator, length, constant, generator.Field, splitting);

    /// <summary>The monic generator g.</summary>
    public Polynomial Generator { get; }

    /// <summary>The n of x^n - c.</summary>
    public int Length { get; }

    /// <summary>The c of x^n - c: 1 unless the code is constacyclic.</summary>
    public int Constant { get; }

    /// <summary>h = (x^n - c) / g.</summary>
    public Polynomial CheckPolynomial => field ??= Modulus / Generator;

    /// <summary>The generator of the dual code.</summary>
    public Polynomial DualGenerator => CheckPolynomial.Reverse().Monic();

    /// <summary>Whether n shares a factor with q. Such a code has no zeros, idempotent or bounds here.</summary>
    public bool HasRepeatedRoots => Length % symbols.Characteristic == 0;

    /// <summary>The codeword e with e·c = c for every codeword c.</summary>
    /// <exception cref="InputException">The code has repeated roots.</exception>
    public Polynomial Idempotent => (Simple.CheckPolynomial.Derivative() * Generator << 1) % Modulus
        * symbols.Inverse(symbols.Multiply(Length % symbols.Characteristic, Constant));

    /// <summary>
    /// The j with g(β^j) = 0, ascending. β has the order of n times that of c, and is the first such power of alpha if its field
    /// has at most 2^16 elements.
    /// </summary>
    /// <exception cref="InputException">The code has repeated roots.</exception>
    public IReadOnlyList<int> Zeros =>
        field ??= [.. Roots.Factors.Where(root => (Generator % root.Factor).IsZero).SelectMany(root => root.Coset).Order()];

    /// <summary>The field of β; null if it has over 2^16 elements.</summary>
    /// <exception cref="InputException">The code has repeated roots.</exception>
    public GaloisField? RootField => Roots.Fields?.Field;

    private Polynomial Modulus => RootsOfUnity.Cycle(symbols, Length, Constant);

    private RootsOfUnity Roots => field ??= new(symbols, Simple.Length * symbols.OrderOf(Constant), splitting);

    private CyclicAnalysis Simple =>
        HasRepeatedRoots ? throw new InputException($"x^{Length}-{Constant} has repeated roots over {symbols}") : this;

    /// <summary>Makes the analysis of a code that is cyclic, constacyclic or shortened cyclic, however it was named.</summary>
    /// <exception cref="InputException">It is none of those, or the cyclic code is longer than 65,535.</exception>
    public static CyclicAnalysis Of(Code code)
    {
        var plain = code is CyclicCode cyclic ? cyclic.Plain : code is ReedSolomonCode rs ? rs.OneCodeword(isWhole: true) : code;
        var form = (plain is LinearBlockCode linear ? PolynomialForm.Of(linear) : null)
            ?? throw new InputException("the codewords are not the multiples of one polynomial, so the code is not cyclic");
        GaloisField? FieldFor(int n) => plain is BchCode bch && (bch.Field.Order - 1) % n == 0 ? bch.Field : null;
        if (form is { Constant: { } constant, N: <= Longest })
        {
            return new(form.Generator, form.N, constant, constant == 1 ? FieldFor(form.N) : null);
        }

        var period = form.Generator.Shifts(form.Generator.XTo(form.N)).Take(Longest + 1 - form.N)
            .TakeWhile(power => power[0] != 1 || power.AsSpan(1).ContainsAnyExcept(0)).Count() + form.N;
        return period <= Longest
            ? new(form.Generator, period, 1, FieldFor(period))
            : throw new WorkLimitException($"the code is cut from a cyclic one of over {Longest} symbols, which is the most");
    }

    /// <summary>
    /// The monic irreducible factors of x^n - c with their repeats, by degree and then from the constant term up.
    /// </summary>
    /// <exception cref="InputException">n is not from 1 to 65,535, or c is not a nonzero element.</exception>
    public static IReadOnlyList<Polynomial> Factor(GaloisField field, int n, int constant = 1)
    {
        if (n is < 1 or > Longest || constant < 1 || constant >= field.Order || (long)n * field.OrderOf(constant) > 1 << 22)
        {
            throw new InputException($"to factor x^{n}-{constant}, n is from 1 to {Longest}, and c is of low order and not 0");
        }

        // x^(pm) - c^p is (x^m - c)^p.
        var repeats = 1;
        for (var p = field.Characteristic; n % p == 0; (n, repeats) = (n / p, repeats * p))
        {
            constant = field.Power(constant, field.Order / p);
        }

        var order = field.OrderOf(constant);
        return
        [
            .. new RootsOfUnity(field, n * order).Factors.Select(root => root.Factor)
                .Where(factor => order == 1 || factor.XTo(n).Equals(new Polynomial(field, constant)))
                .OrderBy(factor => factor.Degree).ThenBy(factor => factor.Reverse().ToDigits())
                .SelectMany(factor => Enumerable.Repeat(factor, repeats)),
        ];
    }

    /// <summary>The sum of a(β^j)·X^(n-j) for j from 1 to n, over the field of β. Its value at β^i is n times a_i.</summary>
    /// <exception cref="InputException">The code is not plainly cyclic, or the field of β has over 2^16 elements.</exception>
    public Polynomial MattsonSolomon(Polynomial word)
    {
        if (Constant != 1 || Roots.Fields is not { } fields)
        {
            throw new InputException("a Mattson-Solomon polynomial needs a cyclic code with roots in a field of up to 2^16");
        }

        var embedded = fields.Embed(word);
        return new(fields.Field, Enumerable.Range(0, Length).Select(i => embedded.Evaluate(fields.Field.Power(Roots.Beta, -i))));
    }

    /// <summary>Searches the zeros for the best bound of each kind.</summary>
    /// <exception cref="InputException">The code has repeated roots.</exception>
    public CyclicBounds Bounds(WorkLimit? limit = null) =>
        ZeroBounds.Of(Length, symbols.Order, Zeros.Select(j => j / symbols.OrderOf(Constant)), limit ?? WorkLimit.Quick);
}
