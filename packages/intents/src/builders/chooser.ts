import { Action, Extra, Flag } from '../constants.ts';
import { compact, type Intent, requireIntent } from '../intent.ts';
import { ANY_TYPE } from '../mime.ts';

const GRANT_FLAGS = Flag.GRANT_READ | Flag.GRANT_WRITE | Flag.GRANT_PERSISTABLE | Flag.GRANT_PREFIX;

/** Wraps an intent so that the user always chooses the app. The chooser gets the same grants, for its preview. */
export function chooserIntent(target: Intent, options: { title?: string } = {}): Intent {
  requireIntent(target);
  const flags = (target.flags ?? 0) & GRANT_FLAGS;
  const clipData =
    target.clipData ??
    (target.data ? { mimeTypes: [target.type ?? ANY_TYPE], items: [{ uri: target.data }] } : undefined);
  return {
    action: Action.CHOOSER,
    extras: compact({ [Extra.INTENT]: { intent: target }, [Extra.TITLE]: options.title }),
    ...(flags !== 0 && clipData ? { clipData, flags } : {}),
  };
}
