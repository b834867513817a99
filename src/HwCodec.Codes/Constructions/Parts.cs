using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Constructions;

/// <summary>The codes and keys of one construction. What is read through it shows in <see cref="Spec"/>.</summary>
internal sealed class Parts(CodeArguments arguments, Code[] codes)
{
    private readonly List<string> resolved = [];

    public CodeArguments Arguments => arguments;

    public Code[] Codes => codes;

    public string Spec => CodeText.Construction(arguments.Entry.Name, codes, resolved);

    /// <summary>The codes, which must be subspaces over one field.</summary>
    public LinearBlockCode[] Linear => field ??= OverOneField([.. codes.Select(AsSubspace)]);

    public void Resolve(string key, object value) => resolved.Add($"{key}={value}");

    /// <summary>Ascending positions of the first code: those in <c>at</c>, or else <c>count</c> from one end.</summary>
    public int[] Positions(bool fromEnd)
    {
        var n = codes[0].N > 1 ? codes[0].N : throw arguments.Error("a code of one symbol has none to spare");
        if (arguments.Ints("at", 0, n - 1) is not { } listed)
        {
            var count = arguments.Int("count", 1, n - 1) ?? 1;
            Resolve("count", count);
            return [.. Enumerable.Range(fromEnd ? n - count : 0, count)];
        }

        Array.Sort(listed);
        Resolve("at", string.Join('/', listed));
        return listed.Distinct().Count() < listed.Length ? throw arguments.Error("at names a position twice")
            : listed.Length == n ? throw arguments.Error("at leaves no position")
            : listed;
    }

    /// <summary>The one length that all the codes must have.</summary>
    public int CommonLength() => codes.All(code => code.N == codes[0].N)
        ? codes[0].N
        : throw arguments.Error($"the codes must have one length, not {string.Join(" and ", codes.Select(code => code.N))}");

    /// <summary>Refuses a length whose matrices would take too long to reduce.</summary>
    public void Allow(long length, GaloisField field)
    {
        var most = field.Order == 2 ? 4096 : 1024;
        if (length > most)
        {
            throw arguments.Error($"over {field} it takes and makes codes of up to {most} symbols, not {length}");
        }
    }

    public ConstructedCode Build(Blueprint blueprint) => blueprint.Generator.RowCount > 0
        ? new(blueprint, Spec, codes)
        : throw arguments.Error("that leaves no word but zero");

    private LinearBlockCode AsSubspace(Code code)
    {
        InputException Refusal(string reason) => arguments.Error($"{code.ShortName} {reason}");

        if (code is not LinearBlockCode { HasSetLength: true } linear)
        {
            throw Refusal("is no linear block code of a set length");
        }

        Allow(code.N, linear.SymbolField);
        var hardInput = code is Ldpc.LdpcCode ? "decoder=flip and no soft=" : "soft=0";
        return code.SoftBits > 0 ? throw Refusal($"takes soft input; name it with {hardInput}")
            : linear.Offset.Any(symbol => symbol != 0) ? throw Refusal("inverts or masks symbols, so it is not linear")
            : Enumerable.Range(0, code.AlphabetSize).Any(symbol => linear.ToField(symbol) != symbol)
                ? throw Refusal("is in a dual basis; name it with basis=polynomial")
            : linear;
    }

    private LinearBlockCode[] OverOneField(LinearBlockCode[] linear) =>
        linear.All(code => code.SymbolField == linear[0].SymbolField)
            ? linear
            : throw arguments.Error("the codes must be over one field, with one polynomial");
}
