using HwCodec.Codes;
using HwCodec.Codes.Alternant;

namespace HwCodec.Cores.Alternant;

/// <summary>Streaming circuits for binary alternant codes and for generalized Reed-Solomon codes over GF(2^m).</summary>
internal sealed class AlternantFamily : ICoreFamily
{
    public string Circuits => "matrix encoder, Berlekamp decoder, syndrome checker";

    // With the whole field as locators one of them is 0, and a binary code could not check that an error there is a 1.
    public bool Supports(Code code) => code is AlternantCode { Checks: { Field.Characteristic: 2 } checks } alternant
        && alternant.InformationSet.SequenceEqual(Enumerable.Range(0, code.K))
        && (checks.Fields.Degree == 1 || (code.AlphabetSize == 2 && (checks.ErrorsAreOnes || code.N < checks.Field.Order)));

    public bool Suits(CoreOptions options) => !options.Combinational;

    public Codec Build(string name, Code code, CoreOptions options)
    {
        OptionRules.Allow(code, options, allowed => allowed);
        if (code.N == code.AlphabetSize && options is { Output: DecoderOutput.Codeword, DetectOnly: false })
        {
            throw new InputException(
                "--output codeword needs a code shorter than its field: the decoder counts an error in the last symbol, "
                + "whose locator is 0, but does not find its value");
        }

        var alternant = (AlternantCode)code;
        return new(name, code, options, AlternantEncoder.Build(name, alternant, options),
            new AlternantDecoder(alternant, options).Build(name));
    }
}
