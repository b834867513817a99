using System.Text;
using HwCodec.Codes;
using HwCodec.Codes.Ldpc;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Ldpc;

public sealed class MatrixFileTests : IDisposable
{
    // The checks of Hamming's (7,4) code, and the sum of the first two.
    private const string Rows = "1101100/1011010/0111001/0110110";
    private const string Head = "7 4\n3 4\n2 3 3 3 2 2 1\n4 4 4 4\n";
    private const string RowLists = "1 2 4 5\n1 3 4 6\n2 3 4 7\n2 3 5 6\n";
    private const string Unpadded = Head + "1 2\n1 3 4\n2 3 4\n1 2 3\n1 4\n2 4\n3\n" + RowLists;
    private const string Padded = Head + "1 2 0\n1 3 4\n2 3 4\n1 2 3\n1 4 0\n2 4 0\n3 0 0\n" + RowLists;
    private const string Transposed = "4 7\n4 3\n4 4 4 4\n2 3 3 3 2 2 1\n" + RowLists
        + "1 2\n1 3 4\n2 3 4\n1 2 3\n1 4\n2 4\n3 0 0\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Padded, "")]
    [InlineData(Unpadded, "")]
    [InlineData("# a comment\r\n\r\n" + Padded, "")]
    [InlineData(Transposed, ",transposed=true")]
    [InlineData("1101100\n1011010\n0111001\n0110110\n", "")]
    public void EveryFormLoadsTheSameAndKComesFromTheRank(string text, string keys)
    {
        var code = Load(text, $"h=FILE{keys}", Encoding.Unicode);

        Assert.Equal((7, 4, CodeCatalog.Parse($"ldpc:h=[{Rows}]").Spec), (code.N, code.K, code.Spec));
    }

    [Theory]
    [InlineData(Head + "1 2\n1 3", "line 6: the file ends before entry 3 of column 2")]
    [InlineData(Head + "1 5\n", "line 5: entry 2 of column 1 must be from 0 to 4, not '5'")]
    [InlineData(Head + "1 1\n", "line 5: column 1 lists 1 twice")]
    [InlineData(
        Head + "1 3\n1 3 4\n2 3 4\n1 2 3\n1 4\n2 4\n3\n" + RowLists, "line 13: row 2 lists column 1, which does not list it")]
    [InlineData(Padded + "7 4\n", "line 16: '7' follows the last row")]
    [InlineData(Transposed, "line 1: 4 columns and 7 rows look swapped")]
    [InlineData("7 4\n3 4\n2 3 3 3 2 2 2\n4 4 4 4\n", "line 4: the column weights add up to 17")]
    [InlineData("64800 32400\n", "line 1: 32400 checks on 64800 bits are too many")]
    [InlineData("99999999999 3\n", "line 1: the number of columns must be from 1 to 65536")]
    public void ABadAlistNamesItsLine(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Load(text, "h=FILE")).Message);

    [Theory]
    [InlineData("0+2 -1 1 0\n3 0 - 1\n")]
    [InlineData("% base matrix\n{ 2+0, -1, 1, 0 },\n\n{ 3, 0, -1, 1 }")]
    public void ATableOfShiftsLoadsAsProgramsWriteIt(string text) =>
        Assert.StartsWith("ldpc:z=5,shifts=[0+2.-.1.0/3.0.-.1],", Load(text, "z=5,shifts=FILE").Spec);

    [Theory]
    [InlineData(Padded, "h=FILE")]
    [InlineData("0+2 -1 1 0\n3 0 - 1\n", "z=5,shifts=FILE")]
    public void AMangledFileIsRefusedOrGivesACodeThatWorks(string text, string arguments)
    {
        var (random, refused) = (new Random(3), 0);
        for (var trial = 0; trial < 300; trial++)
        {
            try
            {
                var code = Load(Mangler.Mangle(text, "0123456789 \n-+.,#x\0", random), arguments);
                Assert.Equal(DecodeStatus.Ok, code.Decode(code.Encode(random.GetItems([0, 1], code.K))).Status);
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 100, 299);
    }

    private LdpcCode Load(string text, string arguments, Encoding? encoding = null)
    {
        File.WriteAllText(folder["matrix"], text, encoding ?? Encoding.ASCII);
        return LdpcCodeTests.Parse($"ldpc:{arguments.Replace("FILE", $"\"{folder["matrix"]}\"", StringComparison.Ordinal)}");
    }
}
