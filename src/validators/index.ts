export { bool, stringBool, type StringBoolOptions } from './boolean.js';
export { email } from './email.js';
export { int, number, type NumberOptions } from './number.js';
export { oneOf, type OneOfOptions } from './one-of.js';
export { plainText, regex, type RegexOptions } from './regex.js';
export { string, type StringOptions } from './string.js';
export { fileUploadKeeper, type KeptUpload } from './file-upload-keeper.js';
export { file, type FileOptions } from './file.js';
export { url, type UrlOptions } from './url.js';
