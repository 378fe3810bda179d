import type { BlockList } from 'node:net';
import { nodeModule } from '../built-in-modules.js';

// The blocks of IANA's special-purpose registries that are not globally reachable, and multicast.
const IPV4 = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.0.2.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '198.51.100.0/24',
  '203.0.113.0/24',
  '224.0.0.0/3',
];
// Teredo (in 2001::/23) and 6to4 (2002::/16) tunnel to IPv4 addresses of any kind.
const IPV6 = ['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20'];

/** All else in IPv6 is local or unassigned. The last two stand for an IPv4 address: mapped, and NAT64. */
const ROUTED_IPV6 = ['2000::/3', '::ffff:0:0/96', '64:ff9b::/96'];

function listOf(blocks: string[]): BlockList {
  const net = nodeModule('node:net');
  const list = new net.BlockList();
  for (const block of blocks) {
    const [address, bits] = block.split('/') as [string, string];
    if (net.isIPv4(address)) {
      list.addSubnet(address, Number(bits));
      for (const prefix of ['::ffff:', '64:ff9b::'])
        list.addSubnet(prefix + address, 96 + Number(bits), 'ipv6');
    } else list.addSubnet(address, Number(bits), 'ipv6');
  }
  return list;
}

let lists: [special: BlockList, routed: BlockList] | undefined;

/** Whether an IP address belongs to the public internet. Anything that is no address does not. */
export function isPublicAddress(address: string): boolean {
  const { isIPv4, isIPv6 } = nodeModule('node:net');
  const [special, routed] = (lists ??= [listOf([...IPV4, ...IPV6]), listOf(ROUTED_IPV6)]);
  if (isIPv4(address)) return !special.check(address);
  return isIPv6(address) && routed.check(address, 'ipv6') && !special.check(address, 'ipv6');
}
