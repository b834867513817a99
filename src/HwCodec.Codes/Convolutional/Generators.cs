using HwCodec.Algebra;

namespace HwCodec.Codes.Convolutional;

/// <summary>The matrix G(D) of a shift-register encoder: a row an input, a column an output, and D a delay of one step.</summary>
/// <remarks>
/// A recursive encoder divides each input by a feedback polynomial before it enters the register. Its codewords are those of
/// the same rows with no feedback, so the trellis, the distances and the decoder are the same, and only the messages differ.
/// </remarks>
/// <param name="rows">The taps on each input's register.</param>
/// <param name="feedback">For each input a polynomial with the constant term 1; null for none.</param>
internal sealed class Generators(Polynomial[][] rows, Polynomial[]? feedback = null)
{
    public IReadOnlyList<Polynomial[]> Rows => rows;

    /// <summary>What each input is divided by, which is 1 where nothing is fed back.</summary>
    public IReadOnlyList<Polynomial> Feedback { get; } = feedback ?? [.. rows.Select(row => new Polynomial(row[0].Field, 1))];

    public bool IsRecursive => Feedback.Any(divisor => divisor.Degree > 0);

    public GaloisField Field => rows[0][0].Field;

    public int Inputs => rows.Length;

    public int Outputs => rows[0].Length;

    /// <summary>The longest delay, which is one less than the constraint length.</summary>
    public int Memory => Enumerable.Range(0, Inputs).Max(MemoryOf);

    public int MemoryOf(int input) => rows[input].Append(Feedback[input]).Max(taps => taps.Degree);

    /// <summary>The symbols that a message puts into the registers, with the inputs of each step side by side.</summary>
    public int[] Registered(ReadOnlySpan<int> message)
    {
        var registered = message.ToArray();
        for (var at = 0; IsRecursive && at < registered.Length; at++)
        {
            registered[at] = Field.Subtract(message[at], FedBack(registered, at));
        }

        return registered;
    }

    /// <summary>The message that puts these symbols into the registers.</summary>
    public int[] MessageFor(int[] registered) =>
        IsRecursive ? [.. registered.Select((symbol, at) => Field.Add(symbol, FedBack(registered, at)))] : registered;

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

    /// <summary>What the feedback makes of the symbols that entered a register before the one at an index.</summary>
    private int FedBack(int[] registered, int at)
    {
        var divisor = Feedback[at % Inputs];
        var sum = 0;
        for (var delay = 1; delay <= Math.Min(divisor.Degree, at / Inputs); delay++)
        {
            sum = Field.Add(sum, Field.Multiply(divisor[delay], registered[at - (delay * Inputs)]));
        }

        return sum;
    }
}
