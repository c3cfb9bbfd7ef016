/** Treats a number as the decimal that JSON writes for it, and not as the binary fraction that is nearest to that. */

/** The number `digits * 10 ** exponent`. */
interface Decimal {
  digits: bigint;
  exponent: number;
}

function decimalOf(number: number | bigint): Decimal {
  const [mantissa = "", exponent = "0"] = String(number).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** Exact, so that 19.99 is a multiple of 0.01. */
export function isMultiple(number: number | bigint, divisor: number | bigint): boolean {
  if (Number.isSafeInteger(number) && Number.isSafeInteger(divisor)) return Number(number) % Number(divisor) === 0;
  const [a, b] = [decimalOf(number), decimalOf(divisor)];
  const shift = 10n ** BigInt(Math.abs(a.exponent - b.exponent));
  return (a.exponent > b.exponent ? (a.digits * shift) % b.digits : a.digits % (b.digits * shift)) === 0n;
}

/** The digits of a number, without an exponent or trailing zeros. */
export function plainText(number: number | bigint): string {
  if (!String(number).includes("e")) return String(number);
  const { digits, exponent } = decimalOf(number);
  if (exponent >= 0) return digits + "0".repeat(exponent);
  // JavaScript writes a negative exponent only for a number between -1 and 1.
  return digits < 0 ? `-0.${String(-digits).padStart(-exponent, "0")}` : `0.${String(digits).padStart(-exponent, "0")}`;
}

export function isInteger(number: number | bigint): boolean {
  return typeof number === "bigint" || Number.isInteger(number);
}

/** Whether a number is so large that JavaScript may have rounded it to another integer. */
export function mayBeRounded(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}
