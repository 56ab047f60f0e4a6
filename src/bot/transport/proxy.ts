// HTTPS_PROXY, HTTP_PROXY, ALL_PROXY and NO_PROXY, in either case.
import type { Agent } from 'node:http';
import { getProxyForUrl } from 'proxy-from-env';
import { SetupError } from '../storage/store.js';

/** The proxy for an address, if any. As with curl, a name in NO_PROXY covers its subdomains, and no scheme means http. */
export function proxyFor(root: string): URL | undefined {
  const { protocol, host } = new URL(root);
  const labels = /^[\d.:]+$|^\[/.test(host) ? [host] : host.split('.');
  const proxies = labels.map((_, i) => getProxyForUrl(`${protocol}//${labels.slice(i).join('.')}`));
  const [proxy] = proxies;
  if (!proxy || proxies.includes('')) return undefined;
  const isAsSet = Object.values(process.env).includes(proxy);
  const address = isAsSet ? proxy : proxy.replace(/^https/, 'http');
  if (URL.canParse(address) && /^(https?|socks(4a?|5h?)?):\/\//i.test(address)) return new URL(address);
  throw new SetupError(
    `${protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY'} or ALL_PROXY must be an http://, https://, socks4://, socks5:// or socks5h:// address.`,
  );
}

export async function agentFor(proxy: URL, root: string): Promise<Agent> {
  const options = { keepAlive: true };
  if (proxy.protocol.startsWith('socks'))
    return new (await import('socks-proxy-agent')).SocksProxyAgent(proxy, options);
  if (root.startsWith('https:')) return new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, options);
  return new (await import('http-proxy-agent')).HttpProxyAgent(proxy, options);
}
