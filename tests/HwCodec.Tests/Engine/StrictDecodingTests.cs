using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Linear;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Engine;

public class StrictDecodingTests
{
    [Theory]
    [InlineData("rs:7,3")]
    [InlineData("bch:15,7")]
    [InlineData("rs:6,3,m=3,fcr=0,step=2")]
    [InlineData("bch:13,3,m=4")]
    [InlineData("rs-extended:7,3,m=3")]
    public void EverySyndromeDecodesAsByBruteForce(string spec)
    {
        var code = CodeCatalog.Parse(spec);
        var (judge, maker) = (new BruteForce(code), new TestWordMaker(code, new(1)));

        // Every parity after one message: one word from each coset.
        var message = maker.RandomMessage();
        foreach (var parity in BruteForce.AllWords(code.N - code.K, code.AlphabetSize))
        {
            judge.Check([.. message, .. parity]);
        }
    }

    [Theory]
    [InlineData("rs:3,1")]
    [InlineData("rs:3,2")]
    [InlineData("rs:7,2,fcr=5,step=3")]
    [InlineData("rs:5,1,m=4,step=3")]
    [InlineData("rs:12,2,puncture=3")]
    [InlineData("rs:6,2,q=7")]
    [InlineData("rs:8,2,q=9,fcr=0")]
    [InlineData("rs:10,2,q=11,puncture=1")]
    [InlineData("rs:9,1,m=10")]
    [InlineData("rs-extended:8,3")]
    [InlineData("rs-extended:8,2,fcr=0")]
    [InlineData("rs-extended:4,1")]
    [InlineData("rs-extended:7,2,q=7")]
    [InlineData("bch:7,4")]
    [InlineData("bch:15,5")]
    [InlineData("bch:15,6,fcr=0")]
    [InlineData("bch:k=6,t=3,m=6,fcr=3,mask=0x2d")]
    [InlineData("bch:31,1")]
    [InlineData("bch:8,3,q=3")]
    [InlineData("bch:k=4,t=3,q=4")]
    public void ErrorsWithErasuresDecodeAsByBruteForce(string spec)
    {
        var code = CodeCatalog.Parse(spec);
        var judge = new BruteForce(code);

        judge.CheckSamples(300);
        Assert.InRange(judge.Distance, code.Distance.Value, code.Distance.IsExact ? code.Distance.Value : code.N);
    }

    [Theory]
    [InlineData(2, 16, 9)]
    [InlineData(2, 20, 3)]
    [InlineData(3, 11, 6)]
    [InlineData(4, 9, 2)]
    [InlineData(5, 8, 4)]
    [InlineData(9, 6, 3)]
    public void ARandomLinearCodeDecodesAsByBruteForce(int q, int n, int k)
    {
        var random = new Random(n);
        var generator = Enumerable.Range(0, 20).Select(_ => new Matrix(GaloisField.Of(q), k, n, (_, _) => random.Next(q)))
            .Where(matrix => matrix.Rank() == k).MaxBy(matrix => new LinearCode(matrix).Distance.Value)!;
        var byGenerator = new LinearCode(generator);
        var byCheck = LinearCode.FromCheckMatrix(byGenerator.CheckMatrix.Above(byGenerator.CheckMatrix));

        Assert.Equal(generator.RowReduce().Echelon, byCheck.GeneratorMatrix);
        foreach (var code in new[] { byGenerator, byCheck })
        {
            var judge = new BruteForce(code);
            Assert.Equal(new(judge.Distance, IsExact: true), code.Distance);
            judge.CheckSamples(100);
        }
    }

    [Theory]
    [InlineData("bch:63,57", 3)]
    [InlineData("bch:63,56,fcr=0", 4)]
    [InlineData("bch:63,51", 5)]
    [InlineData("rs:15,12", 4)]
    public void TheDistanceOfACodeWithManyWordsComesFromItsSyndromes(string spec, int distance) =>
        Assert.Equal(
            new(distance, IsExact: true), new LinearCode(((LinearBlockCode)CodeCatalog.Parse(spec)).GeneratorMatrix).Distance);

    [Fact]
    public void ALinearCodeTooLargeToDecodeStillEncodes()
    {
        var bch = (LinearBlockCode)CodeCatalog.Parse("bch:127,64");
        var code = new LinearCode(bch.GeneratorMatrix, distance: bch.Distance);
        var message = new TestWordMaker(code, new(1)).RandomMessage();

        Assert.Equal(bch.Encode(message), code.Encode(message));
        Assert.Contains("too large to decode", Assert.Throws<InputException>(() => code.Decode(new int[127])).Message);
    }

    [Theory]
    [InlineData("ccsds:36,4,interleave=2,puncture=2")]
    [InlineData("nand-bch:bytes=4,t=2")]
    [InlineData("rs-extended:8,4")]
    [InlineData("bch:8,3,q=3")]
    public void TheMatricesOfACodeAgreeWithItsEncoder(string spec)
    {
        var code = (LinearBlockCode)CodeCatalog.Parse(spec);
        var message = new TestWordMaker(code, new(1)).RandomMessage();

        int[] word = [.. code.Encode(message).Zip(
            code.Offset, (symbol, offset) => code.SymbolField.Subtract(code.ToField(symbol), offset))];

        Assert.Equal(word, code.GeneratorMatrix.CombineRows([.. message.Select(code.ToField)]));
        Assert.Equal(new int[code.N - code.K], code.CheckMatrix.Apply(word));
    }

    [Fact]
    public void WordsThatDoNotFitAreRefused()
    {
        var code = CodeCatalog.Parse("rs:7,3");

        Assert.Throws<InputException>(() => code.Encode([1, 2]));
        Assert.Throws<InputException>(() => code.Encode([1, 2, 8]));
        Assert.Throws<InputException>(() => code.Decode([0, 0, 0, 0, 0, 0, -1]));
        Assert.Throws<InputException>(() => code.Decode(new int[7], [7]));
        Assert.Throws<InputException>(() => code.Decode(new int[7], [2, 2]));
    }
}
