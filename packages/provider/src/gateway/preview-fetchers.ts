import type { GatewayRequest } from './visit.ts';

// A general test for robots would also turn away curl, and programs that users wrote.
const FETCHERS = [
  '(Link|URL|Web|Page)[ -]?Preview|Unfurl', // Those that say what they do
  '^WhatsApp(/|$)', // Signal says so too
  '^Mastodon/|\\(Mastodon/',
  '^Synapse\\b', // Matrix
  '^Viber(/|$)',
  '^(Friendica |Lemmy/)|SummalyBot', // The last is Misskey
  '^Notion/',
  'Bluesky Cardyb|^Bluesky/|BlueskyPreviewBot',
  'DingTalkBot',
  'Discordbot',
  'Discourse Forum Onebox',
  'Embedly',
  'facebookexternalhit|Facebot|meta-external(agent|fetcher|hit)', // Also iMessage and Line
  'GG PeekBot',
  'Google-PageRenderer|GoogleImageProxy|GoogleMessages|developers\\.google\\.com/\\+/web/snippet',
  'GroupMeBot',
  'Iframely|OpenGraph\\.io',
  'kakaotalk-scrap',
  'KeybaseBot',
  'Linespider',
  'LinkedInBot',
  'Mattermost-Bot',
  'MicrosoftPreview|SkypeUriPreview|BingPreview', // Also Teams and Outlook
  'Nextcloud Server Crawler',
  'OdklBot',
  'Pinterestbot|pinterest\\.com/bot',
  'redditbot',
  'Rocket\\.Chat/\\S+ Googlebot',
  'Slackbot|Slack-ImgProxy',
  'SteamChatURLLookup',
  'TelegramBot',
  'Twitterbot',
  'vkShare|VKRobot',
  'YahooMailProxy',
  'Zoombot',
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
