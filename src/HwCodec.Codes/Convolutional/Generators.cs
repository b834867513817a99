using HwCodec.Algebra;

namespace HwCodec.Codes.Convolutional;

/// <summary>The matrix G(D) of a shift-register encoder: a row an input, a column an output, and D a delay of one step.</summary>
internal sealed class Generators(Polynomial[][] rows)
{
    public IReadOnlyList<Polynomial[]> Rows => rows;

    public GaloisField Field => rows[0][0].Field;

    public int Inputs => rows.Length;

    public int Outputs => rows[0].Length;

    /// <summary>The longest delay, which is one less than the constraint length.</summary>
    public int Memory => Enumerable.Range(0, Inputs).Max(MemoryOf);

    public int MemoryOf(int input) => rows[input].Max(generator => generator.Degree);

    /// <summary>
    /// The greatest common divisor of the k x k minors. The encoder is catastrophic unless that is a power of D; zero means
    /// that the rows depend on each other.
    /// </summary>
    public Polynomial CommonFactor()
    {
        // Column operations keep the divisor, and Euclid's algorithm on each row leaves a triangle that has it as determinant.
        var columns = Enumerable.Range(0, Outputs).Select(column => rows.Select(row => row[column]).ToArray()).ToArray();
        var product = new Polynomial(Field, 1);
        for (var row = 0; row < Inputs; row++)
        {
            for (var other = row + 1; other < Outputs; other++)
            {
                while (!columns[other][row].IsZero)
                {
                    var quotient = columns[row][row] / columns[other][row];
                    var remainder = columns[row].Zip(columns[other], (mine, theirs) => mine - (quotient * theirs)).ToArray();
                    (columns[row], columns[other]) = (columns[other], remainder);
                }
            }

            product *= columns[row][row];
        }

        return product.Monic();
    }
}
