const ADVICE: [RegExp, string][] = [
  [
    /entity/,
    'Write a plain "&" as &amp;. Besides &amp; &lt; &gt; &quot; &apos; and numbers, entities are read from the DOCTYPE, never from another file',
  ],
  [/unbound namespace prefix/, 'Declare it with an xmlns attribute on the root element'],
  [/unclosed tag|unexpected end/, 'The file may be cut short, or a quote left open'],
  [/must contain a root element/, 'The file is empty, or holds only comments'],
  [/malformed comment/, 'A comment cannot contain "--"'],
];

const MAX_QUOTED_LENGTH = 200;

/** Rewrites the parser's complaint as a sentence, with the usual remedy. */
export function explainSyntaxError(complaint: string): string {
  const cause = complaint.replace(/\.$/, '').slice(0, MAX_QUOTED_LENGTH);
  const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1];
  return `Not well-formed XML: ${cause}${advice ? `. ${advice}` : ''}`;
}
