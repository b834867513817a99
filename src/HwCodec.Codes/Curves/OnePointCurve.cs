using HwCodec.Algebra;

namespace HwCodec.Codes.Curves;

/// <summary>A curve with the functions whose only pole is at one point, enough to span all words on its other points.</summary>
internal sealed record OnePointCurve(int Genus, Functions Functions)
{
    /// <summary>y^r + y = x^(r+1) over GF(r²), with the pole at infinity. There x has order r, and y has r + 1.</summary>
    public static OnePointCurve Hermitian(GaloisField field, int r)
    {
        var points =
            from x in Enumerable.Range(0, field.Order)
            from y in Enumerable.Range(0, field.Order)
            where field.Add(field.Power(y, r), y) == field.Power(x, r + 1)
            select (x, y);
        return Of(field, r * (r - 1) / 2, [.. points], (r, r + 1), (_, j) => j < r, (point, i, j) =>
            field.Multiply(field.Power(point.x, i), field.Power(point.y, j)));
    }

    /// <summary>x³y + y³z + z³x over GF(8), with the pole at (0:0:1). There z/x has order 3, and y/x has 2.</summary>
    public static OnePointCurve Klein(GaloisField field)
    {
        var curve = new PlaneCurve(new(field, [new(1, new(3, 1, 0)), new(1, new(0, 3, 1)), new(1, new(1, 0, 3))]));

        // At (0:1:0), z/x has a double zero and y/x a simple pole.
        return Of(field, curve.Genus, [.. curve.Points.Where(point => point is not [0, 0, _])], (3, 2), (i, j) => j <= 2 * i,
            (point, i, j) => point[0] == 0
                ? (j == 2 * i ? 1 : 0)
                : field.Divide(field.Multiply(field.Power(point[2], i), field.Power(point[1], j)), field.Power(point[0], i + j)));
    }

    /// <summary>The products u^i·v^j of two functions with the given orders.</summary>
    private static OnePointCurve Of<TPoint>(
        GaloisField field, int genus, TPoint[] points, (int U, int V) orders, Func<int, int, bool> allows,
        Func<TPoint, int, int, int> value)
    {
        // By the Riemann-Roch theorem, orders below n + 2g give every word.
        var end = points.Length + (2 * genus);
        var terms = (
            from i in Enumerable.Range(0, (end / orders.U) + 1)
            from j in Enumerable.Range(0, (end / orders.V) + 1)
            let order = (orders.U * i) + (orders.V * j)
            where order < end && allows(i, j)
            orderby order
            select (i, j, order)).DistinctBy(term => term.order).ToArray();
        var values = new Matrix(field, terms.Length, points.Length, (row, at) => value(points[at], terms[row].i, terms[row].j));
        return new(genus, new Functions([.. terms.Select(term => term.order)], values).Independent());
    }
}
