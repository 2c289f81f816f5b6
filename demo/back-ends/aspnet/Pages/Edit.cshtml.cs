using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Orders.Pages;

public class EditModel(OrderStore store) : PageModel
{
    [BindProperty]
    public Order Order { get; set; } = new();

    [BindProperty]
    public IFormFile? Attachment { get; set; }

    public IActionResult OnGet([FromRoute] int? id)
    {
        var order = id is null ? new Order { Lines = [new()] } : store.Find(id.Value);
        if (order is null) return NotFound();
        Order = order;
        return Page();
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] int? id)
    {
        var stored = id is null ? new Order() : store.Find(id.Value);
        if (stored is null) return NotFound();

        if (Order.Customer == "Blocked") ModelState.AddModelError("Order.Customer", "This customer may not order.");
        foreach (var (index, line) in Order.Lines.Index())
        {
            if (line.Product != "Anvil") continue;
            ModelState.AddModelError($"Order.Lines[{index}].Product", "This product is sold out.");
        }
        if (!ModelState.IsValid) return new PageResult { StatusCode = 422 };

        Order.Attachment = Attachment is null ? stored.Attachment : await ReadAsync(Attachment);
        return RedirectToPage("Show", new { id = store.Save(id, Order) });
    }

    static async Task<Attachment> ReadAsync(IFormFile file)
    {
        using var reader = new StreamReader(file.OpenReadStream());
        return new(file.FileName, await reader.ReadToEndAsync());
    }
}
