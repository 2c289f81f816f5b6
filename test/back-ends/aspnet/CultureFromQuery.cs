using Microsoft.AspNetCore.Mvc.Filters;

namespace Orders;

/// <summary>Runs a page, and its model binding, in the culture that <c>?culture=</c> names.</summary>
public class CultureFromQueryAttribute : Attribute, IAsyncResourceFilter
{
    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        System.Globalization.CultureInfo.CurrentCulture = new(context.HttpContext.Request.Query["culture"]!);
        await next();
    }
}
