using HwCodec.Algebra;

namespace HwCodec.Codes.Curves;

/// <summary>The zeros of a form in the projective plane.</summary>
internal sealed class PlaneCurve(Form form)
{
    /// <summary>The genus, if the curve is smooth.</summary>
    public int Genus => (form.Degree - 1) * (form.Degree - 2) / 2;

    /// <summary>The rational points, each scaled so that its first nonzero coordinate is 1, in rising order.</summary>
    public int[][] Points => field ??=
    [
        .. from x in Enumerable.Range(0, 2)
           from y in Enumerable.Range(0, x == 1 ? Field.Order : 2)
           from z in x + y > 0 ? Enumerable.Range(0, Field.Order) : [1]
           let point = new[] { x, y, z }
           where form.At(point) == 0
           select point,
    ];

    private GaloisField Field => form.Field;

    /// <summary>
    /// Whether the form and its derivatives have no common zero in any extension of the field. By Macaulay's bound, that is
    /// so just if their multiples span all forms of degree 3s - 4.
    /// </summary>
    public bool IsSmooth()
    {
        var degree = Math.Max(form.Degree, (3 * form.Degree) - 4);
        Monomial[] all = [.. Monomial.All(degree)];
        var multiples =
            from part in Enumerable.Range(0, 3).Select(form.Derivative).Append(form)
            where part.Terms.Length > 0
            from factor in Monomial.All(degree - part.Degree)
            let terms = part.Terms.ToDictionary(term => term.Monomial * factor, term => term.Factor)
            select all.Select(monomial => terms.GetValueOrDefault(monomial));
        return Matrix.FromRows(Field, multiples).Rank() == all.Length;
    }

    /// <summary>The values at the points of a basis of the forms of that degree, less the multiples of the curve's own.</summary>
    public Matrix Values(int degree) =>
        Matrix.FromRows(Field, Basis(degree).Select(monomial => Points.Select(point => monomial.At(point, Field))));

    /// <summary>The decoder for the values of the forms of a degree, which reaches Bézout's bound.</summary>
    public VotingDecoder Decoder(int degree)
    {
        var more = (Points.Length + (2 * Genus) + form.Degree) / form.Degree;
        var branch = new Branch(form, Points[0], precision: ((degree + more) * form.Degree) + 1);
        return new(Ordered(degree, branch), Ordered(more, branch), Ordered(degree + more, branch));
    }

    private IEnumerable<Monomial> Basis(int degree) =>
        Monomial.All(degree).Where(monomial => !form.Terms[0].Monomial.Divides(monomial));

    /// <summary>A form's zeros on the curve, less those at the branch's point, serve as the order of a pole there.</summary>
    private Functions Ordered(int degree, Branch branch)
    {
        var zeros = degree * form.Degree;
        var series = Matrix.FromRows(Field, Basis(degree).Select(monomial => branch.Expand(monomial).ToArray(zeros + 1)));
        var (echelon, pivots) = series.Beside(Values(degree)).RowReduce();
        return new(
            [.. pivots.Select(pivot => zeros - pivot).Reverse()],
            echelon.SelectRows(Enumerable.Range(0, pivots.Length).Reverse())
                .SelectColumns(Enumerable.Range(zeros + 1, Points.Length)));
    }
}
