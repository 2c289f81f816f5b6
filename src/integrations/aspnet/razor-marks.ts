/** What tells that a form is ASP.NET's. The loader has this too, so it imports nothing. */
export const RAZOR_MARKS =
  '[data-val=true],[data-valmsg-for],[name=__RequestVerificationToken],[name=__Invariant],[convention=aspnet]';
