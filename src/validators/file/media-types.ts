// A browser takes a file's type from the system. Windows gives some files another type than the registered one,
// and none at all to those that it has no program for.

/** For a registered type: the endings of its files, and what else systems call those. */
const KNOWN: Readonly<Record<string, readonly [endings: string, labels?: string]>> = {
  'text/csv': [
    'csv',
    'application/vnd.ms-excel application/csv application/x-csv text/x-csv text/comma-separated-values text/plain',
  ],
  'text/tab-separated-values': ['tsv', 'application/vnd.ms-excel text/plain'],
  'text/markdown': ['md markdown', 'text/x-markdown text/plain'],
  'text/calendar': ['ics'],
  'text/vcard': ['vcf', 'text/x-vcard text/directory'],
  'text/xml': ['xml', 'application/xml'],
  'application/xml': ['xml', 'text/xml'],
  'application/json': ['json', 'text/plain'],
  'application/yaml': ['yaml yml', 'application/x-yaml text/yaml'],
  'application/rtf': ['rtf', 'application/msword text/rtf'],
  'application/pdf': ['pdf', 'application/x-pdf'],
  'application/zip': ['zip', 'application/x-zip-compressed application/x-zip'],
  'application/gzip': ['gz tgz', 'application/x-gzip application/x-compressed'],
  'application/vnd.rar': ['rar', 'application/x-rar-compressed application/x-compressed'],
  'application/x-7z-compressed': ['7z', 'application/x-compressed'],
  'application/msword': ['doc'],
  'application/vnd.ms-excel': ['xls'],
  'application/vnd.ms-powerpoint': ['ppt'],
  'application/vnd.openxmlformats-officedocument.wordprocessingml.document': ['docx'],
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': ['xlsx'],
  'application/vnd.openxmlformats-officedocument.presentationml.presentation': ['pptx'],
  'application/vnd.oasis.opendocument.text': ['odt'],
  'application/vnd.oasis.opendocument.spreadsheet': ['ods'],
  'image/jpeg': ['jpg jpeg jfif', 'image/pjpeg image/jpg'],
  'image/png': ['png', 'image/x-png'],
  'image/bmp': ['bmp', 'image/x-ms-bmp'],
  'image/heic': ['heic', 'image/heif'],
  'image/heif': ['heif heic', 'image/heic'],
  'audio/mpeg': ['mp3', 'audio/mp3'],
  'audio/mp4': ['m4a', 'audio/x-m4a'],
  'audio/wav': ['wav', 'audio/x-wav audio/wave'],
  'audio/flac': ['flac', 'audio/x-flac'],
  'video/x-msvideo': ['avi', 'video/avi'],
  'video/x-matroska': ['mkv', 'video/matroska'],
};

/** Every browser knows these by itself, so a file that comes with no type is none of them. */
const ALWAYS_LABELLED = ['image/jpeg', 'image/png', 'image/bmp', 'application/pdf'];

/** The type that a file was sent with, and each registered one that its ending and that type stand for. */
export function mediaTypesOf({ name, type }: File): string[] {
  const sent = type.split(';', 1)[0]!.trim();
  const ending = name.includes('.') ? name.slice(name.lastIndexOf('.') + 1).toLowerCase() : undefined;
  const isUnlabelled = sent === '' || sent === 'application/octet-stream';
  const registered = Object.entries(KNOWN).filter(([known, [endings, labels = '']]) => {
    if (!endings.split(' ').includes(ending!)) return false;
    return isUnlabelled ? !ALWAYS_LABELLED.includes(known) : labels.split(' ').includes(sent);
  });
  return [sent, ...registered.map(([known]) => known)];
}
