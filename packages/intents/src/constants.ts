/** The actions that hand content from app to app. */
export const Action = {
  SEND: 'android.intent.action.SEND',
  SEND_MULTIPLE: 'android.intent.action.SEND_MULTIPLE',
  VIEW: 'android.intent.action.VIEW',
  EDIT: 'android.intent.action.EDIT',
  PICK: 'android.intent.action.PICK',
  GET_CONTENT: 'android.intent.action.GET_CONTENT',
  OPEN_DOCUMENT: 'android.intent.action.OPEN_DOCUMENT',
  OPEN_DOCUMENT_TREE: 'android.intent.action.OPEN_DOCUMENT_TREE',
  CREATE_DOCUMENT: 'android.intent.action.CREATE_DOCUMENT',
  IMAGE_CAPTURE: 'android.media.action.IMAGE_CAPTURE',
  VIDEO_CAPTURE: 'android.media.action.VIDEO_CAPTURE',
  CHOOSER: 'android.intent.action.CHOOSER',
  MAIN: 'android.intent.action.MAIN',
} as const;

/** Intent categories. A filter needs `DEFAULT` to receive implicit intents. */
export const Category = {
  DEFAULT: 'android.intent.category.DEFAULT',
  BROWSABLE: 'android.intent.category.BROWSABLE',
  OPENABLE: 'android.intent.category.OPENABLE',
  LAUNCHER: 'android.intent.category.LAUNCHER',
} as const;

/** The keys of the extras that the builders write. */
export const Extra = {
  TEXT: 'android.intent.extra.TEXT',
  HTML_TEXT: 'android.intent.extra.HTML_TEXT',
  SUBJECT: 'android.intent.extra.SUBJECT',
  TITLE: 'android.intent.extra.TITLE',
  EMAIL: 'android.intent.extra.EMAIL',
  CC: 'android.intent.extra.CC',
  BCC: 'android.intent.extra.BCC',
  STREAM: 'android.intent.extra.STREAM',
  INTENT: 'android.intent.extra.INTENT',
  MIME_TYPES: 'android.intent.extra.MIME_TYPES',
  ALLOW_MULTIPLE: 'android.intent.extra.ALLOW_MULTIPLE',
  INITIAL_URI: 'android.provider.extra.INITIAL_URI',
  OUTPUT: 'output',
} as const;

/** The bits of `Intent.flags` that grant access to its URIs. */
export const Flag = {
  GRANT_READ: 0x1,
  GRANT_WRITE: 0x2,
  GRANT_PERSISTABLE: 0x40,
  GRANT_PREFIX: 0x80,
} as const;
