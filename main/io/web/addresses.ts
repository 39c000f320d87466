/** Which addresses a stranger's link may lead to. Nothing here touches the network. */
import ipaddr from 'ipaddr.js';

const LOCAL_ENDINGS = /(^|\.)(localhost|local|localdomain|internal|intranet|lan|home|home\.arpa)$/;

/** Whether an IP address is an ordinary one of the internet. Forms of IPv6 that wrap an IPv4 address are not. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  if (address.range() !== 'unicast') return false;
  return address.kind() === 'ipv4' || address.match(ipaddr.parseCIDR('2000::/3'));
}

/** Without the brackets of IPv6. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

/** A link to the web, with no user name or password in it. */
export function webAddress(link: string, base?: URL): URL | undefined {
  if (!URL.canParse(link, base?.href)) return undefined;
  const url = new URL(link, base);
  return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

/** As far as the link itself tells. A name may still turn out to be local when it is looked up. */
export function looksPublic(url: URL): boolean {
  const host = hostOf(url).replace(/\.+$/, '');
  return ipaddr.isValid(host) ? isPublicAddress(host) : host.includes('.') && !LOCAL_ENDINGS.test(host);
}
