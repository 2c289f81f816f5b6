const UNPROCESSABLE_CONTENT = 422;

/** A 422 `application/problem+json` reply whose `errors` lists messages by path. The path `''` is the whole form. */
export function problemResponse(errors: Readonly<Record<string, string | readonly string[]>>): Response {
  const lists = Object.fromEntries(Object.entries(errors).map(([path, messages]) => [path, [messages].flat()]));
  const problem = { type: 'about:blank', title: 'Unprocessable Content', status: UNPROCESSABLE_CONTENT, errors: lists };
  return new Response(JSON.stringify(problem), {
    status: UNPROCESSABLE_CONTENT,
    headers: { 'content-type': 'application/problem+json' },
  });
}
