/** `Locale.readNumber` for calls that have no locale. It is this small because every bundle that uses `int` holds it. */
export const readEnglishNumber = (text: string): string | undefined =>
  /^[+-]?[1-9]\d{0,2}(,\d{3}){1,999}(\.\d{0,999})?$/.test(text) ? text.replaceAll(',', '') : text;
