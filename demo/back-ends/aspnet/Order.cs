using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Orders;

public class Order
{
    [Required]
    public string? Customer { get; set; }

    [EmailAddress]
    public string? Email { get; set; }

    [BindNever]
    public Attachment? Attachment { get; set; }

    [MaxLength(5, ErrorMessage = "An order has at most five lines.")]
    public List<Line> Lines { get; set; } = [];
}

public class Line : IValidatableObject
{
    public int? Id { get; set; }

    [Required]
    public string? Product { get; set; }

    [Required, Range(1, 999)]
    public int? Quantity { get; set; }

    [Required]
    public decimal? Price { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Price > 10_000m / Quantity) yield return new("This line is worth too much for one order.");
    }
}

public record Attachment(string Name, string Text);
