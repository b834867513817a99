namespace HwCodec.Tests.Conformance.KnownAnswers;

/// <summary>
/// Marks the method that answers these entries of known-answers.json. It is public and static, takes the entry's
/// <c>given</c> as a JsonNode, and returns an object with a member for each key of <c>expect</c>, which it never sees.
/// On a test method, it says that the test checks those entries itself.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class AnswersAttribute(params string[] ids) : Attribute
{
    public IReadOnlyList<string> Ids => ids;
}
