using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Orders;

[HtmlTargetElement("lumeo-number-input", Attributes = "asp-for")]
public class NumberInputTagHelper(IHtmlGenerator generator) : InputTagHelper(generator);
