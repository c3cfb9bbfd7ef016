/**
 * The formats that are checked.
 *
 * A text can have megabytes. So the expressions here repeat only single characters, never a group. They need no stack,
 * and take linear time.
 */

export const TEXT_FORMATS: ReadonlyMap<string, (text: string) => boolean> = new Map([
  ["date", isDate],
  ["date-time", isDateTime],
  ["email", isEmail],
  ["uri", isUri],
  ["ipv4", isIpv4],
  ["ipv6", isIpv6],
  ["uuid", (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)],
]);

/** For each format, the first integer that is too large. */
export const INTEGER_FORMATS: ReadonlyMap<string, number> = new Map([
  ["int32", 2 ** 31],
  ["int64", 2 ** 63],
]);

const MINUTES_OF_A_DAY = 24 * 60;

function isDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8))];
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeapYear ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= days;
}

function isDateTime(text: string): boolean {
  const match = /^(.{10})T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(
    text,
  );
  if (!match) return false;
  const [, date = "", hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] = match;
  if (second !== "60") return isDate(date);
  const offset = (sign === "-" ? -1 : 1) * (Number(offsetHour) * 60 + Number(offsetMinute));
  const isLastMinuteInUtc = (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_OF_A_DAY === 0;
  return isDate(date) && isLastMinuteInUtc;
}

function isEmail(text: string): boolean {
  const at = text.lastIndexOf("@");
  return at > 0 && isLocalPart(text.slice(0, at)) && isMailDomain(text.slice(at + 1));
}

function isLocalPart(text: string): boolean {
  if (!text.startsWith('"')) return /^[\w!#$%&'*+/=?^`{|}~.-]+$/.test(text) && !/^\.|\.\.|\.$/.test(text);
  return /^"[ !#-[\]-~]*"$/.test(text.replace(/\\[ -~]/g, "x"));
}

function isMailDomain(text: string): boolean {
  if (!text.startsWith("[")) return /^[a-z\d.-]+$/i.test(text) && !/^[.-]|\.[.-]|-\.|[.-]$/.test(text);
  const address = text.slice(1, -1);
  return text.endsWith("]") && (/^IPv6:/i.test(address) ? isIpv6(address.slice(5)) : isIpv4(address));
}

function isUri(text: string): boolean {
  const start = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?/i.exec(text);
  if (!start || /%(?![\da-f]{2})/i.test(text)) return false;
  const rest = text.slice(start[0].length);
  return isAuthority(start[1] ?? "") && /^[\w.~!$&'()*+,;=:@%/?-]*(?:#[\w.~!$&'()*+,;=:@%/?-]*)?$/.test(rest);
}

function isAuthority(text: string): boolean {
  const match = /^(?:[\w.~!$&'()*+,;=:%-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/.exec(text);
  const address = match?.[1];
  if (address === undefined) return match !== null;
  return isIpv6(address) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(address);
}

function isIpv4(text: string): boolean {
  const parts = text.split(".", 5);
  return parts.length === 4 && parts.every((part) => /^(0|[1-9]\d{0,2})$/.test(part) && Number(part) <= 255);
}

function isIpv6(text: string): boolean {
  const tail = text.lastIndexOf(":") + 1;
  // An IPv4 address at the end stands for two groups.
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::", 3);
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":", 9)));
  const hasRightLength = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return hasRightLength && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}
