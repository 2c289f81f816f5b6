using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.FileProviders;
using Orders;

var builder = WebApplication.CreateBuilder(args);
builder.Logging.SetMinimumLevel(LogLevel.Warning);
builder.Services.AddDataProtection().PersistKeysToFileSystem(new(Path.Join(builder.Configuration["DATA_DIR"], "keys")));
builder.Services.AddSingleton<OrderStore>();
builder.Services.AddRazorPages(options => options.Conventions.AddPageRoute("/Edit", "/orders/{id:int}/edit"));

var app = builder.Build();
app.UseRequestLocalization("de-DE");
app.UseStatusCodePages();
// Your own app would have a copy of this folder in wwwroot/lib/lumeo-forms.
app.UseStaticFiles(new StaticFileOptions
{
    FileProvider = new PhysicalFileProvider(Path.GetFullPath("../../../dist")),
    RequestPath = "/lib/lumeo-forms/dist",
});
app.MapRazorPages();
app.MapGet("/", () => Results.Redirect("/orders/new"));
app.MapGet("/orders/{id:int}.json", (int id, OrderStore store) =>
    store.Find(id) is { } order ? Results.Ok(order) : Results.NotFound());
app.Run();
