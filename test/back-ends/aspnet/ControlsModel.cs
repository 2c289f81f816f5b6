using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Orders;

[CultureFromQuery]
public class ControlsModel : PageModel
{
    public JsonResult OnPost(Booking booking) => new(booking);
}

public record Stay(DateOnly? Start, DateOnly? End);

public record Booking(
    decimal? Price,
    decimal? Typed,
    decimal? Total,
    double? Level,
    double[] Span,
    DateOnly? Day,
    DateTime? Moment,
    TimeOnly? Time,
    Stay Stay,
    List<Line> Lines,
    List<Line> Plain);
