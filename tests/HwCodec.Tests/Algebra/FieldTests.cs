using HwCodec.Algebra;

namespace HwCodec.Tests.Algebra;

public class FieldTests
{
    public static TheoryData<int> Orders => [2, 3, 4, 7, 9, 16, 25, 27, 256, 929, 1024, 59049, 65521, 65536];

    [Theory]
    [MemberData(nameof(Orders))]
    public void TheFieldLawsHold(int order)
    {
        var (f, random) = (GaloisField.Of(order), new Random(order));
        for (var i = 0; i < 300; i++)
        {
            int a = random.Next(order), b = random.Next(order), c = random.Next(1, order);
            Assert.Equal(f.Add(f.Multiply(a, c), f.Multiply(b, c)), f.Multiply(f.Add(a, b), c));
            Assert.Equal(f.Multiply(a, f.Multiply(b, c)), f.Multiply(f.Multiply(a, b), c));
            Assert.Equal(a, f.Subtract(f.Add(a, b), b));
            Assert.Equal(a, f.Multiply(f.Divide(a, c), c));
            Assert.Equal(a, f.Power(a, order));
            Assert.Equal(f.Inverse(f.Multiply(c, c)), f.Power(c, -2));
            Assert.Equal(c, f.Exp(f.Log(c) - (5_000_000_000L * (order - 1))));
            Assert.Equal((f.Trace(a) + f.Trace(b)) % f.Characteristic, f.Trace(f.Add(a, b)));
        }
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void AProductIsThatOfThePolynomialsModuloTheModulus(int order)
    {
        var (field, random) = (GaloisField.Of(order), new Random(order));
        Polynomial Digits(int a) => Polynomial.FromDigits(GaloisField.Of(field.Characteristic), a);
        for (var i = 0; i < 100; i++)
        {
            int a = random.Next(order), b = random.Next(order);
            var expected = field.Degree == 1 ? (long)a * b % order : (Digits(a) * Digits(b) % Digits(field.Modulus)).ToDigits();
            Assert.Equal(expected, field.Multiply(a, b));
        }
    }

    [Fact]
    public void TheDefaultPolynomialsAreTheSmallestPrimitiveOnes() => Assert.Equal(
        [0x7, 0xb, 0x13, 0x25, 0x43, 0x83, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x402b, 0x8003, 0x1002d],
        Enumerable.Range(2, 15).Select(m => GaloisField.Binary(m).Modulus));

    [Fact]
    public void AlphaInAPrimeFieldIsTheSmallestPrimitiveRoot() =>
        Assert.Equal((3, 5, 3), (GaloisField.Of(7).Alpha, GaloisField.Of(23).Alpha, GaloisField.Of(929).Alpha));

    [Fact]
    public void TheAesFieldHasAModulusThatIsNotPrimitive()
    {
        var aes = GaloisField.WithModulus(2, 0x11b);

        Assert.Equal((0xc1, 3, false), (aes.Multiply(0x57, 0x83), aes.Alpha, aes.HasPrimitiveModulus));
        Assert.Throws<ArgumentException>(() => GaloisField.Binary(8, 0x11b));
    }

    [Fact]
    public void ThereAreThirtyFieldsOf256AndSixteenArePrimitive()
    {
        var moduli = Enumerable.Range(256, 256).ToList();

        Assert.Equal(30, moduli.Count(modulus => Record.Exception(() => GaloisField.WithModulus(2, modulus)) is null));
        Assert.Equal(30, moduli.Count(modulus => Polynomial.FromDigits(GaloisField.Of(2), modulus).IsIrreducible()));
        Assert.Equal(16, moduli.Count(modulus => GaloisField.IsPrimitive(2, modulus)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(1 << 17)]
    public void AnImpossibleOrderIsRefused(int order) => Assert.Throws<ArgumentException>(() => GaloisField.Of(order));

    [Theory]
    [InlineData(16, 2)]
    [InlineData(64, 8)]
    [InlineData(256, 4)]
    [InlineData(81, 9)]
    [InlineData(125, 5)]
    [InlineData(16, 16)]
    public void ASubfieldEmbedsWithItsArithmetic(int large, int small)
    {
        var (big, sub) = (GaloisField.Of(large), GaloisField.Of(small));
        var fields = big.Over(sub);
        foreach (var (a, b) in Enumerable.Range(0, small * small).Select(i => Math.DivRem(i, small)))
        {
            Assert.Equal(fields.Embed(sub.Add(a, b)), big.Add(fields.Embed(a), fields.Embed(b)));
            Assert.Equal(fields.Embed(sub.Multiply(a, b)), big.Multiply(fields.Embed(a), fields.Embed(b)));
        }

        foreach (var a in Enumerable.Range(0, large))
        {
            Assert.Equal(a, fields.FromCoordinates(fields.Coordinates(a)));
            Assert.Equal(big.Trace(a), sub.Trace(fields.Trace(a)));
            Assert.Equal(0, fields.Embed(fields.MinimalPolynomial(a)).Evaluate(a));
            Assert.True(fields.MinimalPolynomial(a).IsIrreducible());
        }
    }

    [Fact]
    public void TheCosetsModulo15GiveTheTextbookMinimalPolynomials()
    {
        var fields = GaloisField.Binary(4).Over(GaloisField.Of(2));

        Assert.Equal(
            ["x+1", "x^4+x+1", "x^4+x^3+x^2+x+1", "x^2+x+1", "x^4+x^3+1"],
            NumberTheory.CyclotomicCosets(2, 15).Select(coset => $"{fields.MinimalPolynomial(fields.Field.Exp(coset[0]))}"));
    }

    [Fact]
    public void TheGolaySpheresFillTheirSpaces() =>
        Assert.Equal((2048, 243, 1771), ((int)NumberTheory.SphereVolume(23, 3, 2),
            (int)NumberTheory.SphereVolume(11, 2, 3), (int)NumberTheory.Binomial(23, 3)));
}
