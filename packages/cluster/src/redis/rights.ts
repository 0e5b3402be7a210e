import { newId, PREFIX, type Server } from './server.js';

/**
 * What sos sends and what the BullMQ scripts that it runs can call, with sample arguments. KEY stands for a name.
 * Newer servers insist on the right number of arguments.
 */
const NEEDED: Readonly<Record<string, string>> = {
  '': 'ping unsubscribe pubsub|channels',
  '0': 'scan client|setname',
  '0 0': 'eval evalsha',
  KEY: 'subscribe del exists get hgetall incr llen mget persist pttl scard smembers unlink zcard zpopmin',
  'KEY 0': 'publish bzpopmin hdel hexists hget hmget lpush pexpire rpush sadd set srem xdel zrem zscore',
  'KEY KEY': 'rpoplpush',
  'KEY 0 0':
    'hincrby hmset hset lrange lrem ltrim xtrim zadd zrange zrangebyscore zremrangebyrank zremrangebyscore ' +
    'zrevrange zrevrangebyscore',
  'KEY * 0 0': 'xadd',
  'STREAMS KEY 0': 'xread',
};

/**
 * Runs none of the commands. Before Redis 7 a script cannot ask, and this tries only the right to scripts and keys.
 * An error in asking says nothing about a right, unless it is that the server has no such command.
 */
const FIND_REFUSED = `
  local refused = {}
  for _, call in ipairs(redis.acl_check_cmd and cjson.decode(ARGV[1]) or {}) do
    local _, answer = pcall(redis.acl_check_cmd, unpack(call.words))
    if not answer or string.find(tostring(answer), 'Invalid command') then table.insert(refused, call.command) end
  end
  return refused`;

/** Rejects if the user may not do all that a run needs. Some of it would otherwise show only when a worker dies. */
export async function checkRights(server: Server): Promise<void> {
  const key = `${PREFIX}:${newId()}:rights`;
  const calls = Object.entries(NEEDED).flatMap(([sample, commands]) => {
    const args = sample.replaceAll('KEY', key).match(/\S+/g) ?? [];
    return commands.split(' ').map((command) => ({ command, words: [...command.split('|'), ...args] }));
  });
  const refused = (await server.redis.eval(FIND_REFUSED, 1, key, JSON.stringify(calls))) as string[];
  if (refused.length > 0) throw new Error(`this user needs the rights +${refused.sort().join(' +')}`);
}
