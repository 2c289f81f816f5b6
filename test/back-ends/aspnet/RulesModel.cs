using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Orders;

[CultureFromQuery]
public class RulesModel : PageModel
{
    [BindProperty]
    public Rules Rules { get; set; } = new();

    /// <summary>Gives the names of the fields that are refused.</summary>
    public JsonResult OnPost() => new(ModelState.Where(entry => entry.Value!.Errors.Count > 0).Select(entry => entry.Key));
}

public enum Size { Small = 1, Large = 2 }

/// <summary>
/// The first word of a name says which values the field is tried with. With "Open" at its end, the markup does not
/// settle the verdict, and Lumeo may pass what .NET refuses.
/// </summary>
public class Rules
{
    [RegularExpression(@"^\p{L}+$")] public string? TextLetters { get; set; }
    [RegularExpression(@"\p{Lu}\P{Lu}*")] public string? TextCapital { get; set; }
    [RegularExpression(@"\A\d{5}\z")] public string? TextPostcode { get; set; }
    [RegularExpression(@"^\w+$")] public string? TextWord { get; set; }
    [RegularExpression(@"\D\W?\S*")] public string? TextNegated { get; set; }
    [RegularExpression(@"\S+\s\S+")] public string? TextTwoWords { get; set; }
    [RegularExpression(@"\b.+\b")] public string? TextBoundary { get; set; }
    [RegularExpression(@".\B.+")] public string? TextNoBoundary { get; set; }
    [RegularExpression(@"^.{2}$")] public string? TextTwoUnits { get; set; }
    [RegularExpression(@"^[^<>]{2,4}$")] public string? TextNoAngles { get; set; }
    [RegularExpression(@"[a-z-[aeiou]]+")] public string? TextSubtracted { get; set; }
    [RegularExpression(@"[^\d-[a-c]]+")] public string? TextNegatedSubtracted { get; set; }
    [RegularExpression(@"[]a[]+")] public string? TextBrackets { get; set; }
    [RegularExpression(@"^[\w-.]+\@[\w\-]+$")] public string? TextHyphens { get; set; }
    [RegularExpression(@"^(?=.*\d)(?=.*[\W_])(?!.*&&).{4,}$")] public string? TextPassword { get; set; }
    [RegularExpression(@"(?<first>a)(?'second'b)?(?<!a)c?")] public string? TextNamedGroups { get; set; }
    [RegularExpression(@"a{,2}|\x41\u00e9|[\u0080-\u9FFF]+")] public string? TextEscapes { get; set; }
    [RegularExpression(@"a|ab|\d+?")] public string? TextFirstMatch { get; set; }
    [RegularExpression(@"(?:|a)?(?:ab)?")] public string? TextEmptyGroupOpen { get; set; }
    [RegularExpression(@"(?i)^abc$")] public string? TextIgnoreCaseOpen { get; set; }
    [RegularExpression(@"(?x) a b  # a comment")] public string? TextSpacedOpen { get; set; }
    [RegularExpression(@"(?>a+)b(?#comment)")] public string? TextAtomicOpen { get; set; }
    [RegularExpression(@"(a)?(?!\1)\w+")] public string? TextBackreferenceOpen { get; set; }
    [RegularExpression(@"[[:alpha:]]+")] public string? TextPosixOpen { get; set; }
    [RegularExpression(@"\p{IsGreek}+")] public string? TextBlockOpen { get; set; }
    [RegularExpression("[😀-\uffff]+")] public string? TextAstralOpen { get; set; }
    [StringLength(4, MinimumLength = 2)] public string? TextLength { get; set; }
    [MinLength(3), MaxLength(5)] public string? TextMinAndMax { get; set; }
    [Required] public string? TextRequired { get; set; }

    [DataType(DataType.MultilineText), RegularExpression(@"^.+$")] public string? LinesOne { get; set; }
    [DataType(DataType.MultilineText), RegularExpression(@"\w+\r\n\w+")] public string? LinesCrlf { get; set; }
    [DataType(DataType.MultilineText), RegularExpression(@".+$\n")] public string? LinesDollar { get; set; }
    [DataType(DataType.MultilineText), RegularExpression(@".+\Z\s")] public string? LinesEnd { get; set; }
    [DataType(DataType.MultilineText), RegularExpression(@"(?s).+")] public string? LinesAnyOpen { get; set; }
    [DataType(DataType.MultilineText), MinLength(4)] public string? LinesLength { get; set; }

    [Required(AllowEmptyStrings = true), DisplayFormat(ConvertEmptyStringToNull = false)]
    public string? SpacesAllowed { get; set; }
    [Required(AllowEmptyStrings = true), DisplayFormat(ConvertEmptyStringToNull = false)]
    public string? TextSwitchedOff { get; set; }

    [EmailAddress] public string? FormatEmail { get; set; }
    [Phone] public string? FormatPhone { get; set; }
    [Url] public string? FormatUrl { get; set; }
    [CreditCard] public string? FormatCard { get; set; }
    [FileExtensions] public string? FormatImage { get; set; }
    [FileExtensions(Extensions = ".PDF, tar.gz,c++")] public string? FormatDocument { get; set; }

    public double? NumberDouble { get; set; }
    public decimal? NumberDecimalOpen { get; set; }
    [Range(-10.5, 2.5)] public double? NumberRange { get; set; }
    [Range(1000.5, double.MaxValue)] public double? NumberLarge { get; set; }
    [Range(1, 10)] public decimal? NumberRoundedOpen { get; set; }
    [Range(0.1, 0.7)] public float? NumberFloatOpen { get; set; }
    [Range(0.0, 5.0, MinimumIsExclusive = true, MaximumIsExclusive = true)] public double? NumberExclusiveOpen { get; set; }
    [Range(typeof(decimal), "0,5", "9,5")] public decimal? NumberGermanLimits { get; set; }
    [RegularExpression(@"\d+([.,]\d\d)?")] public decimal? NumberPatternOpen { get; set; }
    [Range(-5, 10)] public int? NumberInteger { get; set; }
    [Range(0.5, 9.5)] public decimal? NumberTyped { get; set; }

    [Range(1, 2)] public Size? ChoiceEnumOpen { get; set; }
    [Range(typeof(bool), "true", "true")] public bool TickRange { get; set; }
    [RegularExpression("True")] public bool TickPattern { get; set; }
    [DataType(DataType.Date), Range(typeof(DateTime), "2020-01-01", "2030-01-01")] public DateTime? DayOpen { get; set; }
}
