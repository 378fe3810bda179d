export const LANGUAGES =
  'ar cs da de el es et fi fr he hi it ja ko lt mk nb nl pl pt-BR pt-PT ru sk sl sr sr-Latn sv tr zh-CN zh-TW'.split(
    ' ',
  );

/** With regions and languages whose digits, grouping or calendar are unusual. */
export const TAGS = [
  ...LANGUAGES,
  ...'en en-GB en-IN en-CA en-ZA de-CH de-AT fr-CA fr-CH es-MX ar-EG ar-SA ar-MA ar-SY zh-HK th fa bn hu bg vi'.split(
    ' ',
  ),
];
