package org.vaadin.addons.formwork.demo.cluster;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.RedisTemplate;
import org.springframework.data.redis.core.script.RedisScript;
import org.springframework.data.redis.serializer.RedisSerializer;

/** Numbered snapshots in Redis. They are not in Spring's session, all of which is read on every request. */
final class Snapshots {
    private static final String PREFIX = "vaadin:snapshot:";
    private static final RedisScript<Boolean> WRITE_IF_NEWER = RedisScript.of("""
        if tonumber(redis.call('HGET', KEYS[1], 'number') or 0) >= tonumber(ARGV[1]) then return 0 end
        redis.call('HSET', KEYS[1], 'number', ARGV[1], 'bytes', ARGV[2])
        redis.call('EXPIRE', KEYS[1], ARGV[3])
        return 1""", Boolean.class);

    private final RedisTemplate<String, byte[]> redis = new RedisTemplate<>();

    Snapshots(RedisConnectionFactory connections) {
        redis.setConnectionFactory(connections);
        redis.setDefaultSerializer(RedisSerializer.byteArray());
        redis.setKeySerializer(RedisSerializer.string());
        redis.setHashKeySerializer(RedisSerializer.string());
        redis.afterPropertiesSet();
    }

    /** The number of the stored snapshot, or 0. */
    long number(String key) {
        byte[] number = field(key, "number");
        return number == null ? 0 : Long.parseLong(new String(number, StandardCharsets.US_ASCII));
    }

    byte[] read(String key) {
        byte[] bytes = field(key, "bytes");
        return bytes == null ? new byte[0] : bytes;
    }

    /** Returns false, and writes nothing, if another node has already used the number. */
    boolean write(String key, long number, byte[] bytes, Duration lifetime) {
        return redis.execute(WRITE_IF_NEWER, List.of(PREFIX + key), text(number), bytes, text(lifetime.toSeconds()));
    }

    void delete(String key) {
        redis.delete(PREFIX + key);
    }

    private byte @Nullable [] field(String key, String name) {
        return redis.<String, byte[]>opsForHash().get(PREFIX + key, name);
    }

    private static byte[] text(long number) {
        return Long.toString(number).getBytes(StandardCharsets.US_ASCII);
    }
}
