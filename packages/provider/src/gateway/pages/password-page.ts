import type { Reply } from '../reply.ts';
import { html } from './html.ts';
import { icon } from './icons.ts';
import { pageReply } from './layout.ts';

interface PasswordForm {
  status: number;
  action: string;
  /** What follows the token in the address that was asked for. */
  next: string;
  problem: string | undefined;
}

/** Asks for a link's password, and tells nothing about what is behind it. */
export function passwordPage({ status, action, next, problem }: PasswordForm): Reply {
  const title = 'This link needs a password';
  const content = html`<form class="notice" method="post" action="${action}">${icon('lock')}<h1>${title}</h1>
<p>Its sender can tell you what it is.</p><input type="hidden" name="next" value="${next}">
<label class="field">Password<input type="password" name="password" autocomplete="off" required autofocus></label>
${problem !== undefined && html`<p class="bad" role="alert">${problem}</p>`}
<button class="button">Open</button></form>`;
  return pageReply({ status, title, content, allows: 'form' });
}
