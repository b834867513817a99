using HwCodec.Algebra;

namespace HwCodec.Codes.Curves;

/// <summary>
/// Feng and Rao's majority voting, which finds the sent function term by term from the highest order. The errors times each
/// factor, written in the basis of products, make a matrix whose rank is at most their number. The part of it above the
/// orders that the unknown terms can reach is known. Each entry on the edge of that part votes for the term that would not
/// raise the rank, and within half the distance most are right.
/// </summary>
/// <param name="code">A basis of the code.</param>
/// <param name="factors">Functions of every order that still matters.</param>
/// <param name="products">Functions that span the products of those two, and whose values span all words.</param>
internal sealed class VotingDecoder(Functions code, Functions factors, Functions products)
{
    private readonly Functions basis = products.Independent();

    /// <summary>The fewest votes for any term, which is a lower bound on the distance.</summary>
    public int OrderBound =>
        code.Orders.Min(order => factors.Orders.Select(factor => factor + order).Intersect(basis.Orders).Count());

    private GaloisField Field => code.Values.Field;

    /// <summary>Row j takes a word to its coordinate j in the basis.</summary>
    private Matrix Coordinates => field ??= basis.Values.Inverse().Transpose();

    /// <summary>The codeword that the votes give. Erased positions are left out of them.</summary>
    public int[] Guess(int[] received, int[] erasures)
    {
        int[] kept = [.. Enumerable.Range(0, received.Length).Except(erasures)];
        var decoder = erasures is [] ? this : new(code.At(kept), factors.At(kept), basis.At(kept));
        return code.Values.CombineRows(decoder.Terms([.. kept.Select(position => received[position])]));
    }

    private int[] Terms(int[] rest)
    {
        var terms = new int[code.Orders.Length];
        List<Locator> locators = [.. factors.Values.Rows.Zip(factors.Orders, (values, order) => new Locator(values, order))];
        Dictionary<int, Locator> pivots = [];
        for (var term = terms.Length - 1; term >= 0; term--)
        {
            List<int> votes = [];
            foreach (var locator in locators.Where(locator => !locator.IsPivot))
            {
                var edge = Array.BinarySearch(basis.Orders, locator.Order + code.Orders[term]);
                Eliminate(locator, rest, pivots, known: basis.Orders.Length - (edge < 0 ? ~edge : edge + 1));
                if (edge >= 0 && !locator.IsPivot && !pivots.ContainsKey(edge))
                {
                    votes.Add(Field.Divide(Entry(rest, locator, edge), Entry(code.Values.Row(term), locator, edge)));
                }
            }

            terms[term] = votes is [] ? 0 : votes.CountBy(vote => vote).MaxBy(tally => tally.Value).Key;
            Field.AddScaled(rest, code.Values.Row(term), Field.Negate(terms[term]));
        }

        return terms;
    }

    /// <summary>Clears a row's known entries with earlier rows, up to the first that none of them can clear.</summary>
    private void Eliminate(Locator locator, int[] rest, Dictionary<int, Locator> pivots, int known)
    {
        while (locator.Cleared < known && !locator.IsPivot)
        {
            var column = basis.Orders.Length - ++locator.Cleared;
            if (Entry(rest, locator, column) is not 0 and var entry)
            {
                locator.IsPivot = pivots.TryAdd(column, locator);
                if (!locator.IsPivot)
                {
                    var factor = Field.Divide(entry, Entry(rest, pivots[column], column));
                    Field.AddScaled(locator.Values, pivots[column].Values, Field.Negate(factor));
                }
            }
        }
    }

    private int Entry(ReadOnlySpan<int> word, Locator locator, int column)
    {
        var (field, sum) = (Field, 0);
        var coordinate = Coordinates.Row(column);
        for (var i = 0; i < word.Length; i++)
        {
            sum = field.Add(sum, field.Multiply(field.Multiply(word[i], locator.Values[i]), coordinate[i]));
        }

        return sum;
    }

    /// <summary>A row of the matrix: a factor less lower ones, which vanishes on the errors as far as is known.</summary>
    private sealed class Locator(int[] values, int order)
    {
        public int[] Values => values;

        public int Order => order;

        /// <summary>How many of its entries have been looked at, from the highest order.</summary>
        public int Cleared { get; set; }

        public bool IsPivot { get; set; }
    }
}
