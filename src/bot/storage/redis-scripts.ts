// What must happen in one step in Redis. Each script gets the keys' prefix as its first argument.
// A lane is a list of "id body" entries, and an owner a sorted set of its records' keys by the time that they expire.

export const ENQUEUE = `
  local p = ARGV[1]
  for i = 3, #ARGV, 3 do
    if redis.call('SET', p .. 'seen:' .. ARGV[i], 1, 'NX', 'EX', ARGV[2]) then
      redis.call('RPUSH', p .. 'lane:' .. ARGV[i + 1], ARGV[i] .. ' ' .. ARGV[i + 2])
      redis.call('SADD', p .. 'lanes', ARGV[i + 1])
    end
  end`;

/** Returns a lane's head, and 0 if someone has begun on it before. */
export const CLAIM = `
  local p, lane = ARGV[1], ARGV[2]
  local head = redis.call('LINDEX', p .. 'lane:' .. lane, 0)
  local holder = redis.call('GET', p .. 'lease:' .. lane)
  if not head or (holder and holder ~= ARGV[3]) then return false end
  redis.call('SET', p .. 'lease:' .. lane, ARGV[3], 'PX', ARGV[4])
  return {head, redis.call('SADD', p .. 'begun', lane)}`;

/** Changes take five arguments each: key, value, lifetime (0 deletes), owner, and "=" with the value that it rests on. */
const CHANGES = `
  local p = ARGV[1]
  local function put(name, value, lifetime, whose)
    local key, owner = p .. 'record:' .. name, p .. 'owner:' .. whose
    if lifetime == '0' then
      redis.call('DEL', key)
      redis.call('ZREM', owner, name)
      return
    end
    redis.call('SET', key, value, 'EX', lifetime)
    if whose == '' then return end
    local now = tonumber(redis.call('TIME')[1])
    redis.call('ZREMRANGEBYSCORE', owner, 0, now)
    redis.call('ZADD', owner, now + lifetime, name)
    if redis.call('TTL', owner) < tonumber(lifetime) then redis.call('EXPIRE', owner, lifetime) end
  end`;

export const WRITE = `${CHANGES}
  for i = 2, #ARGV, 5 do put(unpack(ARGV, i, i + 3)) end`;

/** Keeps a record that outlives the new one. */
export const MERGE = `${CHANGES}
  for i = 2, #ARGV, 5 do
    if redis.call('TTL', p .. 'record:' .. ARGV[i]) < tonumber(ARGV[i + 2]) then put(unpack(ARGV, i, i + 3)) end
  end`;

/** Whoever finishes an update first applies its changes; a second finish finds another head, and does nothing. */
export const FINISH = `${CHANGES}
  local lane = ARGV[2]
  local head = redis.call('LINDEX', p .. 'lane:' .. lane, 0)
  if not head or string.match(head, '^%S+') ~= ARGV[3] then return 1 end
  for i = 4, #ARGV, 5 do
    local was = ARGV[i + 4]
    if was ~= '' and was ~= '=' .. (redis.call('GET', p .. 'record:' .. ARGV[i]) or '') then return 0 end
  end
  for i = 4, #ARGV, 5 do put(unpack(ARGV, i, i + 3)) end
  redis.call('LPOP', p .. 'lane:' .. lane)
  redis.call('DEL', p .. 'lease:' .. lane)
  redis.call('SREM', p .. 'begun', lane)
  if redis.call('LLEN', p .. 'lane:' .. lane) == 0 then redis.call('SREM', p .. 'lanes', lane) end
  return 1`;

/** Renews leases for ARGV[3] ms; with 0, gives them up. */
export const LEASE = `
  for i = 4, #ARGV do
    local key = ARGV[1] .. 'lease:' .. ARGV[i]
    if redis.call('GET', key) == ARGV[2] then redis.call('PEXPIRE', key, ARGV[3]) end
  end`;

export const BACKLOG = `
  local count = 0
  for _, lane in ipairs(redis.call('SMEMBERS', ARGV[1] .. 'lanes')) do
    count = count + redis.call('LLEN', ARGV[1] .. 'lane:' .. lane)
  end
  return count`;

/** Returns each key's value and the seconds that it has left. */
export const VALUES = `
  local rows = {}
  for i = 2, #ARGV do rows[i - 1] = {redis.call('GET', ARGV[1] .. ARGV[i]) or '', redis.call('TTL', ARGV[1] .. ARGV[i])} end
  return rows`;
