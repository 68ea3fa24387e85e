/** In someone else's page, the playground has no header, and neither reads nor writes the reader's programs. */
export const IS_EMBEDDED = new URLSearchParams(location.search).has("embed");

/** The address of the whole playground, or of an embedded one, with this fragment. */
export function addressOf(fragment: string, isEmbedded = false): string {
  return new URL(location.pathname + (isEmbedded ? "?embed" : "") + fragment, location.href).href;
}
