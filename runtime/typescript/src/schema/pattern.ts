/** Turns the patterns of a contract into native regular expressions. */
import type { Field } from "../json/field.js";

const IGNORE_CASE = "(?i)";

/** An escape that means something with the `u` flag, or else a needless one, whose character is the group. */
const ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<|[\dbBdDsSwWfnrtv]|([^]))`;
const SET_OF_CHARACTERS = String.raw`\\(?:[dDsSwW]|[pP]\{[^}]*\})`;

/** Reads a pattern with the `u` flag if it is valid with it, and otherwise in the older syntax. */
export function readPattern(text: string, field: Field): RegExp {
  const flags = text.startsWith(IGNORE_CASE) ? "i" : "";
  const source = flags ? text.slice(IGNORE_CASE.length) : text;
  const hasProperty = /\\[pP]\{/.test(source.replaceAll("\\\\", ""));
  return (
    compile(source, `${flags}u`) ??
    (hasProperty ? compile(forUnicodeFlag(source), `${flags}u`) : compile(source, flags)) ??
    field.fail("has an invalid regular expression")
  );
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Rewrites what only the older syntax allows, as in `[\p{L}\_-.]{`, because `\p` needs the `u` flag. */
function forUnicodeFlag(source: string): string {
  const token = new RegExp(String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]`, "gu");
  return source.replace(token, (text: string, needless?: string) => {
    if (text.startsWith("[")) return classForUnicodeFlag(text);
    return text.length === 1 ? literal(text) : needless === undefined ? text : literal(needless);
  });
}

function classForUnicodeFlag(text: string): string {
  // A hyphen beside a set such as \w is no range.
  const token = new RegExp(`-?${SET_OF_CHARACTERS}-?|${ESCAPE}`, "gu");
  return text.replace(token, (each: string, needless?: string) =>
    needless === undefined ? each.replace(/^-|-$/g, literal) : literal(needless),
  );
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
