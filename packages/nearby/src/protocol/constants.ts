/** The version of the LocalSend protocol that this package speaks. */
export const PROTOCOL_VERSION = '2.1';

/** The port of both the HTTPS server and the multicast group. */
export const DEFAULT_PORT = 53317;

/** The group that devices announce themselves to. */
export const MULTICAST_GROUP = '224.0.0.167';

/** Every route but one starts with this. */
export const API_PREFIX = '/api/localsend/v2/';

/** Where LocalSend 1.17 asks a device that it does not know yet for its description. */
export const LEGACY_INFO_PATH = '/api/localsend/v1/info';

/** How often a file may be uploaded while its checksum does not match. */
export const UPLOAD_ATTEMPTS = 3;

/** The largest offer, or answer to one, that is read. */
export const MAX_OFFER_BYTES = 16 * 1024 * 1024;

/** The largest device description that is read. */
export const MAX_DESCRIPTION_BYTES = 64 * 1024;
