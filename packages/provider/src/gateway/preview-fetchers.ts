import type { GatewayRequest } from './visit.ts';

// Named one by one. A general test for robots would also turn away curl, and programs that users wrote.
const FETCHERS = [
  '^WhatsApp/', // Signal says so too
  '^Mastodon/|\\(Mastodon/',
  '^Synapse\\b', // Matrix
  '^Viber/',
  'Bluesky Cardyb',
  'Discordbot',
  'Embedly',
  'facebookexternalhit|Facebot|meta-externalfetcher', // Also iMessage and Line
  'Google-PageRenderer|GoogleImageProxy|GoogleMessages|developers\\.google\\.com/\\+/web/snippet',
  'Iframely',
  'kakaotalk-scrap',
  'LinkedInBot',
  'Mattermost-Bot',
  'MicrosoftPreview|SkypeUriPreview|BingPreview', // Also Teams and Outlook
  'Nextcloud Server Crawler',
  'Pinterestbot',
  'redditbot',
  'Rocket\\.Chat/\\S+ Googlebot',
  'Slackbot|Slack-ImgProxy',
  'Snap URL Preview',
  'TelegramBot',
  'Twitterbot',
  'vkShare',
  'Zoombot',
  'ZulipURLPreview',
];
const FETCHER = new RegExp(FETCHERS.join('|'), 'i');

/** Whether a chat app is fetching the link to show a preview of it. */
export function isPreviewFetcher(request: GatewayRequest): boolean {
  return FETCHER.test(request.header('user-agent') ?? '');
}

/** Whether a browser is loading the link on a guess, as when it is pasted into the address bar. */
export function isPrefetch(request: GatewayRequest): boolean {
  return /prefetch|preview/.test(
    request.header('sec-purpose') ?? request.header('purpose') ?? request.header('x-purpose') ?? '',
  );
}
