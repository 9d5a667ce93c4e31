/** `currency/standard/slug`. A slug can hold brackets, colons and symbols, but no space, and a comma would make it a list. */
const TOKEN_ID = /^\w{1,60}\/\w{1,30}\/[^\s,\p{C}]{1,300}$/u;

export function isTokenId(text: string): boolean {
  return TOKEN_ID.test(text);
}
