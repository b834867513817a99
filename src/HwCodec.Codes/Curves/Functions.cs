using HwCodec.Algebra;

namespace HwCodec.Codes.Curves;

/// <summary>Functions on a curve, by rising order of their pole at one point. Orders add when functions are multiplied.</summary>
/// <param name="Orders">The order of each: all different.</param>
/// <param name="Values">A row for each, with its values at the points of a code.</param>
internal sealed record Functions(int[] Orders, Matrix Values)
{
    public Functions At(int[] positions) => this with { Values = Values.SelectColumns(positions) };

    public Functions First(int count) => Select([.. Enumerable.Range(0, count)]);

    /// <summary>Without those whose values depend on the earlier ones'.</summary>
    public Functions Independent() => Select(Values.Transpose().RowReduce().Pivots);

    private Functions Select(int[] rows) => new([.. rows.Select(row => Orders[row])], Values.SelectRows(rows));
}
