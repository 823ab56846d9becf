// Numbers as people write them: 1,234.50, 1.234,50 €, (12), 7 %.

export type DecimalMark = '.' | ',';

/** Looking up Unicode's classes would cost every start a millisecond. */
function onDemand(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, 'u'));
}

const MISSING =
  /^(|n\/?a|n\.a\.?|#n\/?a( n\/a)?|<na>|-?nan|nat|\(?null\)?|none|nil|missing|undefined|\\n|[?.–—]|--?)$/i;
/** #DIV/0!, #VALUE! and #NAME? in any language, the translations of #N/A, and LibreOffice's Err:502. */
const spreadsheetError = onDemand('^(#[¡¿]?\\p{Lu}[\\p{Lu}/0_]+[!?]|#(NV|N/[BD])|Err:\\d{3})$');
const CODES = 'USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|INR|BRL|MXN|ZAR|SEK|NOK|DKK|PLN|CZK|HUF';
const CURRENCY = `[A-Z]{0,2}\\p{Sc}|${CODES}|kr\\.?|zł|Kč|Ft`;
const dressed = onDemand(
  `^(\\(?)([-+−]?)\\s?(${CURRENCY})?\\s?(\\(?)([-+−]?)([\\d.,](?:[\\d.,'’\\s]*[\\d.,])?)(?:[eE]([-+]?\\d+))?(-?)(\\)?)\\s?(%|${CURRENCY})?(\\)?)$`,
);

/** Thousands are in threes, or in twos before the last three as in India. */
const digitsPattern = (mark: string, other: string): RegExp =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}([${other}'’ \u00a0\u202f\u2009])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:${other === ',' ? ',' : '(?!)'}\\d\\d)+,\\d{3})(?:[${mark}](\\d*))?$`,
  );
const DIGITS = { '.': digitsPattern('.', ','), ',': digitsPattern(',', '.') };
const LONGEST_NUMBER = 400;

export const isSpreadsheetError = (text: string): boolean => spreadsheetError().test(text);
export const isMissingText = (text: string): boolean => MISSING.test(text) || isSpreadsheetError(text);

/** What a text means under each decimal mark; `undefined` where it means nothing. */
export interface Readings extends Record<DecimalMark, number | undefined> {
  currency?: string | undefined;
}

export function readingsOf(text: string): Readings {
  const match = text.length <= LONGEST_NUMBER ? dressed().exec(text) : null;
  if (match === null) return { '.': undefined, ',': undefined };
  const [, open, sign, before, openAfter, signAfter, body, exponent = '0', lastSign, close, after, closeAfter] = match;
  const signs = open + openAfter + sign + signAfter + lastSign;
  const isSound = signs.length <= 1 && close + closeAfter === (signs === '(' ? ')' : '') && !(before && after);
  const read = (mark: DecimalMark): number | undefined => {
    const [, whole = '', , fraction = ''] = DIGITS[mark].exec(body) ?? [];
    if (!isSound || whole + fraction === '') return undefined;
    const size = Number(`0${whole.replace(/\D/g, '')}.${fraction}e${Number(exponent) - (after === '%' ? 2 : 0)}`);
    return signs === '' || signs === '+' ? size : -size;
  };
  return { '.': read('.'), ',': read(','), currency: before ?? (after === '%' ? undefined : after) };
}

/** For guessing what a column holds: a number by either mark, NaN for a missing value, or else `undefined`. */
export function looseNumber(text: string): number | undefined {
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  if (isMissingText(text)) return NaN;
  const readings = readingsOf(text);
  return readings['.'] ?? readings[','];
}
