namespace HwCodec.Algebra;

/// <summary>A field GF(q^m) seen over its subfield GF(q).</summary>
public sealed class FieldExtension
{
    private readonly int[] images;
    private readonly Dictionary<int, int> preimages;
    private readonly Lazy<int[]> packedCoordinates;

    internal FieldExtension(GaloisField field, GaloisField subfield)
    {
        if (field.Characteristic != subfield.Characteristic || field.Degree % subfield.Degree != 0)
        {
            throw new ArgumentException($"{subfield} is not a subfield of {field}", nameof(subfield));
        }

        (Field, Subfield, Degree) = (field, subfield, field.Degree / subfield.Degree);

        // The subfield's x goes to a root of its modulus: the lowest power of alpha that is one.
        var modulus = Polynomial.FromDigits(field, subfield.Modulus, field.Characteristic);
        var stride = (field.Order - 1) / (subfield.Order - 1);
        var x = subfield.Degree == 1 ? 0
            : Enumerable.Range(1, subfield.Order).Select(i => field.Exp((long)i * stride)).First(a => modulus.Evaluate(a) == 0);
        images = [.. Enumerable.Range(0, subfield.Order)
            .Select(a => Polynomial.FromDigits(field, a, field.Characteristic).Evaluate(x))];
        preimages = images.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        packedCoordinates = new(TabulateCoordinates);
    }

    /// <summary>The large field.</summary>
    public GaloisField Field { get; }

    /// <summary>The small field.</summary>
    public GaloisField Subfield { get; }

    /// <summary>The dimension m of the large field over the small one.</summary>
    public int Degree { get; }

    /// <summary>An element of the small field as one of the large.</summary>
    public int Embed(int a) => images[a];

    /// <summary>A polynomial over the small field as one over the large.</summary>
    public Polynomial Embed(Polynomial f) => new(Field, f.Coefficients.Select(Embed));

    /// <summary>Whether an element of the large field lies in the small one.</summary>
    public bool IsInSubfield(int a) => preimages.ContainsKey(a);

    /// <summary>Undoes <see cref="Embed(int)"/>.</summary>
    public int Restrict(int a) =>
        preimages.TryGetValue(a, out var small) ? small : throw new ArgumentException($"{a} is not in {Subfield}", nameof(a));

    /// <summary>Undoes <see cref="Embed(Polynomial)"/>.</summary>
    public Polynomial Restrict(Polynomial f) => new(Subfield, f.Coefficients.Select(Restrict));

    /// <summary>a + a^q + ... + a^(q^(m-1)), as an element of the small field.</summary>
    public int Trace(int a) => Restrict(Field.SumOfConjugates(a, Subfield.Order, Degree));

    /// <summary>The monic polynomial of least degree over the small field that has the root a.</summary>
    public Polynomial MinimalPolynomial(int a) => Restrict(Polynomial.FromRoots(
        Field,
        a == 0 ? [0] : NumberTheory.CyclotomicCoset(Field.Log(a), Subfield.Order, Field.Order - 1).Select(i => Field.Exp(i))));

    /// <summary>The m elements of the small field that spell a in the basis 1, alpha, alpha², ...</summary>
    public int[] Coordinates(int a) => Polynomial.FromDigits(Subfield, packedCoordinates.Value[a]).ToArray(Degree);

    /// <summary>Undoes <see cref="Coordinates"/>.</summary>
    public int FromCoordinates(IEnumerable<int> coordinates) =>
        new Polynomial(Field, coordinates.Select(Embed)).Evaluate(Field.Alpha);

    private int[] TabulateCoordinates()
    {
        var table = new int[Field.Order];
        for (var digits = 0; digits < Field.Order; digits++)
        {
            table[FromCoordinates(Polynomial.FromDigits(Subfield, digits).Coefficients)] = digits;
        }

        return table;
    }
}
