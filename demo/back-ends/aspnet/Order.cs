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

    public List<Line> Lines { get; set; } = [];
}

public class Line
{
    public int? Id { get; set; }

    [Required]
    public string? Product { get; set; }

    [Required, Range(1, 999)]
    public int? Quantity { get; set; }

    [Required]
    public decimal? Price { get; set; }
}

public record Attachment(string Name, string Text);
