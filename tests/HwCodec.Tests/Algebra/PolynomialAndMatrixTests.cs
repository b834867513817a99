using HwCodec.Algebra;

namespace HwCodec.Tests.Algebra;

public class PolynomialAndMatrixTests
{
    public static TheoryData<int> Orders => [2, 3, 4, 9, 256];

    [Theory]
    [MemberData(nameof(Orders))]
    public void PolynomialsObeyTheRingLaws(int order)
    {
        var (field, random) = (GaloisField.Of(order), new Random(order));
        Polynomial Any() => new(field, Enumerable.Range(0, random.Next(20)).Select(_ => random.Next(order)));
        for (var i = 0; i < 100; i++)
        {
            var (a, b, x) = (Any(), Any(), random.Next(order));
            var c = Any() + Polynomial.Monomial(field, 20, order - 1);
            var (quotient, remainder) = (a * b).DivRem(c);

            Assert.Equal(a * b, (quotient * c) + remainder);
            Assert.True(remainder.Degree < c.Degree);
            Assert.Equal(a - b, a + -b);
            Assert.Equal(field.Multiply(a.Evaluate(x), b.Evaluate(x)), (a * b).Evaluate(x));
            Assert.Equal((a.Derivative() * b) + (a * b.Derivative()), (a * b).Derivative());
            Assert.Equal(c.Monic(), Polynomial.Gcd(a * c, (a * b * c) + c));
            Assert.Equal(a * a * a % c, a.PowerMod(3, c));
            Assert.Equal(a, Polynomial.FromDigits(field, a.ToDigits()));
        }
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void RankNullSpaceAndSolutionsFitTogether(int order)
    {
        var (field, random) = (GaloisField.Of(order), new Random(order));
        Matrix Any(int rows, int columns) => new(field, rows, columns, (_, _) => random.Next(order));
        for (var i = 0; i < 20; i++)
        {
            var inner = random.Next(0, 12);
            var a = Any(random.Next(1, 12), inner) * Any(inner, random.Next(1, 70));
            var (kernel, image) = (a.NullSpace(), a.Apply(Any(1, a.ColumnCount).Row(0)));

            Assert.True((a * kernel.Transpose()).IsZero);
            Assert.Equal(a.ColumnCount, a.Rank() + kernel.Rank());
            Assert.Equal(a.Rank(), a.Transpose().Rank());
            Assert.Equal(a.RowReduce().Echelon, a.IndependentRows().RowReduce().Echelon);
            Assert.Equal(image, a.Apply(a.Solve(image)));

            var square = Any(6, 6);
            if (square.Rank() == 6)
            {
                Assert.Equal(Matrix.Identity(field, 6), square * square.Inverse());
                Assert.Equal(Matrix.Identity(field, 36), square.Kronecker(square) * square.Inverse().Kronecker(square.Inverse()));
            }
        }
    }

    [Fact]
    public void ASingularMatrixHasNoInverseAndMissesSomeVectors()
    {
        var singular = Matrix.FromRows(GaloisField.Of(3), [[1, 2], [2, 1]]);

        Assert.Throws<InvalidOperationException>(singular.Inverse);
        Assert.Null(singular.Solve([1, 1]));
    }

    [Fact]
    public void ABinaryMatrixOfThousandsOfColumnsIsReduced()
    {
        var random = new Random(1);
        var check = new Matrix(GaloisField.Of(2), 1000, 2000, (_, _) => random.Next(2));

        var kernel = check.NullSpace();

        Assert.Equal(1000, kernel.RowCount);
        Assert.All(check.Apply(kernel.CombineRows(random.GetItems([0, 1], 1000))), bit => Assert.Equal(0, bit));
    }
}
