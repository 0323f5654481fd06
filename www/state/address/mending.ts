// Undoes what mail and chat programs do to a link, before its fields are read.

/** A field's `=` or `&` is escaped, or the `/` after an exercise's name is escaped twice. */
const ESCAPED = /^[\w.]*%(25)*(3D|23)|^(v|view|example)=[\w-]+%(25)*26|&page=\w+%252F/i;
/** As HTML and JSON spell it. */
const AMPERSAND = /(&|\\u0026)((amp|#38|#x26)(;|%3B))*/gi;
/** A tracker takes the link for one without a query, and adds its own. */
const ADDED_QUERY = /\?\w+=[^?]*$/;
/** A browser escapes quotation marks and whatever is not ASCII. */
const LAST_SIGN = /([^a-z\d=%-]|%(?!2F)[\dA-F]{2})$/i;
const MOST_SIGNS = 24;
/** A title has no checksum, and may end in anything. */
const ENDS_IN_TITLE = /(^|[&.])title=[^&]*$/;

function unescaped(fields: string): string {
  if (!ESCAPED.test(fields)) return fields;
  let decoded;
  try {
    decoded = decodeURIComponent(fields);
  } catch {
    throw new Error("It is cut short or altered.");
  }
  return unescaped(decoded.replace(/^#/, ""));
}

/**
 * What the part of a link after `#` may have been, likeliest first. Signs at its end mostly belong to the
 * sentence around it. If they are an answer's own, its checksum refuses every reading without them.
 */
export function readingsOf(damaged: string): string[] {
  let fields = unescaped(damaged).replace(AMPERSAND, "&");
  if (ENDS_IN_TITLE.test(fields)) return [fields];
  fields = fields.replace(ADDED_QUERY, "");
  const readings = [fields];
  while (LAST_SIGN.test(fields) && readings.length <= MOST_SIGNS) {
    fields = fields.replace(LAST_SIGN, "");
    readings.unshift(fields);
  }
  return readings;
}
