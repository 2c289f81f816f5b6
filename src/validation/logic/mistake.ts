/** An expression, and where its author wrote it. */
export interface Written {
  keyword: string;
  owner: string;
  text: string;
}

export function mistakeIn({ keyword, owner, text }: Written, cause: string, position: number): TypeError {
  return new TypeError(`The ${keyword} of "${owner}" has a mistake at character ${position} of "${text}": ${cause}.`);
}
